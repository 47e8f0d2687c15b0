package org.exdate.report.day;

import java.math.BigDecimal;
import java.util.Locale;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.DeliverableLine;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.Adjustment;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.exdate.support.error.Problem;

/** The columns of a day's tables, other than its exceptions and notices. */
final class DayColumns {
  static final ReportTable<Adjustment> ADJUSTMENTS =
      ReportTable.of(
              SeriesColumns.ACCOUNT.from(Adjustment::account),
              SeriesColumns.NOTICE.from(Adjustment::notice),
              ReportColumn.date("effective", Adjustment::effective),
              ReportColumn.text("old_symbol", 9, row -> row.oldSeries().root()),
              ReportColumn.price("old_strike", row -> row.oldSeries().strike()),
              ReportColumn.number("old_quantity", Adjustment::oldQuantity))
          .and(SeriesColumns.SERIES, Adjustment::series)
          .and(
              ReportColumn.number("quantity", Adjustment::quantity),
              ReportColumn.number("multiplier", Adjustment::multiplier),
              ReportColumn.prose("deliverable", 48, Adjustment::deliverable),
              ReportColumn.label("source", 44, Adjustment::source),
              ReportColumn.date("old_expiry", row -> row.oldSeries().knownExpiry()),
              SeriesColumns.MARKET.from(Adjustment::venue))
          .and(SeriesColumns.VERSION_AND_MONTH, Adjustment::series);

  static final ReportTable<Problem> PROBLEMS =
      ReportTable.of(
          ReportColumn.label("kind", 17, Problem::kind),
          ReportColumn.prose("file", 44, Problem::file),
          ReportColumn.number(
              "line", row -> row.line() > 0 ? BigDecimal.valueOf(row.line()) : null),
          ReportColumn.prose("message", 90, Problem::message),
          ReportColumn.yesNo("blocking", Problem::blocking)
              .headed("Makes the run incomplete")
              .wide(16));

  private static final ReportTable<Deliverable.Component> COMPONENT =
      ReportTable.of(
          ReportColumn.text("component", 26, Deliverable.Component::name),
          ReportColumn.number("per_contract", Deliverable.Component::amount));

  private static final ReportTable<Deliverable.Component> SETTLEMENT =
      ReportTable.of(
          ReportColumn.number("allocation_percent", Deliverable.Component::allocationPercent),
          ReportColumn.yesNo("delayed", Deliverable.Component::delayed),
          ReportColumn.yesNo("provisional", Deliverable.Component::provisional),
          ReportColumn.label("cusip", 12, Deliverable.Component::cusip).headed("CUSIP"));

  static final ReportTable<DeliverableLine> DELIVERABLES =
      ReportTable.<DeliverableLine>of()
          .and(SeriesColumns.KEY, DeliverableLine::key)
          .and(COMPONENT, DeliverableLine::component)
          .and(ReportColumn.number("quantity", DeliverableLine::quantity))
          .and(SETTLEMENT, DeliverableLine::component)
          .and(SeriesColumns.NOTICE.from(DeliverableLine::notice))
          .and(SeriesColumns.IDENTITY, DeliverableLine::key);

  static final ReportTable<Valuation> VALUATIONS =
      ReportTable.<Valuation>of()
          .and(SeriesColumns.KEY, Valuation::key)
          .and(
              ReportColumn.number("quantity", Valuation::quantity),
              ReportColumn.price("underlying_price", Valuation::underlyingPrice),
              ReportColumn.price("exercise_amount", Valuation::exerciseAmount),
              ReportColumn.price("intrinsic_value", Valuation::intrinsicValue),
              ReportColumn.price("reference_price", Valuation::referencePrice),
              ReportColumn.price("variation_margin", Valuation::variationMargin),
              ReportColumn.price("dividend_total", Valuation::dividendTotal),
              SeriesColumns.NOTICE.from(Valuation::notice),
              ReportColumn.prose("remark", 48, Valuation::remark),
              ReportColumn.price("equalisation_per_contract", Valuation::equalisationPerContract),
              ReportColumn.price("equalisation", Valuation::equalisation))
          .and(SeriesColumns.IDENTITY, Valuation::key);

  /** What a position file says of a row. */
  static final ReportTable<Position> POSITION =
      ReportTable.of(
              SeriesColumns.ACCOUNT.from(Position::account),
              ReportColumn.text(
                  "kind", 8, row -> row.series().kind().name().toLowerCase(Locale.ROOT)))
          .and(SeriesColumns.SERIES, Position::series)
          .and(
              ReportColumn.number("quantity", row -> row.quantity().net()),
              ReportColumn.number("long", row -> row.quantity().longs()),
              ReportColumn.number("short", row -> row.quantity().shorts()),
              ReportColumn.number("multiplier", Position::multiplier),
              ReportColumn.price("price", Position::price),
              ReportColumn.label("currency", 9, Position::currency),
              SeriesColumns.MARKET.from(DayColumns::shownMarket),
              ReportColumn.date("as_of", Position::asOf));

  static final ReportTable<Position> EXPIRED =
      POSITION
          .and(ReportColumn.label("source", 44, Position::source))
          .and(SeriesColumns.VERSION_AND_MONTH, Position::series);

  private DayColumns() {}

  /** An option or a share in dollars takes OCC's notices, and shows that. A future may be CME's. */
  private static Venue shownMarket(Position row) {
    return row.venue().likelyMarket() == Market.OCC && row.series().kind() != Series.Kind.FUTURE
        ? Venue.of(Market.OCC)
        : row.venue();
  }
}
