package org.exdate.report.month;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.exdate.domain.breaks.Cause;
import org.exdate.report.day.AgeBand;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.Overview.Banner;
import org.exdate.report.table.Overview.Bar;
import org.exdate.report.table.Overview.Chart;
import org.exdate.report.table.Overview.Figure;
import org.exdate.report.table.Overview.Tone;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.xlsx.ReportFolder;
import org.exdate.report.xlsx.WorkbookWriter;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** Writes report.xlsx, causes.csv, sources.csv and owners.csv. */
public final class MonthFiles {
  public static final String WORKBOOK = "report.xlsx";

  private static final int MOST_BARS = 8;
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
  private static final ReportTable<MonthReport.Day> DAYS =
      ReportTable.of(
          ReportColumn.date("date", day -> day.totals().date()),
          ReportColumn.text("status", 12, day -> day.totals().status()),
          ReportColumn.yesNo("signed", MonthReport.Day::signed),
          ReportColumn.count("matched", day -> day.totals().matched()),
          ReportColumn.count("opened", MonthReport.Day::opened),
          ReportColumn.count("cleared", MonthReport.Day::cleared),
          ReportColumn.count("open", day -> day.totals().exceptions()));

  /** The figures by cause, by source or by owner, and how people read a group's name. */
  private record Breakdown(
      String column, List<GroupFigures> groups, UnaryOperator<String> shown, String remark) {
    ReportTable<GroupFigures> csv() {
      return columns(GroupFigures::name)
          .only(
              column,
              "opened",
              "cleared",
              "open_at_end",
              "median_days_to_clear",
              "open_at_start",
              "oldest_open");
    }

    Listing<GroupFigures> sheet(String name) {
      return new Listing<>(
          name,
          remark + " Days are business days.",
          columns(group -> shown.apply(group.name())),
          groups);
    }

    private ReportTable<GroupFigures> columns(Function<GroupFigures, String> name) {
      return ReportTable.of(
          ReportColumn.text(column, 28, name),
          ReportColumn.count("open_at_start", GroupFigures::openAtStart),
          ReportColumn.count("opened", GroupFigures::opened),
          ReportColumn.count("cleared", GroupFigures::cleared),
          ReportColumn.count("open_at_end", GroupFigures::openAtEnd),
          ReportColumn.number("median_days_to_clear", GroupFigures::medianDaysToClear).wide(14),
          ReportColumn.number("oldest_open", GroupFigures::oldest)
              .headed("Oldest open, in days")
              .wide(14));
    }

    /** Empty if no group has such a figure. */
    Optional<Chart> chart(String title, Function<GroupFigures, @Nullable BigDecimal> figure) {
      var bars = new ArrayList<Bar>();
      for (GroupFigures group : groups) {
        BigDecimal value = figure.apply(group);
        if (value != null) {
          bars.add(new Bar(shown.apply(group.name()), value));
        }
      }
      bars.sort(Comparator.comparing(Bar::value).reversed());
      return bars.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Chart(
                  title
                      + ", by "
                      + column
                      + (bars.size() > MOST_BARS ? " (top " + MOST_BARS + ")" : ""),
                  bars.subList(0, Math.min(MOST_BARS, bars.size()))));
    }
  }

  private final MonthReport report;
  private final Breakdown causes;
  private final Breakdown sources;
  private final Breakdown owners;

  private MonthFiles(MonthReport report) {
    this.report = report;
    List<BreakSpell> spells = report.spells();
    causes =
        new Breakdown(
            "cause",
            GroupFigures.by(spell -> List.of(spell.cause().name()), spells),
            name -> EnglishText.of(Cause.valueOf(name)),
            "An exception counts under its last cause in the month.");
    sources =
        new Breakdown(
            "source",
            GroupFigures.by(
                spell -> spell.sources().isEmpty() ? List.of("") : spell.sources(), spells),
            name -> name.isEmpty() ? "No named source" : name,
            "An exception counts under each source that holds its account.");
    owners =
        new Breakdown(
            "owner",
            GroupFigures.by(spell -> List.of(spell.owner()), spells),
            name -> name.isEmpty() ? "Nobody" : name,
            "An exception counts under its last owner.");
  }

  public static void write(MonthReport report, Path path) throws IOException {
    var files = new MonthFiles(report);
    var folder = new ReportFolder(path);
    for (Breakdown breakdown : List.of(files.causes, files.sources, files.owners)) {
      try (Writer out = folder.writer(breakdown.column + "s.csv")) {
        CsvTable.write(breakdown.csv(), breakdown.groups.stream(), out);
      }
    }
    folder.workbook(WORKBOOK, files::workbook).run();
  }

  private WorkbookWriter workbook() {
    var workbook =
        new WorkbookWriter("Exdate " + report.month(), overview(), WorkbookWriter.ROW_LIMIT);
    workbook.add(new Listing<>("Days", "Each day's last run.", DAYS, report.days()));
    workbook.add(causes.sheet("Causes"));
    workbook.add(sources.sheet("Sources"));
    workbook.add(owners.sheet("Owners"));
    return workbook;
  }

  private Overview overview() {
    List<MonthReport.Day> days = report.days();
    GroupFigures all = GroupFigures.of("", report.spells());
    return new Overview(
        "Exceptions in " + MONTH.format(report.month()),
        "%s run, from %s to %s. Ages and times are in business days. Made by Exdate %s."
            .formatted(
                EnglishText.count(days.size(), "day"),
                days.get(0).totals().date(),
                days.get(days.size() - 1).totals().date(),
                report.version()),
        banners(),
        List.of(
            Figure.count("Open at start", all.openAtStart()),
            Figure.count("Opened", all.opened()),
            Figure.count("Cleared", all.cleared()),
            Figure.count("Open at end", all.openAtEnd()),
            new Figure("Median days to clear", all.medianDaysToClear(), false)),
        charts(),
        List.of());
  }

  private List<Banner> banners() {
    var banners = new ArrayList<Banner>();
    addDays(banners, Tone.BAD, "Not run", report.missing());
    addDays(banners, Tone.BAD, "Incomplete", dates(day -> !day.totals().complete()));
    addDays(banners, Tone.NEUTRAL, "Not signed", dates(day -> !day.signed()));
    return banners.isEmpty()
        ? List.of(new Banner(Tone.GOOD, "Every day is complete and signed."))
        : banners;
  }

  private List<LocalDate> dates(Predicate<MonthReport.Day> which) {
    return report.days().stream().filter(which).map(day -> day.totals().date()).toList();
  }

  private static void addDays(List<Banner> banners, Tone tone, String what, List<LocalDate> days) {
    if (!days.isEmpty()) {
      banners.add(
          new Banner(
              tone,
              what
                  + ": "
                  + days.stream().map(DAY::format).collect(Collectors.joining(", "))
                  + "."));
    }
  }

  private List<Chart> charts() {
    var charts = new ArrayList<Chart>();
    charts.add(
        new Chart(
            "Open exceptions, day by day",
            report.days().stream()
                .map(day -> new Bar(DAY.format(day.totals().date()), day.totals().exceptions()))
                .toList(),
            true));
    for (Breakdown breakdown : List.of(causes, sources)) {
      breakdown.chart("Opened", group -> BigDecimal.valueOf(group.opened())).ifPresent(charts::add);
    }
    for (Breakdown breakdown : List.of(causes, sources)) {
      breakdown
          .chart("Median days to clear", GroupFigures::medianDaysToClear)
          .ifPresent(charts::add);
    }
    for (Breakdown breakdown : List.of(causes, sources)) {
      breakdown.chart("Days open of the oldest", GroupFigures::oldest).ifPresent(charts::add);
    }
    Map<AgeBand, Long> ages =
        report.spells().stream()
            .filter(spell -> !spell.cleared())
            .collect(
                Collectors.groupingBy(spell -> AgeBand.of(spell.days()), Collectors.counting()));
    if (!ages.isEmpty()) {
      charts.add(new Chart("Open at end, by age", AgeBand.bars(ages), true));
    }
    return charts;
  }
}
