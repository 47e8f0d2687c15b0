package org.exdate.ingest.feed.table;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.CashLines;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/**
 * A broker's export whose holdings stand among titles and other tables. This class passes over the
 * titles, remarks, other tables, totals, cash and lots; a broker's class only reads its rows.
 */
public abstract class SectionedExport implements Format {
  /** A disclaimer starts with more words than an account or a symbol has. */
  private static final Pattern PROSE = Pattern.compile("(?:\\S+\\s+){7}.*", Pattern.DOTALL);

  /** One pass over one file. */
  protected interface Pass {
    /** The row under a header of positions, as the file spells it. */
    RawRow position(BrokerExportScanner line);

    /** Whether this took care of the line, as of a title that names the account. */
    default boolean took(BrokerExportScanner line) {
      return false;
    }

    /** Checks that the file is whole. */
    default void finish() {}

    /** Whether a file without a table of positions says that the account holds none. */
    default boolean isFlat() {
      return false;
    }
  }

  private final String name;

  protected SectionedExport(String name) {
    this.name = name;
  }

  protected abstract boolean headsPositions(BrokerExportHeader header);

  /** The export's own tables of something else, beside those that {@link OtherTable} knows. */
  protected boolean headsOther(BrokerExportHeader header) {
    return false;
  }

  /** A line anywhere in the file whose first group is the file's date; null if it has none. */
  protected @Nullable Pattern dateLine() {
    return null;
  }

  protected abstract Pass start(Content content, RawRowSink rows);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(content, this::headsPositions);
  }

  @Override
  public @Nullable DateOrder dates() {
    return DateOrder.MDY;
  }

  /** Whether one of the first rows is such a title. */
  protected static boolean hasTitle(Content content, Pattern title) {
    return content.table().head().stream().anyMatch(row -> title.matcher(row.text()).matches());
  }

  private boolean isHeader(BrokerExportHeader header) {
    return headsPositions(header) || headsOther(header) || header.other().isPresent();
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    long dated = readDate(content, rows);
    Pass pass = start(content, rows);
    try (var line = new BrokerExportScanner(content, this::isHeader, rows)) {
      while (line.next()) {
        if (line.line() == dated) {
          line.passOver("the file's date");
        } else if (!pass.took(line)) {
          sort(line, pass, rows);
        }
      }
      pass.finish();
      if (line.headers().stream().noneMatch(this::headsPositions) && !pass.isFlat()) {
        throw OtherTable.refusal(content, line.otherTables());
      }
    }
  }

  /** A footer dates the rows above it, so it takes a pass of its own. Returns its line, or 0. */
  private long readDate(Content content, RawRowSink rows) throws IOException {
    Pattern dateLine = dateLine();
    if (dateLine != null) {
      try (var line = new BrokerExportScanner(content, this::isHeader, row -> {})) {
        while (line.next()) {
          Matcher date = dateLine.matcher(line.row().text());
          if (date.matches()) {
            rows.fileDate(line.line(), date.group(1));
            return line.line();
          }
        }
      }
    }
    return 0;
  }

  private void sort(BrokerExportScanner line, Pass pass, RawRowSink rows) {
    boolean alone = line.filledCells() == 1;
    if (line.isAboveHeader()) {
      line.passTitle();
    } else if (line.isCaption()) {
      line.passOver("a title");
    } else if (!line.isUnder(this::headsPositions)) {
      line.passOtherTable();
    } else if (line.isRemark() || (alone && PROSE.matcher(line.row().text()).matches())) {
      line.passOver("a remark");
    } else {
      take(line, pass.position(line), rows);
    }
  }

  private static void take(BrokerExportScanner line, RawRow row, RawRowSink rows) {
    String symbol = row.text(Column.SYMBOL);
    boolean uncounted = row.lacks(Column.QUANTITY);
    // SUM is a ticker, but none of these brokers lists one named TOTAL.
    if ((row.lacks(Column.SYMBOL) && NonDataLines.isBareTotal(line.row().cell(0)))
        || (!uncounted && symbol.equalsIgnoreCase("total"))) {
      rows.total(row);
    } else if (uncounted
        && NonDataLines.mentionsTotal(symbol.isEmpty() ? line.row().text() : symbol)) {
      line.passOver("a total");
    } else if (CashLines.isCash(row, line.name()) && !line.isCut()) {
      rows.cash(row);
    } else if (NonDataLines.isLotLabel(symbol)) {
      rows.lot(row, true);
    } else {
      line.add(row.labelled(line.name()));
    }
  }
}
