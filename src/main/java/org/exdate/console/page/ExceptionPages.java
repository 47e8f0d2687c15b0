package org.exdate.console.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.app.browse.BreakQuery;
import org.exdate.app.browse.BreakTrail;
import org.exdate.app.browse.DayView;
import org.exdate.app.browse.FiledLines;
import org.exdate.app.browse.PublishedFiles;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.browse.TrailCache;
import org.exdate.app.history.PositionHistory;
import org.exdate.app.notices.NoticeCatalog;
import org.exdate.app.users.UserService;
import org.exdate.console.security.SignedIn;
import org.exdate.console.view.BreakParameters;
import org.exdate.console.view.Downloads;
import org.exdate.console.view.PageOf;
import org.exdate.console.view.Show;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.terms.AnnotatedText;
import org.exdate.domain.terms.TermsSummary;
import org.exdate.domain.user.User;
import org.exdate.support.error.NotFoundException;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** The list of a day's exceptions, and each on its own. */
@Controller
final class ExceptionPages {
  private static final int MOST_NOTICES = 3;
  private static final int WEEK_DAYS = 5;
  private static final int QUARTER_DAYS = 63;

  private final RunCache runs;
  private final PublishedFiles published;
  private final NoticeCatalog notices;
  private final UserService users;
  private final TrailCache trails;
  private final Desk desk;

  ExceptionPages(
      RunCache runs,
      PublishedFiles published,
      NoticeCatalog notices,
      UserService users,
      TrailCache trails,
      Desk desk) {
    this.trails = trails;
    this.runs = runs;
    this.published = published;
    this.notices = notices;
    this.users = users;
    this.desk = desk;
  }

  @GetMapping("/exceptions")
  String ofLastDay() throws IOException {
    return runs.lastDay()
        .map(day -> "redirect:/days/" + day.date() + "/exceptions")
        .orElse("no-day");
  }

  @GetMapping("/days/{date}/exceptions")
  String list(
      @PathVariable LocalDate date,
      @RequestParam(defaultValue = "1") int page,
      @RequestParam Map<String, String> given,
      Model model)
      throws IOException {
    DayView breaks = runs.breaks(date);
    BreakQuery query = BreakParameters.ofPage(given);
    PageOf<BreakView> found = PageOf.of(breaks.select(query), page);
    var causes = new TreeSet<>(runs.figures(breaks.day()).causes());
    Optional.ofNullable(query.filter().cause()).ifPresent(causes::add);
    describe(breaks, model)
        .addAttribute("query", query)
        .addAttribute("work", breaks.work())
        .addAttribute("page", found)
        .addAttribute("causes", causes)
        .addAttribute("columns", ExceptionRow.HEADINGS)
        .addAttribute("rows", found.rows().stream().map(row -> ExceptionRow.of(row, date)).toList())
        .addAttribute("downloads", published.names(breaks.day()));
    return "exceptions";
  }

  /** Leads to the last day on which it was open. */
  @GetMapping("/exceptions/{id}")
  String lastOpen(@PathVariable String id) throws IOException {
    LastOccurrence last = desk.review().history(id).last();
    if (last == null) {
      throw new NotFoundException("a later run of its day showed that " + id + " was never open");
    }
    return "redirect:/days/" + last.day() + "/exceptions/" + last.tracked().id();
  }

  @GetMapping("/days/{date}/exceptions/{id}")
  String one(
      @PathVariable LocalDate date,
      @PathVariable String id,
      @AuthenticationPrincipal SignedIn me,
      Model model)
      throws IOException {
    DayView breaks = runs.breaks(date);
    BreakView row = find(breaks, id);
    Break found = row.tracked().found();
    LocalDate comparedOn = row.tracked().comparedOn();
    RunDay filed = comparedOn == null ? breaks.day() : runs.day(comparedOn);
    var lines = new FiledLines(runs);
    describe(breaks, model)
        .addAttribute("row", row)
        .addAttribute("found", found)
        .addAttribute("sides", SideBySide.of(row.tracked()))
        .addAttribute("brokerLines", lines.of(filed, found.brokerSource()))
        .addAttribute("clearingLines", lines.of(filed, found.clearingSource()))
        .addAttribute("notices", noticesOf(found))
        .addAttribute("notes", breaks.notes(row))
        .addAttribute("ownProposal", me.actor().isAmong(breaks.proposers(row)));
    return "exception";
  }

  /** A part of its own, since it reads each day's files again. */
  @GetMapping("/days/{date}/exceptions/{id}/history")
  String history(
      @PathVariable LocalDate date,
      @PathVariable String id,
      @RequestParam(defaultValue = "false") boolean longer,
      Model model)
      throws IOException {
    TrackedBreak tracked = find(runs.breaks(date), id).tracked();
    List<LocalDate> days =
        runs.days().stream().map(RunDay::date).filter(day -> !day.isAfter(date)).toList();
    int count = Math.min(days.size(), longer ? QUARTER_DAYS : WEEK_DAYS);
    PositionHistory.Trail trail =
        BreakTrail.of(
            tracked,
            days.get(days.size() - count),
            date,
            trails,
            notices.list().stream().map(NoticeCatalog.Listed::notice).toList());
    model
        .addAttribute("rows", trail.rows())
        .addAttribute("incomplete", trail.incomplete())
        .addAttribute("id", id)
        .addAttribute("date", date)
        .addAttribute("count", count)
        .addAttribute("more", !longer && days.size() > count);
    return "history";
  }

  @GetMapping("/days/{date}/extract")
  ResponseEntity<Resource> extract(@PathVariable LocalDate date, @RequestParam String source)
      throws IOException {
    List<BreakView> rows = runs.breaks(date).select(BreakQuery.of(BreakFilter.ofSource(source)));
    var workbook = new ByteArrayOutputStream();
    desk.export().of(source, date, rows).writeWorkbook(workbook);
    return Downloads.of(workbook.toByteArray(), date + "-" + source + ".xlsx");
  }

  private static BreakView find(DayView breaks, String id) {
    return breaks
        .find(id)
        .orElseThrow(
            () ->
                new NotFoundException(
                    "the last run of "
                        + breaks.day().date()
                        + " has no exception "
                        + id
                        + "; it may have cleared"));
  }

  private Model describe(DayView breaks, Model model) throws IOException {
    return model
        .addAttribute("day", breaks.day())
        .addAttribute("lastDay", runs.lastDay().orElseThrow().date())
        .addAttribute("revision", breaks.revision().lines())
        .addAttribute("fourEyes", breaks.fourEyes())
        .addAttribute("statuses", Show.STATUSES)
        .addAttribute("owners", users.list().stream().map(User::name).toList());
  }

  /** A notice behind a break: its arithmetic, and the lines that its terms were read from. */
  public record Behind(
      NoticeCatalog.Opened opened, List<TermsSummary> effects, List<AnnotatedText.Line> words) {}

  private List<Behind> noticesOf(Break found) throws IOException {
    var behind = new ArrayList<Behind>();
    for (String number :
        Stream.of(found.notice().split("; "))
            .filter(one -> !one.isEmpty())
            .limit(MOST_NOTICES)
            .toList()) {
      NoticeCatalog.Opened opened = notices.numbered(number).orElse(null);
      if (opened != null) {
        behind.add(
            new Behind(
                opened,
                opened.effectsOn(found.key().series()),
                opened.text().lines().stream()
                    .filter(line -> line.parts().stream().anyMatch(part -> !part.terms().isEmpty()))
                    .toList()));
      }
    }
    return behind;
  }
}
