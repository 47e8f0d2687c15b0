package org.exdate.report.day;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.result.DeliverableLine;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.result.Rows;
import org.exdate.domain.result.Totals;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.Adjustment;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;

/** Small reports with made-up names. */
final class Reports {
  static final LocalDate DAY = LocalDate.of(2021, 2, 16);
  static final LocalDate EXPIRY = LocalDate.of(2021, 3, 19);
  static final String DIGEST = "0123456789abcdef".repeat(4);

  List<BreakView> breaks = List.of();
  List<BreakView> cleared = List.of();
  Rows<Adjustment> adjustments = Stream::empty;
  Rows<Problem> problems = Stream::empty;
  Rows<Position> expired = Stream::empty;

  Rows<Valuation> valuations = Stream::empty;
  List<NoticeUse> notices = List.of();
  DaySignOffs signOffs = DaySignOffs.NONE;
  List<Totals> trend = List.of();
  boolean complete = true;
  long matched = 97;

  static Reports of(BreakView... breaks) {
    var report = new Reports();
    report.breaks = List.of(breaks);
    return report;
  }

  DayReport build() {
    var totals =
        new Totals(
            DAY, complete, 120, 110, 3, complete ? 0 : 1, 12, 2, matched, breaks.size(), DIGEST);
    return new DayReport(
        "run-1",
        "1.0",
        totals,
        breaks,
        cleared,
        adjustments,
        problems,
        expired,
        valuations,
        notices,
        signOffs,
        trend,
        List.of());
  }

  /** Returns the workbook. */
  Path writeTo(Path folder) throws IOException {
    DayFiles.write(build(), folder, breaks -> {}, () -> {});
    return folder.resolve(DayFiles.WORKBOOK);
  }

  static Totals totals(LocalDate date, long matched, long exceptions) {
    return new Totals(date, true, 120, 110, 0, 0, 0, 0, matched, exceptions, DIGEST);
  }

  static PositionKey key(String account, String root) {
    return new PositionKey(
        account, Series.option(root, EXPIRY, PutCall.CALL, new BigDecimal("12.50")));
  }

  static Break found(Cause cause, String account, String notice, String exposure, String currency) {
    return new Break(
        cause,
        key(account, "ABC1"),
        key(account, "ABC"),
        BigDecimal.valueOf(-4),
        BigDecimal.valueOf(6),
        "",
        notice,
        "The sides differ.",
        "Book 10.",
        "b.csv:2",
        "c.csv:3",
        exposure == null ? null : new BigDecimal(exposure),
        currency);
  }

  static BreakView listed(String id, Break found, int age, ReviewState review) {
    return new BreakView(
        new TrackedBreak(id, DAY.minusDays(age), "state-" + id, found)
            .heldBy(new Holders(List.of(), List.of(), List.of(found.key().account()))),
        age,
        review);
  }

  static BreakView listed(String id, String account, ReviewState review) {
    return listed(id, found(Cause.QUANTITY, account, "", "1000", "USD"), 0, review);
  }

  static Adjustment adjustment(String account) {
    return new Adjustment(
        account,
        "90001",
        DAY,
        key(account, "ABC").series(),
        BigDecimal.TEN,
        key(account, "ABC1").series(),
        BigDecimal.TEN,
        BigDecimal.valueOf(100),
        "100 ABC + 20 XYZ",
        new SourceLine("b.csv", 2));
  }

  static DeliverableLine delivery(String account) {
    var shares =
        new Deliverable.Component(
            Deliverable.Form.SHARES,
            "XYZ",
            BigDecimal.valueOf(20),
            "000000AA1",
            BigDecimal.TEN,
            true,
            true);
    return new DeliverableLine(key(account, "ABC1"), shares, BigDecimal.valueOf(-200), "90001");
  }

  static Valuation valuation(String account) {
    return new Valuation(
        key(account, "ABC1"),
        BigDecimal.TEN,
        null,
        new BigDecimal("1250.00"),
        null,
        null,
        null,
        null,
        null,
        null,
        "90001",
        "No price for XYZ.",
        List.of(delivery(account)));
  }
}
