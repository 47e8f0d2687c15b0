package org.exdate.report.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.exdate.report.audit.AuditReport.Day;
import org.exdate.report.audit.AuditReport.Result;
import org.exdate.report.day.BreakTally;
import org.exdate.report.day.ExceptionColumns;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.Overview.Banner;
import org.exdate.report.table.Overview.Figure;
import org.exdate.report.table.Overview.Tone;
import org.exdate.report.xlsx.WorkbookWriter;
import org.exdate.support.text.EnglishText;

/** audit.xlsx: the evidence for a review of a period. */
final class AuditWorkbook {
  private static final int DAYS_SHOWN = 12;

  private final AuditReport report;

  private AuditWorkbook(AuditReport report) {
    this.report = report;
  }

  static WorkbookWriter of(AuditReport report) {
    var workbook =
        new WorkbookWriter(
            "Exdate audit " + report.period(),
            new AuditWorkbook(report).overview(),
            WorkbookWriter.ROW_LIMIT);
    workbook.add(new Listing<>("Days", "", AuditColumns.DAYS, report.days()));
    workbook.add(new Listing<>("Differences", "", AuditColumns.DIFFERENCES, report.differences()));
    workbook.add(new Listing<>("Runs", "", AuditColumns.RUNS, report.runs()));
    workbook.add(new Listing<>("Inputs", "", AuditColumns.INPUTS, report.inputs()));
    workbook.add(new Listing<>("Sign-offs", "", AuditColumns.SIGN_OFFS, report.signOffs()));
    workbook.add(new Listing<>("Notices", "", AuditColumns.NOTICES, report.notices()));
    workbook.add(
        new Listing<>(
            "Open at end",
            "Owners, statuses and notes are as they stood at the end of " + report.to() + ".",
            ExceptionColumns.AS_IT_STOOD,
            report.openAtEnd()));
    workbook.add(
        new Listing<>(
            "Decisions",
            "Every note, approval and sign-off about these days, whenever it was made.",
            AuditColumns.decisions(EnglishText::time),
            report.trail().decisions()));
    workbook.add(
        new Listing<>(
            "Settings",
            report.trail().settings().isEmpty()
                ? "No run of these days found the settings changed."
                : "What each run found changed in the settings since the run before it.",
            AuditColumns.SETTINGS,
            report.trail().settings()));
    return workbook;
  }

  private Overview overview() {
    var open = new BreakTally(report.openAtEnd(), report.to());
    report.openAtEnd().forEach(open::add);
    var listings = new ArrayList<Listing<?>>();
    listings.add(daysToLookAt());
    if (!report.openAtEnd().isEmpty()) {
      listings.add(open.rootCauses("Root causes of the exceptions open at the end"));
    }
    return new Overview(
        "Audit of " + report.period(),
        report.from()
            + " to "
            + report.to()
            + "  ·  made "
            + EnglishText.time(report.made())
            + "  ·  Exdate "
            + report.version(),
        List.of(verdict(), method()),
        List.of(
            Figure.count("Days reproduced", count(Result.REPRODUCED)),
            Figure.count("Days that differ", count(Result.DIFFERS)),
            Figure.count("Days damaged", count(Result.ARCHIVE_DAMAGED)),
            Figure.count("Days without a run", count(Result.NOT_RUN)),
            Figure.count(
                "Days signed off",
                report.days().stream().filter(day -> !day.signedBy().isEmpty()).count()),
            Figure.count("Open at the end", report.openAtEnd().size())),
        open.charts("Open at the end,"),
        listings);
  }

  private Banner verdict() {
    long run = report.days().size() - count(Result.NOT_RUN);
    if (run == 0) {
      return new Banner(Tone.NEUTRAL, "No day of this period has a run, so nothing was rerun.");
    }
    long reproduced = count(Result.REPRODUCED);
    long runAgain = report.days().stream().filter(day -> !day.laterRun().isEmpty()).count();
    return new Banner(
        reproduced == run && runAgain == 0 ? Tone.GOOD : Tone.BAD,
        reproduced
            + " of "
            + EnglishText.count(run, "day")
            + " with a run reproduced the recorded result."
            + (runAgain == 0
                ? ""
                : " Run again with another result after the sign-off: "
                    + EnglishText.count(runAgain, "day")
                    + ".")
            + (run == report.days().size()
                ? ""
                : " Without a run: "
                    + EnglishText.count(count(Result.NOT_RUN), "business day")
                    + "."));
  }

  private Banner method() {
    return new Banner(
        Tone.NEUTRAL,
        "Each day's signed run, or else its last, was rerun from the archived files and settings, with "
            + (report.currentNotices()
                ? "the notices as they stand now. A difference may be the effect of a later notice."
                : "the notices' terms as they were read then. A day is reproduced if the same positions agree and differ."));
  }

  /** Damage and differences come before days without a run. */
  private Listing<Day> daysToLookAt() {
    List<Day> days =
        withGapsJoined().stream()
            .filter(Day::needsALook)
            .sorted(Comparator.comparing(day -> day.result() == Result.NOT_RUN))
            .toList();
    String more =
        days.size() > DAYS_SHOWN
            ? DAYS_SHOWN + " of " + days.size() + ". The Days sheet has them all."
            : "";
    return new Listing<>(
        "Days to look at",
        days.isEmpty() ? "None." : more,
        AuditColumns.DAYS.only("date", "result", "run", "detail"),
        days.stream().limit(DAYS_SHOWN).toList());
  }

  /** The days, with each stretch that has no run as one. */
  private List<Day> withGapsJoined() {
    List<Day> all = report.days();
    var joined = new ArrayList<Day>();
    int first = 0;
    while (first < all.size()) {
      int end = first;
      while (end < all.size() && all.get(end).result() == Result.NOT_RUN) {
        end++;
      }
      joined.add(end - first > 1 ? gap(all.subList(first, end)) : all.get(first));
      first = Math.max(end, first + 1);
    }
    return joined;
  }

  private static Day gap(List<Day> days) {
    String extent =
        EnglishText.count(days.size(), "business day") + ", to " + days.get(days.size() - 1).date();
    return Day.notRun(days.get(0).date(), extent);
  }

  private long count(Result result) {
    return report.days().stream().filter(day -> day.result() == result).count();
  }
}
