package org.exdate.report.day;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.position.PositionKey;
import org.exdate.report.table.CellFormat;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.exdate.support.text.EnglishText;

/** The columns of an exception, and the order that each reader wants them in. */
public final class ExceptionColumns {
  public static final ReportColumn<BreakView> ID =
      ReportColumn.<BreakView>text("id", 14, row -> row.tracked().id()).headed("ID");
  public static final ReportColumn<BreakView> OWNER =
      ReportColumn.text("owner", 10, row -> row.handling().owner());
  public static final ReportColumn<BreakView> STATUS =
      ReportColumn.label("status", 11, row -> row.handling().status());
  public static final ReportColumn<BreakView> NOTE =
      ReportColumn.prose("note", 28, row -> row.handling().note());

  private static final ReportColumn<BreakView> CAUSE =
      ReportColumn.label("cause", 24, row -> found(row).cause());
  private static final ReportColumn<BreakView> EXPOSURE =
      ReportColumn.<BreakView>price("exposure", row -> found(row).exposure()).wide(15);
  private static final ReportColumn<BreakView> CURRENCY =
      ReportColumn.label("currency", 8, row -> found(row).currency());
  private static final ReportColumn<BreakView> AGE =
      ReportColumn.count("age", BreakView::age).wide(6);
  private static final ReportColumn<BreakView> EXPLANATION =
      ReportColumn.prose("explanation", 60, row -> found(row).explanation());
  private static final ReportColumn<BreakView> FIX =
      ReportColumn.prose("fix", 48, row -> found(row).fix());
  private static final ReportColumn<BreakView> HINT =
      ReportColumn.prose("hint", 40, row -> found(row).hint());
  private static final ReportColumn<BreakView> NOTICE =
      SeriesColumns.NOTICE.from(row -> found(row).notice());

  private static final ReportTable<Break> QUANTITIES =
      ReportTable.of(
          ReportColumn.number("broker_quantity", Break::brokerQuantity).wide(10),
          ReportColumn.number("clearing_quantity", Break::clearingQuantity).wide(10),
          ReportColumn.number("difference", Break::difference).wide(11));

  private static final ReportColumn<BreakView> CAUSE_IN_WORDS =
      ReportColumn.text("cause", 21, row -> EnglishText.of(found(row).cause()));
  private static final ReportColumn<BreakView> ACCOUNT =
      SeriesColumns.ACCOUNT.from(row -> found(row).key().account());
  private static final ReportColumn<BreakView> CONTRACT =
      ReportColumn.label("contract", 22, row -> found(row).key().series());
  private static final ReportColumn<BreakView> FIRST_SEEN =
      ReportColumn.date("first_seen", row -> row.tracked().firstSeen());
  private static final ReportColumn<BreakView> ORDER =
      ReportColumn.<BreakView>text("order_id", 12, row -> found(row).order()).headed("Open order");

  private static final ReportTable<Break> POSITION =
      ReportTable.<Break>of().and(SeriesColumns.KEY, Break::key).and(QUANTITIES, found -> found);

  private static final ReportTable<Break> SOURCES =
      ReportTable.of(
          ReportColumn.prose("broker_source", 36, Break::brokerSource),
          ReportColumn.prose("clearing_source", 36, Break::clearingSource));

  private static final ReportColumn<BreakView> BROKER_ACCOUNT =
      ReportColumn.text(
          "broker_account", 14, row -> joined(row.tracked().holders().brokerAccounts()));
  private static final ReportColumn<BreakView> BROKER_NAME =
      ReportColumn.text("broker_name", 12, row -> joined(row.tracked().holders().brokers()));
  private static final ReportColumn<BreakView> CLEARING_NAME =
      ReportColumn.text("clearing_name", 12, row -> joined(row.tracked().holders().clearers()));
  private static final ReportColumn<BreakView> CARRIED =
      ReportColumn.text("carried", 8, row -> row.tracked().carried() ? "yes" : "no");
  private static final ReportTable<PositionKey> BROKER_SIDE =
      ReportTable.of(
          ReportColumn.text("broker_symbol", 9, key -> key.series().root()),
          ReportColumn.<PositionKey>price("broker_strike", key -> key.series().strike()).wide(9));

  /** The columns of the first release, whose places other programs rely on. */
  public static final ReportTable<BreakView> FIRST_CSV =
      ReportTable.of(ID, CAUSE)
          .and(POSITION, ExceptionColumns::found)
          .and(NOTICE, EXPLANATION)
          .and(SOURCES, ExceptionColumns::found)
          .and(BROKER_ACCOUNT)
          .and(BROKER_SIDE, row -> found(row).brokerKey())
          .and(FIX, EXPOSURE, FIRST_SEEN, AGE, STATUS, OWNER, NOTE, CURRENCY, ORDER);

  /** Those added since, which end any file that has them. */
  public static final ReportTable<BreakView> ADDED_CSV =
      ReportTable.of(HINT, BROKER_NAME, CLEARING_NAME, CARRIED)
          .and(SeriesColumns.IDENTITY, row -> found(row).key());

  public static final ReportTable<BreakView> CSV = FIRST_CSV.and(ADDED_CSV, row -> row);

  /** For a read-only sheet. Its headings must not invite edits, since none would be read back. */
  public static final ReportTable<BreakView> AS_IT_STOOD =
      ReportTable.of(ID.headed("Exception"), CAUSE)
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
              NOTICE,
              CARRIED)
          .and(SeriesColumns.IDENTITY, row -> found(row).key());

  /** For a summary. */
  static final ReportTable<BreakView> BRIEF =
      ReportTable.of(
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
  static ReportTable<BreakView> sheet(LocalDate day) {
    List<String> statuses =
        Stream.of(BreakStatus.OPEN, BreakStatus.INVESTIGATING, BreakStatus.ACCEPTED)
            .map(BreakStatus::toString)
            .toList();
    return ReportTable.of(ID, newMark(day), CAUSE, ACCOUNT, CONTRACT, EXPOSURE, CURRENCY, AGE)
        .and(
            OWNER.looking(CellFormat.TYPED),
            STATUS.looking(CellFormat.TYPED).offering(statuses),
            NOTE.looking(CellFormat.TYPED),
            EXPLANATION,
            FIX,
            HINT)
        .and(QUANTITIES, ExceptionColumns::found)
        .and(SeriesColumns.SERIES, row -> found(row).key().series())
        .and(NOTICE, FIRST_SEEN)
        .and(BROKER_ACCOUNT)
        .and(BROKER_SIDE, row -> found(row).brokerKey())
        .and(ORDER)
        .and(SOURCES, ExceptionColumns::found)
        .and(BROKER_NAME, CLEARING_NAME, CARRIED)
        .and(SeriesColumns.IDENTITY, row -> found(row).key());
  }

  /** summary.css lays these out by position: fourteen across, and the sentences below them. */
  static ReportTable<BreakView> page(LocalDate day) {
    return ReportTable.of(ID, newMark(day), CAUSE_IN_WORDS, ACCOUNT, CONTRACT)
        .and(QUANTITIES, ExceptionColumns::found)
        .and(EXPOSURE, CURRENCY, AGE, STATUS, OWNER, NOTICE, EXPLANATION, FIX, NOTE);
  }

  static boolean isNew(BreakView row, LocalDate day) {
    return row.tracked().firstSeen().equals(day);
  }

  private static ReportColumn<BreakView> newMark(LocalDate day) {
    return ReportColumn.<BreakView>text(
            "new", 8, row -> row.tracked().carried() ? "carried" : isNew(row, day) ? "new" : "")
        .looking(CellFormat.FLAG);
  }

  private static String joined(List<String> names) {
    return names.size() == 1 ? names.get(0) : String.join("; ", names);
  }

  private static Break found(BreakView row) {
    return row.tracked().found();
  }
}
