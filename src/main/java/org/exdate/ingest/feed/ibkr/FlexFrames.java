package org.exdate.ingest.feed.ibkr;

import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/** The records that begin and end a Flex CSV file, an account and a section, where it has them. */
final class FlexFrames {
  private static final Pattern FRAME = Pattern.compile("[BE]O[FAS]");

  /** In "BOF", after the account, the query's name, the count of sections and the first day. */
  private static final int LAST_DAY = 5;

  private final Content content;
  private FlexPosition.Statement statement = FlexPosition.Statement.NONE;
  private String day = "";
  private String section = "";
  private long fileStart;
  private long sectionStart;
  private long rows;
  private boolean headed;

  FlexFrames(Content content) {
    this.content = content;
  }

  /** The code of the open section; empty if none is open. */
  String section() {
    return section;
  }

  FlexPosition.Statement statement() {
    return statement;
  }

  /** Whether the line is a frame, which is then passed over. */
  boolean took(BrokerExportScanner line) {
    TableRow row = line.row();
    String frame = row.cell(0);
    // BOS and EOS are tickers too.
    boolean ticker =
        line.cell("symbol").equals(frame) && (fileStart + sectionStart == 0 || isRow(row));
    if (!FRAME.matcher(frame).matches() || ticker) {
      return false;
    }
    if (!frame.equals("EOS")) {
      checkClosed(sectionStart, "BOS", "EOS");
    }
    switch (frame) {
      case "BOF" -> {
        checkClosed(fileStart, "BOF", "EOF");
        fileStart = row.line();
        day = row.cell(LAST_DAY);
      }
      case "BOA" ->
          statement =
              new FlexPosition.Statement(row.line(), row.cell(1), day, statement.number() + 1);
      case "BOS" -> {
        sectionStart = row.line();
        section = row.cell(1);
        rows = 0;
        headed = false;
      }
      case "EOS" -> endSection(row);
      case "EOF" -> fileStart = 0;
      default -> {}
    }
    line.passOver("the start or end of a section");
    return true;
  }

  /** Within a section of positions, only its own end is a frame. */
  private boolean isRow(TableRow row) {
    return section.equals(FlexCsvFormat.POSITIONS) && !row.cell(1).equals(section);
  }

  void countRow(BrokerExportScanner line) {
    headed |= line.isFirstUnderHeader();
    if (!headed && (line.isAboveHeader() || !line.isUnder(header -> header.hasAny("quantity")))) {
      throw line.cannotRead(
          "the positions have no header; include column headers in the Flex query");
    }
    rows++;
  }

  private void endSection(TableRow row) {
    String stated = row.cell(2);
    if (section.equals(FlexCsvFormat.POSITIONS)
        && stated.matches("\\d{1,12}")
        && Long.parseLong(stated) != rows) {
      throw content.cannotRead(
          row.line(), "the section's end states " + stated + " rows, but it has " + rows);
    }
    section = "";
    sectionStart = 0;
  }

  void finish() {
    checkClosed(sectionStart, "BOS", "EOS");
    checkClosed(fileStart, "BOF", "EOF");
  }

  private void checkClosed(long start, String opening, String closing) {
    if (start > 0) {
      throw content.cannotRead(
          start, "the file is cut short: no " + closing + " closes this " + opening);
    }
  }
}
