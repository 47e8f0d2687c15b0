package org.exdate.report.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.LocalDate;
import java.util.List;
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
 * @param withheld how many breaks of accounts that it shares were left out, as only another firm
 *     holds their positions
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
          ReportColumn.label("other_side_holds", 24, FirmBreak::otherContract),
          SeriesColumns.NOTICE.from(FirmBreak::notice),
          ReportColumn.date("first_seen", FirmBreak::firstSeen),
          ReportColumn.<FirmBreak>count("age", FirmBreak::age).wide(6),
          ReportColumn.<FirmBreak>text("carried", 8, row -> row.carried() ? "yes" : ""));

  public void writeCsv(OutputStream out) {
    CsvTable.write(
        columns(ReportColumn.label("cause", 24, FirmBreak::cause))
            .and(ReportColumn.date("date", row -> day)),
        breaks.stream(),
        new OutputStreamWriter(out, UTF_8));
  }

  public void writeWorkbook(OutputStream out) throws IOException {
    String title = "Position differences for " + source + ", " + day;
    String remark =
        title
            + (breaks.isEmpty()
                ? ": there are none."
                : ". Difference is broker less clearing, after corporate actions. Age is in business days."
                    + (breaks.stream()
                            .anyMatch(
                                row ->
                                    row.brokerQuantity() == null || row.clearingQuantity() == null)
                        ? " Where an account is shared, the quantity is yours alone and the difference is the whole account's."
                        : "")
                    + (breaks.stream().anyMatch(FirmBreak::carried)
                        ? " A carried row is an earlier day's, as a file was missing."
                        : ""));
    try (var workbook = new WorkbookWriter(title, WorkbookWriter.ROW_LIMIT)) {
      workbook.add(
          new Listing<>(
              "Differences",
              remark,
              columns(ReportColumn.text("cause", 24, row -> EnglishText.of(row.cause()))),
              breaks));
      workbook.writeTo(out);
    }
  }

  private static ReportTable<FirmBreak> columns(ReportColumn<FirmBreak> cause) {
    return ReportTable.of(ID)
        .and(SeriesColumns.KEY, FirmBreak::key)
        .and(QUANTITIES, row -> row)
        .and(cause)
        .and(DETAILS, row -> row)
        .and(SeriesColumns.IDENTITY, FirmBreak::key);
  }
}
