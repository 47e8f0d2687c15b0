package org.exdate.report.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Quantity;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.exdate.report.xlsx.WorkbookWriter;
import org.exdate.support.text.EnglishText;

/**
 * One firm's breaks of one day, to send to it.
 *
 * @param withheld how many breaks of accounts that it shares were left out, as they may be another
 *     firm's alone
 */
public record FirmExtract(String source, LocalDate day, List<FirmBreak> breaks, int withheld) {
  private static final ReportColumn<FirmBreak> ID =
      ReportColumn.text("id", 15, FirmBreak::id).headed("Reference");
  private static final ReportTable<FirmBreak> QUANTITIES =
      ReportTable.of(
          ReportColumn.number("broker_quantity", FirmBreak::brokerQuantity).wide(10),
          ReportColumn.number("clearing_quantity", FirmBreak::clearingQuantity).wide(10),
          ReportColumn.number("difference", FirmBreak::difference).wide(11));
  private static final ReportTable<FirmBreak> DETAILS =
      ReportTable.of(
          ReportColumn.label("other_side_holds", 23, FirmBreak::otherContract),
          SeriesColumns.NOTICE.<FirmBreak>from(FirmBreak::notice).wide(9),
          ReportColumn.prose("booking", 34, FirmExtract::bookings)
              .headed("A booking that would clear it"),
          ReportColumn.date("first_seen", FirmBreak::firstSeen));

  public void writeCsv(OutputStream out) {
    ReportTable<FirmBreak> columns =
        ReportTable.of(ID)
            .and(SeriesColumns.KEY, FirmBreak::key)
            .and(QUANTITIES, row -> row)
            .and(ReportColumn.label("cause", 24, FirmBreak::cause))
            .and(DETAILS, row -> row)
            .and(
                ReportColumn.count("age", FirmBreak::age),
                ReportColumn.text("carried", 8, row -> row.carried() ? "yes" : ""),
                ReportColumn.date("date", row -> day))
            .and(SeriesColumns.IDENTITY, FirmBreak::key)
            .and(ReportColumn.text("detail", 30, FirmExtract::detail));
    CsvTable.write(columns, breaks.stream(), new OutputStreamWriter(out, UTF_8));
  }

  /** One sheet, narrow enough to print on a page. */
  public void writeWorkbook(OutputStream out) throws IOException {
    String title = "Position differences for " + source + ", " + day;
    String remark =
        title
            + (breaks.isEmpty()
                ? ": there are none."
                : ". Difference is broker less clearing, after corporate actions."
                    + (breaks.stream()
                            .anyMatch(
                                row ->
                                    row.brokerQuantity() == null || row.clearingQuantity() == null)
                        ? " Where an account is shared, the quantity is yours alone and the difference is the whole account's."
                        : "")
                    + (breaks.stream().anyMatch(FirmBreak::carried)
                        ? " A carried row is an earlier day's, as a file was missing."
                        : ""));
    ReportTable<FirmBreak> columns =
        ReportTable.of(
                ID,
                SeriesColumns.ACCOUNT.from(row -> row.key().account()),
                ReportColumn.label("contract", 23, row -> row.key().series()))
            .and(QUANTITIES, row -> row)
            .and(
                ReportColumn.prose(
                    "cause",
                    22,
                    row ->
                        EnglishText.of(row.cause())
                            + (row.carried() ? " (carried)" : "")
                            + (row.gap() == null ? "" : ". " + detail(row))))
            .and(DETAILS, row -> row);
    if (breaks.stream().anyMatch(row -> !row.key().placement().market().isEmpty())) {
      columns = columns.and(ReportColumn.text("market", 10, row -> row.key().placement().market()));
    }
    try (var workbook = new WorkbookWriter(title, WorkbookWriter.ROW_LIMIT)) {
      workbook.add(new Listing<>("Differences", remark, columns, breaks));
      workbook.writeTo(out);
    }
  }

  /** What differs where the quantities do not. */
  private static String detail(FirmBreak row) {
    BigDecimal gap = row.gap();
    if (gap == null) {
      return "";
    }
    String higher = gap.signum() > 0 ? "broker" : "clearer";
    return (row.cause() == Cause.PRICE_DIFFERS
            ? "The %s's price is higher by %s"
            : "The %s has %s more both long and short")
        .formatted(higher, Decimals.text(gap.abs()));
  }

  /** A net alone would not mend a position that is held both long and short. */
  private static String amount(Quantity quantity) {
    return quantity.isTwoSided()
        ? Decimals.text(requireNonNull(quantity.longs()))
            + " long and "
            + Decimals.text(requireNonNull(quantity.shorts()))
            + " short of"
        : Decimals.text(quantity.net());
  }

  /** Such as "Add -3 ABC in N-1; add 3 ABD in N-1". */
  private static String bookings(FirmBreak row) {
    String rows =
        row.bookings().stream()
            .map(one -> amount(one.quantity()) + " " + one.series() + " in " + one.account())
            .collect(Collectors.joining("; add "));
    // A correction of a contract's size cannot be told by quantities.
    return rows.isEmpty() || row.cause() == Cause.MULTIPLIER_DIFFERS ? "" : "Add " + rows;
  }
}
