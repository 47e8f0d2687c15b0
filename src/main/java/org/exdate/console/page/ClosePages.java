package org.exdate.console.page;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.exdate.app.audit.Period;
import org.exdate.app.browse.BreakQuery;
import org.exdate.app.browse.DayView;
import org.exdate.app.browse.PublishedFiles;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.notices.NoticeCatalog;
import org.exdate.app.review.NoticeApprovalService;
import org.exdate.app.task.BackgroundTasks;
import org.exdate.console.security.SignedIn;
import org.exdate.console.view.Downloads;
import org.exdate.console.view.PageOf;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.decision.Actor;
import org.exdate.support.error.WrongUseException;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** What waits for an approver, and the month's and the quarter's papers. */
@Controller
final class ClosePages {
  private static final int SHOWN = 12;

  private final RunCache runs;
  private final PublishedFiles published;
  private final BackgroundTasks tasks;
  private final Desk desk;

  ClosePages(RunCache runs, PublishedFiles published, BackgroundTasks tasks, Desk desk) {
    this.runs = runs;
    this.published = published;
    this.tasks = tasks;
    this.desk = desk;
  }

  @GetMapping("/close")
  String queue(
      @RequestParam(defaultValue = "1") int page, @AuthenticationPrincipal SignedIn me, Model model)
      throws IOException {
    var days = new ArrayList<>(runs.days());
    Collections.reverse(days);
    Actor actor = me.actor();
    boolean fourEyes = desk.settings().controls().fourEyes();
    List<BreakView> forMe = List.of();
    long own = 0;
    // Typed terms can wait before any day has been run.
    if (!days.isEmpty()) {
      DayView breaks = runs.breaks(days.get(0).date());
      forMe =
          me.mayApprove()
              ? breaks.proposalsFor(actor)
              : breaks.select(BreakQuery.of(BreakFilter.ALL.withStatus(BreakStatus.PROPOSED)));
      own = breaks.work().count(BreakStatus.PROPOSED) - forMe.size();
      model.addAttribute("breaks", breaks).addAttribute("day", breaks.day());
    }
    List<RunDay> unsigned = days.stream().filter(day -> !day.signOffs().isSigned()).toList();
    model
        .addAttribute("fourEyes", fourEyes)
        .addAttribute("page", PageOf.of(forMe, page))
        .addAttribute("own", own)
        .addAttribute(
            "notices",
            !fourEyes
                ? List.of()
                : desk.noticeApprovals().typed().stream()
                    .filter(one -> !one.isApproved() && !actor.isAmong(one.approvers()))
                    .map(one -> new WaitingTerms(NoticeCatalog.key(one.notice()), one))
                    .toList())
        .addAttribute("unsigned", unsigned.stream().limit(SHOWN).toList())
        .addAttribute("unsignedCount", unsigned.size())
        .addAttribute(
            "months",
            days.stream().map(day -> YearMonth.from(day.date()).toString()).distinct().toList())
        .addAttribute(
            "quarters",
            days.stream().map(day -> Period.quarterOf(day.date()).name()).distinct().toList())
        .addAttribute("reports", published.packs(PublishedFiles.Shelf.REPORTS))
        .addAttribute("audits", published.packs(PublishedFiles.Shelf.AUDIT));
    return "close";
  }

  public record WaitingTerms(String key, NoticeApprovalService.NoticeStanding standing) {}

  @PostMapping("/reports/month")
  String monthReport(@RequestParam YearMonth period, @AuthenticationPrincipal SignedIn me) {
    tasks.monthReport(period, me.actor());
    return "redirect:/progress";
  }

  @PostMapping("/reports/audit")
  String audit(@RequestParam String period, @AuthenticationPrincipal SignedIn me) {
    try {
      tasks.audit(Period.quarter(period), me.actor());
    } catch (IllegalArgumentException e) {
      throw new WrongUseException(String.valueOf(e.getMessage()), e);
    }
    return "redirect:/progress";
  }

  @GetMapping("/packs/{shelf:reports|audit}/{period}/{name}")
  ResponseEntity<Resource> download(
      @PathVariable String shelf, @PathVariable String period, @PathVariable String name)
      throws IOException {
    return Downloads.of(
        published.file(PublishedFiles.Shelf.valueOf(shelf.toUpperCase(Locale.ROOT)), period, name),
        period + "-" + name);
  }
}
