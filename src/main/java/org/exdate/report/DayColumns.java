package org.exdate.report;

import java.math.BigDecimal;
import java.util.Locale;
import org.exdate.adjust.Adjustment;
import org.exdate.contract.Deliverable;
import org.exdate.contract.Position;
import org.exdate.contract.Venue;
import org.exdate.problem.Problem;
import org.exdate.report.table.Column;
import org.exdate.report.table.Table;
import org.exdate.valuation.Delivery;
import org.exdate.valuation.Valuation;

/** The columns of a day's tables, other than its exceptions and notices. */
final class DayColumns {
  static final Table<Adjustment> ADJUSTMENTS =
      Table.of(
              SeriesColumns.ACCOUNT.from(Adjustment::account),
              SeriesColumns.NOTICE.from(Adjustment::notice),
              Column.date("effective", Adjustment::effective),
              Column.text("old_symbol", 9, row -> row.oldSeries().root()),
              Column.price("old_strike", row -> row.oldSeries().strike()),
              Column.number("old_quantity", Adjustment::oldQuantity))
          .and(SeriesColumns.SERIES, Adjustment::series)
          .and(
              Column.number("quantity", Adjustment::quantity),
              Column.number("multiplier", Adjustment::multiplier),
              Column.prose("deliverable", 48, Adjustment::deliverable),
              Column.label("source", 44, Adjustment::source),
              Column.date("old_expiry", row -> row.oldSeries().expiry()));

  static final Table<Problem> PROBLEMS =
      Table.of(
          Column.label("kind", 17, Problem::kind),
          Column.prose("file", 44, Problem::file),
          Column.number("line", row -> row.line() > 0 ? BigDecimal.valueOf(row.line()) : null),
          Column.prose("message", 90, Problem::message),
          Column.yesNo("blocking", Problem::blocking).headed("Makes the run incomplete").wide(16));

  private static final Table<Deliverable.Component> COMPONENT =
      Table.of(
          Column.text("component", 26, Deliverable.Component::name),
          Column.number("per_contract", Deliverable.Component::amount));

  private static final Table<Deliverable.Component> SETTLEMENT =
      Table.of(
          Column.number("allocation_percent", Deliverable.Component::allocationPercent),
          Column.yesNo("delayed", Deliverable.Component::delayed),
          Column.yesNo("provisional", Deliverable.Component::provisional),
          Column.label("cusip", 12, Deliverable.Component::cusip).headed("CUSIP"));

  static final Table<Delivery> DELIVERABLES =
      Table.<Delivery>of()
          .and(SeriesColumns.KEY, Delivery::key)
          .and(COMPONENT, Delivery::component)
          .and(Column.number("quantity", Delivery::quantity))
          .and(SETTLEMENT, Delivery::component)
          .and(SeriesColumns.NOTICE.from(Delivery::notice));

  static final Table<Valuation> VALUATIONS =
      Table.<Valuation>of()
          .and(SeriesColumns.KEY, Valuation::key)
          .and(
              Column.number("quantity", Valuation::quantity),
              Column.price("underlying_price", Valuation::underlyingPrice),
              Column.price("exercise_amount", Valuation::exerciseAmount),
              Column.price("intrinsic_value", Valuation::intrinsicValue),
              Column.price("reference_price", Valuation::referencePrice),
              Column.price("variation_margin", Valuation::variationMargin),
              Column.price("dividend_total", Valuation::dividendTotal),
              SeriesColumns.NOTICE.from(Valuation::notice),
              Column.prose("remark", 48, Valuation::remark));

  /** What a position file says of a row. */
  static final Table<Position> POSITION =
      Table.of(
              SeriesColumns.ACCOUNT.from(Position::account),
              Column.text("kind", 8, row -> row.series().kind().name().toLowerCase(Locale.ROOT)))
          .and(SeriesColumns.SERIES, Position::series)
          .and(
              Column.number("quantity", row -> row.quantity().net()),
              Column.number("long", row -> row.quantity().longs()),
              Column.number("short", row -> row.quantity().shorts()),
              Column.number("multiplier", Position::multiplier),
              Column.price("price", Position::price),
              Column.label("currency", 9, Position::currency),
              Column.text("market", 10, row -> market(row.venue())),
              Column.date("as_of", Position::asOf));

  static final Table<Position> EXPIRED = POSITION.and(Column.label("source", 44, Position::source));

  private DayColumns() {}

  private static String market(Venue venue) {
    return switch (venue) {
      case OCC, EURONEXT, OTHER -> venue.name();
      case NOT_OCC, UNKNOWN -> "";
    };
  }
}
