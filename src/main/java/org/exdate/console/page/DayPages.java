package org.exdate.console.page;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exdate.app.browse.ArrivedFile;
import org.exdate.app.browse.DayFigures;
import org.exdate.app.browse.DayView;
import org.exdate.app.browse.PublishedFiles;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.inspect.FileReading;
import org.exdate.app.settings.Settings;
import org.exdate.console.view.Downloads;
import org.exdate.console.view.PageOf;
import org.exdate.console.view.Show;
import org.exdate.domain.result.DayFile;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Home;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** A day at a glance, and the rows behind its figures. */
@Controller
final class DayPages {
  private static final int TREND_DAYS = 30;
  private static final int PROBLEMS_SHOWN = 4;
  private static final int PROBLEMS_SEARCHED = 2_000;

  private final Home home;
  private final RunCache runs;
  private final PublishedFiles published;
  private final Desk desk;

  DayPages(Home home, RunCache runs, PublishedFiles published, Desk desk) {
    this.desk = desk;
    this.home = home;
    this.runs = runs;
    this.published = published;
  }

  @GetMapping("/")
  String lastDay(Model model) throws IOException {
    Optional<RunDay> last = runs.lastDay();
    return last.isEmpty() ? "no-day" : day(last.get().date(), model);
  }

  @GetMapping("/days")
  String days(@RequestParam(defaultValue = "1") int page, Model model) throws IOException {
    var days = new ArrayList<>(runs.days());
    Collections.reverse(days);
    model.addAttribute("page", PageOf.of(days, page));
    return days.isEmpty() ? "no-day" : "days";
  }

  @GetMapping("/days/{date}")
  String day(@PathVariable LocalDate date, Model model) throws IOException {
    RunDay day = runs.day(date);
    DayFigures figures = runs.figures(day);
    Settings settings = desk.settings();
    List<RunDay> days = runs.days();
    int place = (int) days.stream().filter(one -> one.date().isBefore(date)).count();
    List<RunDay> trend = days.subList(Math.max(0, place + 1 - TREND_DAYS), place + 1);
    List<String> downloads = published.names(day);
    if (runs.isAtHand(day)) {
      work(date, model);
    }
    model
        .addAttribute("day", day)
        .addAttribute("figures", figures)
        .addAttribute("ages", figures.ages(settings.calendars().home()))
        .addAttribute("before", place == 0 ? null : days.get(place - 1))
        .addAttribute("after", place + 1 == days.size() ? null : days.get(place + 1))
        .addAttribute("trend", trend)
        .addAttribute(
            "unread",
            ArrivedFile.of(home, date, Optional.of(day)).stream()
                .filter(file -> file.placeInRun() < 0)
                .count())
        .addAttribute(
            "peak", trend.stream().mapToLong(one -> one.totals().exceptions()).max().orElse(0))
        .addAttribute("downloads", downloads)
        .addAttribute(
            "problems", downloads.contains("problems.csv") ? firstProblems(day) : List.of())
        .addAttribute("fourEyes", settings.controls().fourEyes());
    return "day";
  }

  /**
   * The one part of a day's page that needs its breaks. For a large day that is not in memory, it
   * loads late.
   */
  @GetMapping("/days/{date}/work")
  String work(@PathVariable LocalDate date, Model model) throws IOException {
    DayView breaks = runs.breaks(date);
    model
        .addAttribute("day", breaks.day())
        .addAttribute("work", breaks.work())
        .addAttribute("statuses", Show.STATUSES);
    return "work";
  }

  @GetMapping("/days/{date}/cleared")
  String cleared(
      @PathVariable LocalDate date, @RequestParam(defaultValue = "1") int page, Model model)
      throws IOException {
    DayView breaks = runs.breaks(date);
    model
        .addAttribute("day", breaks.day())
        .addAttribute("page", PageOf.of(runs.cleared(breaks), page))
        .addAttribute(
            "before",
            runs.days().stream()
                .map(RunDay::date)
                .filter(date::isAfter)
                .reduce((earlier, later) -> later)
                .orElse(null));
    return "cleared";
  }

  @GetMapping("/days/{date}/{table:problems|adjustments|expired|bookings}")
  String table(
      @PathVariable LocalDate date,
      @PathVariable String table,
      @RequestParam(defaultValue = "1") int page,
      Model model)
      throws IOException {
    RunDay day = runs.day(date);
    int number = Math.max(1, page);
    PublishedFiles.Excerpt excerpt =
        published.excerpt(day, table + ".csv", (number - 1L) * PageOf.ROWS, PageOf.ROWS);
    model
        .addAttribute("day", day)
        .addAttribute("table", table)
        .addAttribute("number", number)
        .addAttribute("excerpt", excerpt)
        .addAttribute("problems", table.equals("problems") ? ListedProblem.of(excerpt) : null)
        .addAttribute("columns", ShownColumn.of(excerpt));
    return "table";
  }

  @GetMapping("/days/{date}/files/{place}")
  String file(@PathVariable LocalDate date, @PathVariable int place, Model model)
      throws IOException {
    RunDay day = runs.day(date);
    if (place < 0 || place >= day.files().size()) {
      throw new NotFoundException("the run of " + date + " read no such file");
    }
    DayFile file = day.files().get(place);
    model
        .addAttribute("day", day)
        .addAttribute("file", file)
        .addAttribute("reading", FileReading.ofRun(runs, day, file));
    return "file";
  }

  @GetMapping("/days/{date}/downloads/{name}")
  ResponseEntity<Resource> download(@PathVariable LocalDate date, @PathVariable String name)
      throws IOException {
    return Downloads.of(published.file(runs.day(date), name), date + "-" + name);
  }

  /** A column of a CSV file that holds something on this page. */
  public record ShownColumn(int place, String name, String style) {
    static List<ShownColumn> of(PublishedFiles.Excerpt excerpt) {
      var shown = new ArrayList<ShownColumn>();
      for (String name : excerpt.columns()) {
        if (excerpt.rows().stream().anyMatch(row -> !excerpt.cell(row, name).isEmpty())) {
          String style = name.matches(".*(strike|quantity|multiplier|price)") ? "num" : "tight";
          shown.add(new ShownColumn(excerpt.columns().indexOf(name), name, style));
        }
      }
      return shown;
    }
  }

  /** A row of problems.csv. */
  public record ListedProblem(String place, String message, boolean blocking) {
    static List<ListedProblem> of(PublishedFiles.Excerpt problems) {
      return problems.rows().stream()
          .map(
              row ->
                  new ListedProblem(
                      problems.cell(row, "file")
                          + (problems.cell(row, "line").matches("0?")
                              ? ""
                              : ", line " + problems.cell(row, "line")),
                      problems.cell(row, "message"),
                      problems.cell(row, "blocking").equals("yes")))
          .toList();
    }
  }

  /** Those that make the day incomplete come first. */
  private List<ListedProblem> firstProblems(RunDay day) throws IOException {
    return ListedProblem.of(published.excerpt(day, "problems.csv", 0, PROBLEMS_SEARCHED)).stream()
        .sorted(Comparator.comparing(problem -> !problem.blocking()))
        .limit(PROBLEMS_SHOWN)
        .toList();
  }
}
