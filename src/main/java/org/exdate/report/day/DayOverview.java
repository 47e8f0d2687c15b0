package org.exdate.report.day;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.Totals;
import org.exdate.domain.source.SourceState;
import org.exdate.domain.source.SourceStatus;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.Overview.Banner;
import org.exdate.report.table.Overview.Figure;
import org.exdate.report.table.Overview.Tone;
import org.exdate.support.error.Problem;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** The one-page summary of a day, which opens both the workbook and summary.html. */
public final class DayOverview {
  private static final int LARGEST_SHOWN = 6;
  private static final int PROBLEMS_SHOWN = 3;

  private DayOverview() {}

  static Overview of(
      DayReport report, BreakTally breaks, List<BreakView> ranked, ProblemTally problems) {
    Totals totals = report.totals();
    var listings = new ArrayList<Listing<?>>();
    if (!report.sources().isEmpty()) {
      listings.add(SourceListing.of(report.sources()));
    }
    if (!ranked.isEmpty()) {
      listings.add(breaks.rootCauses("Root causes"));
      listings.add(largest(ranked, breaks.total()));
    }
    listings.add(new NoticeListings(report).appliedAndComing());
    Listing<Problem> firstProblems = problems.first(PROBLEMS_SHOWN);
    if (!firstProblems.rows().isEmpty()) {
      listings.add(firstProblems);
    }
    return new Overview(
        "Position reconciliation, " + totals.date(),
        provenance(report),
        List.of(completeness(totals, problems, report.sources()), signOff(report)),
        List.of(
            new Figure("Match rate", matchRate(totals), true),
            Figure.count("Positions matched", totals.matched()),
            Figure.count("Exceptions", totals.exceptions()),
            Figure.count("New today", breaks.fresh()),
            Figure.count("Cleared today", cleared(report, breaks)),
            Figure.count("Accepted", breaks.count(BreakStatus.ACCEPTED))),
        breaks.charts("Exceptions"),
        listings);
  }

  /** Where the list was cut short, the count is the day before's less those that are still open. */
  private static long cleared(DayReport report, BreakTally breaks) {
    if (report.cleared().size() < TrackedBreak.MOST_CLEARED) {
      return report.cleared().size();
    }
    long before = report.trend().get(report.trend().size() - 1).exceptions();
    return before - (report.totals().exceptions() - breaks.fresh());
  }

  /**
   * Rounded down, so that a day with an exception never shows 100%. Null if there are no positions.
   */
  public static @Nullable BigDecimal matchRate(Totals totals) {
    long all = totals.matched() + totals.exceptions();
    return all == 0
        ? null
        : BigDecimal.valueOf(totals.matched())
            .divide(BigDecimal.valueOf(all), 4, RoundingMode.DOWN);
  }

  private static String provenance(DayReport report) {
    return "Run "
        + report.run()
        + "  ·  digest "
        + EnglishText.shortDigest(report.totals().digest())
        + "  ·  Exdate "
        + report.version();
  }

  private static Banner completeness(
      Totals totals, ProblemTally problems, List<SourceStatus> sources) {
    String rest =
        " Read "
            + EnglishText.count(totals.brokerRows(), "broker row")
            + (totals.activityRows() > 0
                ? ", " + EnglishText.count(totals.activityRows(), "activity row")
                : "")
            + " and "
            + EnglishText.count(totals.clearingRows(), "clearing row")
            + "; adjusted "
            + EnglishText.number(totals.adjustedRows())
            + (totals.expiredRows() > 0
                ? "; " + EnglishText.number(totals.expiredRows()) + " expired"
                : "")
            + "."
            + (totals.withinTolerance() == null
                ? ""
                : " "
                    + EnglishText.count(totals.withinTolerance(), "position")
                    + " matched only within tolerance.")
            + SourceListing.absent(sources, SourceState.CLOSED)
                .map(closed -> " Not compared: " + closed + ".")
                .orElse("")
            + (problems.warnings() > 0
                ? " " + EnglishText.count(problems.warnings(), "warning") + ": see Problems."
                : "");
    if (totals.complete()) {
      return new Banner(Tone.GOOD, "Complete." + rest);
    }
    var reasons =
        new StringJoiner(" and ", "INCOMPLETE: ", ". Exceptions may be missing or false.")
            .setEmptyValue("INCOMPLETE.");
    SourceListing.absent(sources, SourceState.LATE).ifPresent(reasons::add);
    if (totals.rejectedRows() > 0) {
      reasons.add(EnglishText.count(totals.rejectedRows(), "rejected row"));
    }
    long reviews = problems.blocking(Problem.Kind.NOTICE_REVIEW);
    if (reviews > 0) {
      reasons.add(EnglishText.count(reviews, "notice problem") + " to review");
    }
    return new Banner(Tone.BAD, reasons + rest);
  }

  private static Banner signOff(DayReport report) {
    List<SignOff> all = report.signOffs().all();
    if (all.isEmpty()) {
      return new Banner(Tone.NEUTRAL, "Not signed off when this was written.");
    }
    List<SignOff> covering = report.signOffs().covering();
    if (covering.isEmpty()) {
      SignOff last = all.get(all.size() - 1);
      return new Banner(
          Tone.BAD,
          "The sign-off by "
              + whoAndWhen(last)
              + " no longer covers this result: positions or exceptions have changed since.");
    }
    SignOff last = covering.get(covering.size() - 1);
    return new Banner(
        Tone.GOOD,
        ("Signed off by " + whoAndWhen(last) + ", for this result. " + last.comment()).strip());
  }

  private static String whoAndWhen(SignOff signature) {
    return signature.by() + " at " + EnglishText.time(signature.at());
  }

  private static Listing<BreakView> largest(List<BreakView> ranked, Exposures total) {
    List<BreakView> valued =
        ranked.stream()
            .limit(LARGEST_SHOWN)
            .filter(row -> row.tracked().found().exposure() != null)
            .toList();
    return new Listing<>(
        "Largest exposures",
        valued.isEmpty()
            ? "No exception has both a price and a multiplier."
            : "In all: "
                + total
                + (total.mixesCurrencies() ? ". The ranking does not convert currencies." : "."),
        ExceptionColumns.BRIEF,
        valued);
  }
}
