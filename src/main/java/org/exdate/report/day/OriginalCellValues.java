package org.exdate.report.day;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.breaks.BreakView;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.xlsx.SheetCursor;
import org.jspecify.annotations.Nullable;

/** The hidden record of what Exdate wrote into the cells that analysts may change. */
public final class OriginalCellValues {
  private static final String SHEET = "Baseline";

  // Exdate baseline 1 of 2021-02-16, run "r-17".
  private static final Pattern MARK =
      Pattern.compile("Exdate baseline 1 of (\\S+), run \"(.*)\"\\.");

  private static final ReportTable<BreakView> COLUMNS =
      ReportTable.of(
          ExceptionColumns.ID.headed("Exception"),
          ReportColumn.text("state", 12, row -> row.tracked().state()),
          ExceptionColumns.OWNER.headed("Written owner"),
          ExceptionColumns.STATUS.headed("Written status"),
          ExceptionColumns.NOTE.headed("Written note"));

  public record Row(String id, String state, String owner, String status, String note) {}

  private final Map<String, Row> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private String run = "";
  private @Nullable LocalDate date;

  static Listing<BreakView> listing(DayReport report) {
    String mark =
        "Exdate baseline 1 of " + report.totals().date() + ", run \"" + report.run() + "\".";
    return new Listing<>(SHEET, mark, COLUMNS, report.breaks());
  }

  /** Loads the sheet if it is one of those that hold the original values. */
  public void read(SheetCursor sheet) throws IOException {
    if (!sheet.name().startsWith(SHEET) || !sheet.next()) {
      return;
    }
    Matcher mark = MARK.matcher(sheet.text(0));
    if (!mark.lookingAt() || !sheet.next()) {
      return;
    }
    date = LocalDate.parse(mark.group(1));
    run = mark.group(2);
    while (sheet.next()) {
      var row =
          new Row(
              sheet.text(0), sheet.text(1), sheet.text(2), sheet.text(3).intern(), sheet.text(4));
      rows.put(row.id(), row);
    }
  }

  public @Nullable Row find(String id) {
    return rows.get(id);
  }

  public String run() {
    return run;
  }

  /** Null until a sheet of original values has been read. */
  public @Nullable LocalDate date() {
    return date;
  }
}
