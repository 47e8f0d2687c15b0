package org.exdate.ingest.feed.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.Table;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.support.error.CannotFinishException;
import org.jspecify.annotations.Nullable;

/** One pass down a broker's export: a table whose header may come again, with other columns. */
public final class BrokerExportScanner implements Closeable {
  /** How far down the first header may stand. */
  private static final int MOST_TITLES = 30;

  private static final int MOST_HEADERS_KEPT = 1000;

  private final Content content;
  private final Table.Cursor cursor;
  private final Predicate<BrokerExportHeader> isHeader;
  private final RawRowSink rows;
  private @Nullable BrokerExportHeader headings;
  private @Nullable TableRow row;
  private @Nullable TableRow following;
  private int reach;
  private boolean first;
  private Optional<OtherTable> other = Optional.empty();
  private final Set<OtherTable> otherTables = EnumSet.noneOf(OtherTable.class);
  private final List<BrokerExportHeader> headers = new ArrayList<>();

  public BrokerExportScanner(
      Content content, Predicate<BrokerExportHeader> isHeader, RawRowSink rows) throws IOException {
    this.content = content;
    this.isHeader = isHeader;
    this.rows = rows;
    this.cursor = tableWith(content, isHeader).orElse(content.table()).open();
  }

  public static boolean hasHeader(Content content, Predicate<BrokerExportHeader> isHeader) {
    return tableWith(content, isHeader).isPresent();
  }

  private static Optional<Table> tableWith(
      Content content, Predicate<BrokerExportHeader> isHeader) {
    return content.tables().stream()
        .filter(
            table ->
                table.head().stream()
                    .limit(MOST_TITLES)
                    .map(BrokerExportHeader::new)
                    .anyMatch(isHeader))
        .findFirst();
  }

  /** Moves to the next row that is no header; false after the last. */
  public boolean next() throws IOException {
    first = false;
    for (TableRow next = row == null ? cursor.next() : following; next != null; next = following) {
      row = next;
      following = cursor.next();
      reach = 0;
      var read = new BrokerExportHeader(next);
      if (!isHeader.test(read)) {
        return true;
      }
      if (headings != null) {
        rows.passOver(next.line(), "a header");
      }
      headings = read;
      first = true;
      other = read.other();
      other.ifPresent(otherTables::add);
      if (headers.size() < MOST_HEADERS_KEPT) {
        headers.add(read);
      }
    }
    return false;
  }

  public TableRow row() {
    return requireNonNull(row);
  }

  public long line() {
    return row().line();
  }

  public boolean isAboveHeader() {
    return headings == null;
  }

  public boolean isUnder(Predicate<BrokerExportHeader> header) {
    return headings != null && header.test(headings);
  }

  public boolean isFirstUnderHeader() {
    return first;
  }

  /** The headers met so far. */
  public List<BrokerExportHeader> headers() {
    return headers;
  }

  /** The kinds of table met so far that list no positions. */
  public Set<OtherTable> otherTables() {
    return otherTables;
  }

  /** The name of the section whose header comes next, perhaps with a remark beside it. */
  public boolean isCaption() {
    return (filledCells() == 1 || (filledCells() == 2 && !OtherTable.hasDigit(row())))
        && isBeforeHeader();
  }

  public boolean isBeforeHeader() {
    return following != null && isHeader.test(new BrokerExportHeader(following));
  }

  public long filledCells() {
    return row().cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** A footer or a sentence, alone on its line. */
  public boolean isRemark() {
    return filledCells() == 1
        && (NonDataLines.isFooter(row().text()) || NonDataLines.isProse(row().text()));
  }

  /** The cell under the first of these headings that is there; empty if none is. */
  public String cell(String... keys) {
    return row().cell(index(keys));
  }

  /** The holding's name; empty if the export gives none. */
  public String name() {
    return cell("description", "investmentname", "fundname");
  }

  /** A row of these columns, each from under any of its usual headings. */
  public RawRow read(Column... columns) {
    var raw = new RawRow(line());
    for (Column column : columns) {
      copy(raw, column);
    }
    return raw;
  }

  /** Notes that the cell in this place was read, so that a row without it is rejected. */
  public void reach(int index) {
    reach = Math.max(reach, index + 1);
  }

  /** From under any of the column's usual headings. */
  public void copy(RawRow raw, Column column) {
    copy(raw, column, column.headings().toArray(String[]::new));
  }

  public void copy(RawRow raw, Column column, String... keys) {
    raw.put(column, row(), index(keys));
  }

  public int index(Pattern heading) {
    return requireNonNull(headings).index(heading);
  }

  private int index(String... keys) {
    int index = headings == null ? -1 : headings.index(keys);
    reach(index);
    return index;
  }

  public void passOver(String why) {
    rows.passOver(line(), why);
  }

  public void passOtherTable() {
    passOver(other.map(OtherTable::why).orElse("in another section"));
  }

  public CannotFinishException cannotRead(String why) {
    return content.cannotRead(line(), why);
  }

  /** Whether the file ends within this row. */
  boolean isCut() {
    return row().cells().size() < requireNonNull(headings).width() && !row().ended();
  }

  /** A line above the first header is a title, unless it has the cells of a row. */
  public void passTitle() {
    if (filledCells() > 2) {
      rows.reject(line(), "the row stands above the header");
    } else {
      NonDataLines.dates(row().text()).stream()
          .filter(NonDataLines.Stated::surely)
          .forEach(stated -> rows.fileDate(line(), stated.date()));
      passOver("a title");
    }
  }

  /**
   * Whether the cells that were read stand under their headings. If not, the row is rejected, or
   * the run stops where the file ends within it.
   */
  public boolean checkWidth() {
    List<String> cells = row().cells();
    int width = requireNonNull(headings).width();
    String count = "has " + cells.size() + " cells where the header has " + width;
    if (isCut()) {
      throw content.cannotRead(line(), "the file is cut short: its last line " + count);
    }
    boolean fits =
        content.isSheet()
            || (cells.size() >= reach && cells.stream().skip(width).allMatch(String::isEmpty));
    if (!fits) {
      rows.reject(line(), "the row " + count + ": " + BadValueException.quote(row().text()));
    }
    return fits;
  }

  public void add(RawRow raw) {
    if (checkWidth()) {
      rows.add(raw);
    }
  }

  @Override
  public void close() throws IOException {
    cursor.close();
  }
}
