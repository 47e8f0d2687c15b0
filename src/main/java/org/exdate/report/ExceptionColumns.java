package org.exdate.report;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.carry.Listed;
import org.exdate.carry.Status;
import org.exdate.contract.PositionKey;
import org.exdate.explain.Break;
import org.exdate.report.table.Column;
import org.exdate.report.table.Look;
import org.exdate.report.table.Table;

/** The columns of an exception, and the order that each reader wants them in. */
final class ExceptionColumns {
  static final Column<Listed> ID =
      Column.<Listed>text("id", 14, row -> row.tracked().id()).headed("ID");
  static final Column<Listed> OWNER = Column.text("owner", 10, row -> row.handling().owner());
  static final Column<Listed> STATUS = Column.label("status", 11, row -> row.handling().status());
  static final Column<Listed> NOTE = Column.prose("note", 28, row -> row.handling().note());

  private static final Column<Listed> CAUSE = Column.label("cause", 24, row -> found(row).cause());
  private static final Column<Listed> EXPOSURE =
      Column.<Listed>price("exposure", row -> found(row).exposure()).wide(15);
  private static final Column<Listed> CURRENCY =
      Column.label("currency", 8, row -> found(row).currency());
  private static final Column<Listed> AGE = Column.count("age", Listed::age).wide(6);
  private static final Column<Listed> EXPLANATION =
      Column.prose("explanation", 60, row -> found(row).explanation());
  private static final Column<Listed> FIX = Column.prose("fix", 48, row -> found(row).fix());
  private static final Column<Listed> NOTICE =
      SeriesColumns.NOTICE.from(row -> found(row).notice());

  private static final Table<Break> QUANTITIES =
      Table.of(
          Column.number("broker_quantity", Break::brokerQuantity).wide(10),
          Column.number("clearing_quantity", Break::clearingQuantity).wide(10),
          Column.number("difference", Break::difference).wide(11));

  private static final Column<Listed> CAUSE_IN_WORDS =
      Column.text("cause", 21, row -> Words.of(found(row).cause()));
  private static final Column<Listed> ACCOUNT =
      SeriesColumns.ACCOUNT.from(row -> found(row).key().account());
  private static final Column<Listed> CONTRACT =
      Column.label("contract", 22, row -> found(row).key().series());
  private static final Column<Listed> FIRST_SEEN =
      Column.date("first_seen", row -> row.tracked().firstSeen());
  private static final Column<Listed> ORDER =
      Column.<Listed>text("order_id", 12, row -> found(row).order()).headed("Open order");

  private static final Table<Break> POSITION =
      Table.<Break>of().and(SeriesColumns.KEY, Break::key).and(QUANTITIES, found -> found);

  private static final Table<Break> SOURCES =
      Table.of(
          Column.prose("broker_source", 36, Break::brokerSource),
          Column.prose("clearing_source", 36, Break::clearingSource));

  private static final Table<PositionKey> BROKER_SIDE =
      Table.of(
          Column.text("broker_account", 14, PositionKey::account),
          Column.text("broker_symbol", 9, key -> key.series().root()),
          Column.<PositionKey>price("broker_strike", key -> key.series().strike()).wide(9));

  static final Table<Listed> CSV =
      Table.of(ID, CAUSE)
          .and(POSITION, ExceptionColumns::found)
          .and(NOTICE, EXPLANATION)
          .and(SOURCES, ExceptionColumns::found)
          .and(BROKER_SIDE, row -> found(row).brokerKey())
          .and(FIX, EXPOSURE, FIRST_SEEN, AGE, STATUS, OWNER, NOTE, CURRENCY, ORDER);

  /**
   * For a sheet that is only read. Its headings do not invite typing that nothing would take in.
   */
  static final Table<Listed> AS_IT_STOOD =
      Table.of(ID.headed("Exception"), CAUSE)
          .and(POSITION, ExceptionColumns::found)
          .and(
              EXPOSURE,
              CURRENCY,
              FIRST_SEEN,
              AGE,
              OWNER.headed("Last owner"),
              STATUS.headed("Last status"),
              NOTE.headed("Last note"),
              EXPLANATION,
              NOTICE);

  /** For a summary. */
  static final Table<Listed> BRIEF =
      Table.of(
          ID.headed("Exception").wide(18),
          ACCOUNT,
          CONTRACT,
          CAUSE_IN_WORDS,
          EXPOSURE.wide(17),
          CURRENCY.wide(10),
          AGE.wide(8),
          OWNER.wide(12));

  private ExceptionColumns() {}

  /** The sheet that analysts work in: one screen to act on, and the evidence to its right. */
  static Table<Listed> sheet(LocalDate day) {
    List<String> statuses = Stream.of(Status.values()).map(Status::toString).toList();
    return Table.of(ID, newMark(day), CAUSE, ACCOUNT, CONTRACT, EXPOSURE, CURRENCY, AGE)
        .and(
            OWNER.looking(Look.TYPED),
            STATUS.looking(Look.TYPED).offering(statuses),
            NOTE.looking(Look.TYPED),
            EXPLANATION,
            FIX)
        .and(QUANTITIES, ExceptionColumns::found)
        .and(SeriesColumns.SERIES, row -> found(row).key().series())
        .and(NOTICE, FIRST_SEEN)
        .and(BROKER_SIDE, row -> found(row).brokerKey())
        .and(ORDER)
        .and(SOURCES, ExceptionColumns::found);
  }

  /** summary.css lays these out by position: fourteen across, and the sentences below them. */
  static Table<Listed> page(LocalDate day) {
    return Table.of(ID, newMark(day), CAUSE_IN_WORDS, ACCOUNT, CONTRACT)
        .and(QUANTITIES, ExceptionColumns::found)
        .and(EXPOSURE, CURRENCY, AGE, STATUS, OWNER, NOTICE, EXPLANATION, FIX, NOTE);
  }

  static boolean isNew(Listed row, LocalDate day) {
    return row.tracked().firstSeen().equals(day);
  }

  private static Column<Listed> newMark(LocalDate day) {
    return Column.<Listed>text("new", 5, row -> isNew(row, day) ? "new" : "").looking(Look.FLAG);
  }

  private static Break found(Listed row) {
    return row.tracked().found();
  }
}
