package org.exdate.ingest.feed.table;

import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.DelimitedCursor;
import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.content.Table;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.TableKind;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.RowBuilder;
import org.exdate.ingest.feed.row.TableHeader;
import org.exdate.ingest.feed.source.SourceSettings;
import org.jspecify.annotations.Nullable;

/** One pass down a table, telling its rows from the titles, headers and totals among them. */
final class TableScanner {
  private static final Pattern UNFILLED =
      Pattern.compile("cancell?ed|rejected|working|submitted|queued|replaced|inactive");

  /** Statements group their holdings under such titles. Capitals alone could be a ticker. */
  private static final Pattern ASSET_CLASS =
      Pattern.compile(
          "Stocks|Equities|Bonds|Options|Futures|ETFs|Other|Mutual [Ff]unds|Fixed [Ii]ncome");

  private final Content content;
  private final TableKind kind;
  private final SourceSettings source;
  private final List<TableRow> head;
  private final RawRowSink rows;
  private final List<TableRow> titles;
  private final int usualWidth;
  private final Set<OtherTable> others = EnumSet.noneOf(OtherTable.class);
  private TableHeader header;

  /** What the rows under the last header are, unless they are to be read. */
  private @Nullable OtherTable other;

  private boolean anyRead;

  /** In activity, the column that tells orders which were not filled; -1 if there is none. */
  private int status = -1;

  /** Whether those rows are orders, of which only the filled ones are trades. */
  private boolean orders;

  /** A line of one word or a few, which is a section's title if a header follows. */
  private @Nullable TableRow caption;

  /** The line before, while it is a caption or stands in a table that is passed over. */
  private @Nullable TableRow lineAbove;

  /**
   * The header of a table that is passed over for its title alone, and which a new page repeats.
   */
  private List<String> titledHeader = List.of();

  private FastRowHandler handler = FastRowHandler.NONE;

  TableScanner(
      Content content,
      TableKind kind,
      SourceSettings source,
      List<TableRow> head,
      TableHeader header,
      RawRowSink rows) {
    this.content = content;
    this.kind = kind;
    this.source = source;
    this.head = head;
    this.header = header;
    this.rows = rows;
    this.titles = head.stream().filter(row -> row.line() < header.row().line()).toList();
    this.usualWidth =
        head.stream().filter(header::isFilled).mapToInt(row -> row.cells().size()).min().orElse(0);
    dateFrom(titles);
    lineAbove = titles.isEmpty() ? null : titles.get(titles.size() - 1);
    if (!skippedForTitle(header.row())) {
      adopt(header);
    }
    lineAbove = null;
  }

  /** A table of orders or loans can have just the headings of one of positions. */
  private boolean skippedForTitle(TableRow headings) {
    if (kind != TableKind.POSITIONS || lineAbove == null) {
      return false;
    }
    Optional<OtherTable> titled = OtherTable.titled(lineAbove);
    if (titled.isPresent()) {
      skip(titled.get());
      titledHeader = headings.cells();
      return true;
    }
    return other != null
        && headings.cells().equals(titledHeader)
        && !lineAbove.cells().contains(lineAbove.text());
  }

  private Optional<OtherTable> otherUnder(TableRow row) {
    return kind == TableKind.POSITIONS ? OtherTable.under(row, head) : Optional.empty();
  }

  private void skip(OtherTable table) {
    other = table;
    others.add(table);
    handler = FastRowHandler.NONE;
  }

  private void adopt(TableHeader next) {
    Optional<OtherTable> unread = otherUnder(next.row());
    if (unread.isPresent()) {
      skip(unread.get());
      return;
    }
    if (kind == TableKind.POSITIONS
        && anyRead
        && next.has(Column.TRADE_DATE)
        && !header.has(Column.TRADE_DATE)) {
      throw content.cannotRead(
          next.row().line(),
          "a table of trades follows the positions, and must not be added to them; export the positions alone");
    }
    Optional<String> fault =
        next.fault(source)
            .or(
                () ->
                    kind.holdsQuantities() ? UnmappedColumnCheck.in(next, head) : Optional.empty());
    if (fault.isPresent()) {
      throw content.cannotRead(next.row().line(), fault.get());
    }
    header = next;
    other = null;
    anyRead = true;
    orders =
        kind == TableKind.ACTIVITY
            && OtherTable.under(next.row(), head).equals(Optional.of(OtherTable.ORDERS));
    status =
        kind != TableKind.ACTIVITY
            ? -1
            : next.unread().stream()
                .filter(
                    index -> NameNormalizer.key(next.row().cell(index)).matches("(?:order)?status"))
                .findFirst()
                .orElse(-1);
    next.choices().forEach(rows::choice);
    handler = next.holdsNames() || status >= 0 ? FastRowHandler.NONE : rows.fastHandler(next);
  }

  private void dateFrom(List<TableRow> lines) {
    for (boolean surely : List.of(true, false)) {
      var lineByDate = new LinkedHashMap<String, Long>();
      for (TableRow line : lines) {
        for (NonDataLines.Stated stated :
            isStrayRow(line) ? List.<NonDataLines.Stated>of() : NonDataLines.dates(line.text())) {
          if (stated.surely() == surely) {
            lineByDate.putIfAbsent(stated.date(), line.line());
          }
        }
      }
      if (lineByDate.size() == 1) {
        lineByDate.forEach((date, line) -> rows.fileDate(line, date));
        return;
      }
      if (lineByDate.size() > 1) {
        rows.warn(
            0,
            "the title has several dates ("
                + String.join(", ", lineByDate.keySet())
                + "), so none counts as the file's; add an as_of column");
        return;
      }
    }
  }

  /** Moves the cursor past the first header. */
  void passTitles(Table.Cursor cursor) throws IOException {
    for (TableRow row; (row = cursor.next()) != null && row.line() < header.row().line(); ) {
      if (isStrayRow(row)) {
        rows.reject(row.line(), "the row stands above the header");
      } else {
        rows.passOver(row.line(), "a title");
      }
    }
  }

  private boolean isStrayRow(TableRow title) {
    RawRow raw = header.read(title);
    return header.isFilled(title)
        && title.cells().size() >= header.reach()
        && raw.text(Column.SYMBOL).equals(raw.text(Column.SYMBOL).toUpperCase(Locale.ROOT))
        && NonDataLines.dates(title.text()).stream().noneMatch(NonDataLines.Stated::surely)
        && Stream.of(Column.QUANTITY, Column.LONG, Column.SHORT)
            .anyMatch(column -> raw.text(column).matches("-?\\d{1,7}(?:[.,]\\d+)?"))
        && !title.cell(0).matches("(?i)h|hdr|header|.*:");
  }

  void readText(DelimitedCursor cursor) throws IOException {
    for (TableRow row;
        (row = cursor.next(header.width(), caption == null ? handler : FastRowHandler.NONE))
            != null; ) {
      sort(row);
    }
    finish();
  }

  void readSheet(Table.Cursor cursor) throws IOException {
    for (TableRow row; (row = cursor.next()) != null; ) {
      sort(row);
    }
    finish();
  }

  private void finish() {
    endCaption(false);
    if (!anyRead) {
      throw OtherTable.refusal(content, others);
    }
  }

  private void endCaption(boolean beforeHeader) {
    TableRow line = caption;
    caption = null;
    if (line != null && beforeHeader) {
      rows.passOver(line.line(), "a title");
    } else if (line != null && ASSET_CLASS.matcher(line.text()).matches()) {
      rows.passOver(line.line(), "a title");
    } else if (line != null) {
      addChecked(line);
    }
  }

  private void sort(TableRow row) {
    boolean filled = other == null && header.isFilled(row);
    boolean headed = !filled && tookAsHeader(row);
    lineAbove = other == null ? null : row;
    if (headed) {
      return;
    }
    endCaption(false);
    if (other != null) {
      rows.passOverRow(row.line(), other.why());
      return;
    }
    if (!filled && tookAsRemark(row)) {
      return;
    }
    if (!filled && row.cells().contains(row.text()) && !OtherTable.hasDigit(row)) {
      caption = row;
      lineAbove = row;
      return;
    }
    if (filled
        && (row.cells().size() < header.reach() || NonDataLines.mayBeLabel(symbol(row)))
        && tookAsCount(row)) {
      return;
    }
    addChecked(row);
  }

  private void addChecked(TableRow row) {
    RawRow raw = header.read(row);
    // A cash line often has a cell too many or too few, but a file's end can be cut within one.
    if (kind.holdsQuantities()
        && (row.ended() || row.cells().size() >= header.width())
        && header.isCash(row, raw)) {
      rows.cash(raw);
    } else if (!hasWrongWidth(row)) {
      add(row, raw);
    }
  }

  private void add(TableRow row, RawRow raw) {
    String symbol = symbol(row);
    String state = status < 0 ? "" : NameNormalizer.key(row.cell(status));
    if (status >= 0
        && (UNFILLED.matcher(state).matches()
            || (orders && state.matches("open|expired|pending|new")))) {
      rows.passOverRow(row.line(), "an order that was not filled");
    } else if (state.startsWith("partial")) {
      rows.reject(
          row.line(),
          "the status "
              + BadValueException.quote(row.cell(status))
              + " does not tell how much was traded; list the fills");
    } else if (kind == TableKind.POSITIONS && mayBeLot(raw, symbol)) {
      rows.lot(raw, NonDataLines.isLotLabel(symbol));
    } else if (!NonDataLines.mayBeLabel(symbol)
        || !NonDataLines.isBareTotal(symbol)
        || namesTerms(raw)) {
      rows.add(raw);
    } else if (!NameNormalizer.key(symbol).equals("total")) {
      rows.total(raw);
    } else if (raw.text(Column.ACCOUNT).isEmpty()) {
      rows.totalOrPosition(raw);
    } else {
      rows.add(raw);
    }
  }

  private static boolean mayBeLot(RawRow raw, String symbol) {
    if (!NonDataLines.isNoSymbol(symbol)) {
      return NonDataLines.isLotLabel(symbol);
    }
    boolean marked =
        !symbol.isEmpty() || !raw.lacks(Column.OPENED) || !raw.lacks(Column.TRADE_DATE);
    return marked && !raw.hasTerms() && raw.identifiers().isEmpty();
  }

  private boolean tookAsHeader(TableRow row) {
    if (other == null && row.cells().equals(header.row().cells())) {
      endCaption(true);
      rows.passOver(row.line(), "the header again");
      skippedForTitle(row);
      return true;
    }
    var next = new TableHeader(row, kind, source, head);
    boolean whole = next.missing().isEmpty();
    Optional<OtherTable> unread =
        whole || OtherTable.hasDigit(row) || next.columns().isEmpty()
            ? Optional.empty()
            : otherUnder(row);
    if (!whole && unread.isEmpty()) {
      return false;
    }
    endCaption(true);
    rows.passOver(row.line(), "another header");
    if (!skippedForTitle(row)) {
      unread.ifPresentOrElse(this::skip, () -> adopt(next));
    }
    return true;
  }

  private boolean tookAsRemark(TableRow row) {
    if (tookAsCount(row) || tookAsTotal(row)) {
      return true;
    }
    String text = row.text();
    boolean alone = row.cells().contains(text);
    boolean noRow =
        alone
            || symbol(row).isEmpty()
            || row.cells().size() < header.reach()
            || NameNormalizer.key(text).isEmpty();
    if (noRow && NonDataLines.dates(text).stream().anyMatch(NonDataLines.Stated::surely)) {
      dateFrom(List.of(row));
      rows.passOver(row.line(), "a title");
    } else if (titles.stream().anyMatch(title -> title.text().equals(text))) {
      rows.passOver(row.line(), "the title again");
    } else if (noRow
        && ((NonDataLines.isFooter(text) && !hasQuantity(row))
            || (alone && NonDataLines.isProse(text)))) {
      rows.passOver(row.line(), "a remark");
    } else {
      return false;
    }
    return true;
  }

  private boolean hasQuantity(TableRow row) {
    return Stream.of(Column.QUANTITY, Column.LONG, Column.SHORT)
        .anyMatch(column -> NumberStyle.POINT.read(row.cell(header.index(column))) != null);
  }

  private boolean tookAsCount(TableRow row) {
    Long count = NonDataLines.count(row.text());
    // "Total positions,,,,120" sums the quantity, if that is where its number stands.
    if (count == null
        || (hasQuantity(row) && NameNormalizer.key(row.text()).startsWith("totalposition"))) {
      return false;
    }
    rows.controlCount(row.line(), count);
    return true;
  }

  /** A total without a symbol, or a total in place of the symbol and without a quantity. */
  private boolean tookAsTotal(TableRow row) {
    RawRow raw = header.read(row);
    String symbol = symbol(row);
    boolean named = !NonDataLines.isNoSymbol(symbol);
    if (named
        && (!NonDataLines.mentionsTotal(symbol)
            || !NonDataLines.mayBeLabel(symbol)
            || !raw.text(Column.ACCOUNT).isEmpty()
            || !raw.text(Column.QUANTITY).isEmpty())) {
      return false;
    }
    if (namesTerms(raw) || row.cells().stream().noneMatch(NonDataLines::mentionsTotal)) {
      return false;
    }
    boolean bare =
        row.cells().stream().anyMatch(NonDataLines::isBareTotal)
            && row.cells().size() <= Math.max(header.width(), usualWidth);
    rows.total(bare ? raw : new RawRow(row.line()));
    return true;
  }

  private static boolean namesTerms(RawRow raw) {
    return Stream.of(Column.EXPIRY, Column.PUT_CALL)
        .map(raw::text)
        .anyMatch(text -> !RowBuilder.isNothing(text) && !NonDataLines.mentionsTotal(text));
  }

  /** A cell too few or too many shifts the others, so such a row is rejected. */
  private boolean hasWrongWidth(TableRow row) {
    int width = row.cells().size();
    if (content.isSheet() || width == header.width()) {
      return false;
    }
    String cells = "has " + width + " cells where the header has " + header.width();
    boolean lacksHeaded = width < header.width() && !header.row().cell(width).isEmpty();
    if (lacksHeaded && !row.ended() && (width < header.reach() || width < usualWidth)) {
      throw content.cannotRead(row.line(), "the file is cut short: its last line " + cells);
    }
    boolean harmless =
        width < header.width() ? width >= header.reach() : hasOnlyTrailingDelimiters(row);
    if (!harmless) {
      rows.reject(row.line(), "the row " + cells + ": " + BadValueException.quote(row.text()));
    }
    return !harmless;
  }

  /**
   * An unquoted 1,020 adds a cell, which looks like a trailing delimiter if the last column may be
   * empty.
   */
  private boolean hasOnlyTrailingDelimiters(TableRow row) {
    return row.cells().stream().skip(header.width()).allMatch(String::isEmpty)
        && (row.cells().size() <= usualWidth
            || header.index(Column.QUANTITY) == header.width() - 1);
  }

  private String symbol(TableRow row) {
    return row.cell(header.index(Column.SYMBOL));
  }
}
