package org.exdate.console.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.app.browse.DayView;
import org.exdate.app.browse.RunCache;
import org.exdate.app.review.BreakHistory;
import org.exdate.app.review.BreakSelection;
import org.exdate.app.review.NoteRequest;
import org.exdate.app.review.Revision;
import org.exdate.app.review.SignOffService;
import org.exdate.console.security.SignedIn;
import org.exdate.console.view.Address;
import org.exdate.console.view.BreakParameters;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Notes, approvals and sign-offs. Each names what its sender saw, so that the service can refuse it
 * if that has changed.
 */
@Controller
final class DecisionForms {
  private static final int LONGEST_TEXT = 4_000;

  private final RunCache runs;
  private final Desk desk;

  DecisionForms(RunCache runs, Desk desk) {
    this.runs = runs;
    this.desk = desk;
  }

  /** An empty field is left as it was; the owner "-" clears it. */
  @PostMapping("/days/{date}/notes")
  String note(
      @PathVariable LocalDate date,
      @RequestParam int revision,
      @RequestParam(name = "assign", defaultValue = "") String owner,
      @RequestParam(name = "become", required = false) @Nullable BreakStatus status,
      @RequestParam(defaultValue = "") String text,
      @AuthenticationPrincipal SignedIn me,
      HttpServletRequest request,
      RedirectAttributes next)
      throws IOException {
    // To accept is to approve, so an analyst only ever proposes.
    BreakStatus allowed =
        status == BreakStatus.ACCEPTED && !me.mayApprove() ? BreakStatus.PROPOSED : status;
    var note =
        new NoteRequest(
            owner.isBlank() ? null : owner.strip().equals("-") ? "" : limited(owner),
            allowed,
            text.isBlank() ? null : limited(text));
    List<BreakHistory> noted =
        desk.review().note(chosen(date, request), note, me.actor(), new Revision(revision));
    boolean proposed = allowed != null && noted.get(0).review().status() == BreakStatus.PROPOSED;
    return done(
        (proposed ? "Proposed to accept " : "Saved on ")
            + EnglishText.count(noted.size(), "exception")
            + (proposed ? ". Another person must approve." : "."),
        date,
        request,
        next);
  }

  @PostMapping("/days/{date}/approvals")
  String approve(
      @PathVariable LocalDate date,
      @RequestParam int revision,
      @RequestParam(defaultValue = "") String text,
      @AuthenticationPrincipal SignedIn me,
      HttpServletRequest request,
      RedirectAttributes next)
      throws IOException {
    int count =
        desk.review()
            .approve(chosen(date, request), limited(text), me.actor(), new Revision(revision))
            .size();
    return done("Approved " + EnglishText.count(count, "acceptance") + ".", date, request, next);
  }

  @PostMapping("/days/{date}/sign-off")
  String signOff(
      @PathVariable LocalDate date,
      @RequestParam String run,
      @RequestParam(defaultValue = "") String text,
      @AuthenticationPrincipal SignedIn me,
      HttpServletRequest request,
      RedirectAttributes next)
      throws IOException {
    if (run.isBlank()) {
      throw new WrongUseException("say which run you reviewed");
    }
    desk.signOffs().signOff(date, SignOffService.Reviewed.ofRun(run), me.actor(), limited(text));
    return done("You signed off " + date + ".", date, request, next);
  }

  /** The ticked rows or, with {@code every}, all that the list's filter matches. */
  private BreakSelection chosen(LocalDate date, HttpServletRequest request) throws IOException {
    DayView day = runs.breaks(date);
    Stream<BreakView> rows;
    if (request.getParameter("every") != null) {
      var filter = new HashMap<String, String>();
      request.getParameterMap().forEach((name, values) -> filter.put(name, values[0]));
      rows = day.select(BreakParameters.ofPage(filter)).stream();
    } else {
      rows =
          Stream.of(requireNonNullElse(request.getParameterValues("id"), new String[0]))
              .map(
                  id ->
                      day.find(id)
                          .orElseThrow(
                              () ->
                                  new NotFoundException(
                                      "the last run of "
                                          + date
                                          + " has no exception "
                                          + id
                                          + "; look again. Nothing was recorded")));
    }
    var breaks = new LinkedHashMap<String, TrackedBreak>();
    rows.forEach(row -> breaks.put(row.tracked().id(), row.tracked()));
    if (breaks.isEmpty()) {
      throw new WrongUseException("tick the exceptions that you mean");
    }
    return new BreakSelection.OfDay(date, day.day().run(), List.copyOf(breaks.values()));
  }

  private static String limited(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new WrongUseException(
          "a text has at most " + EnglishText.number(LONGEST_TEXT) + " characters");
    }
    return text.strip().replace("\r\n", "\n");
  }

  private static String done(
      String message, LocalDate date, HttpServletRequest request, RedirectAttributes next) {
    next.addFlashAttribute("done", message);
    return Address.back(request, "/days/" + date);
  }
}
