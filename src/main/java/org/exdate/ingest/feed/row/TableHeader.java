package org.exdate.ingest.feed.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.CashLines;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.TableKind;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.source.SourceSettings;

/** Which cell of a table's rows holds which column. */
public final class TableHeader {

  private static final String UNIT =
      "\\((?:[A-Z]{3}|[$€£]|(?i:net|contracts|lots|shares|c/p|p/c))\\)";

  /** Headings under which a file may give a company's name as well as its ticker. */
  private static final List<String> VAGUE =
      List.of("instrument", "contract", "security", "product", "stock");

  private static final List<String> NAMES =
      List.of(
          "description",
          "securitydescription",
          "securityname",
          "instrumentname",
          "investmentname",
          "name",
          "product");
  private static final List<String> CLASSES =
      List.of(
          "assetclass",
          "assetcategory",
          "assettype",
          "securitytype",
          "sectype",
          "instrumenttype",
          "producttype",
          "type");
  private static final Set<String> ON_FUTURE =
      Set.of(
          "fop",
          "fsfop",
          "oof",
          "futureoption",
          "futuresoption",
          "futuresoptions",
          "optiononfuture",
          "optionsonfutures");

  private final TableRow row;
  private final boolean holdsNames;
  private final int classIndex;
  private final int nameIndex;
  private final TableKind kind;
  private final List<String> keys;
  private final Map<Column, Integer> indexes = new EnumMap<>(Column.class);

  /** Reads the row as a header. {@link #missing} tells whether it really is one. */
  public TableHeader(TableRow row, TableKind kind, SourceSettings source, List<TableRow> sample) {
    this.row = row;
    this.kind = kind;
    this.keys = row.cells().stream().map(NameNormalizer::key).toList();

    source.columns().forEach(this::bindMapped);
    for (Column column : kind.columns()) {
      column.headings().forEach(heading -> bind(column, keys.indexOf(heading)));
    }
    for (int index = 0; index < keys.size(); index++) {
      bindWithUnit(index);
    }
    bind(kind.date(), keys.indexOf("date"));
    classIndex = firstOf(CLASSES);
    nameIndex = firstOf(NAMES);
    boolean identified = has(Column.ISIN) || has(Column.CUSIP);
    if (identified && !has(Column.SYMBOL)) {
      // An option's name is its contract, which its identifier would hide.
      bind(Column.SYMBOL, has(Column.EXPIRY) ? -1 : nameIndex);
      indexes.putIfAbsent(Column.SYMBOL, index(has(Column.ISIN) ? Column.ISIN : Column.CUSIP));
    }
    holdsNames = identified && !source.columns().containsKey(Column.SYMBOL) && showsNames(sample);
    for (int index = 0; index < keys.size() && missing().isEmpty(); index++) {
      if (!indexes.containsValue(index)) {
        bindByValues(index, sample);
      }
    }
  }

  private int firstOf(List<String> headings) {
    return headings.stream()
        .mapToInt(keys::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private boolean showsNames(List<TableRow> sample) {
    int symbol = index(Column.SYMBOL);
    return (symbol == nameIndex && !VAGUE.contains(keys.get(symbol)))
        || (VAGUE.contains(keys.get(symbol))
            && sample.stream()
                .filter(below -> below.line() > row.line() && isFilled(below))
                .map(below -> below.cell(symbol))
                .anyMatch(text -> Tickers.isName(text) || text.matches("\\p{Lu}\\p{Ll}+")));
  }

  /** Whether the symbol's column holds companies' names, so that one word there is no ticker. */
  public boolean holdsNames() {
    return holdsNames;
  }

  /** The holding's name or description; empty if the table has none. */
  public String name(TableRow cells) {
    return cells.cell(nameIndex);
  }

  /** The place of the name or description; -1 if the table has none beside its symbol. */
  int nameIndex() {
    return nameIndex == index(Column.SYMBOL) ? -1 : nameIndex;
  }

  /** The place of the class of asset; -1 if the table has none. */
  int classIndex() {
    return classIndex;
  }

  static boolean saysOnFuture(String assetClass) {
    return ON_FUTURE.contains(NameNormalizer.key(assetClass));
  }

  /** Under "Type", Cash may only say that the account has no margin. */
  public boolean isCash(TableRow cells, RawRow raw) {
    return CashLines.isCash(
        raw,
        cells.cell(holdsNames ? index(Column.SYMBOL) : nameIndex),
        classIndex == keys.indexOf("type") ? "" : cells.cell(classIndex));
  }

  private void bindMapped(Column column, String heading) {
    int exact = row.cells().indexOf(heading);
    bind(
        column,
        exact >= 0 || NameNormalizer.key(heading).isEmpty()
            ? exact
            : keys.indexOf(NameNormalizer.key(heading)));
  }

  /** Such as "Strike (USD)". */
  private void bindWithUnit(int index) {
    String heading = row.cell(index);
    int bracket = heading.indexOf('(');
    if (bracket > 0 && heading.substring(bracket).matches(UNIT)) {
      String key = NameNormalizer.key(heading.substring(0, bracket));
      kind.columns().stream()
          .filter(column -> column.headings().contains(key))
          .forEach(column -> bind(column, index));
    }
  }

  /** Left unread, such a column would turn options into futures, or shorts into longs. */
  private void bindByValues(int index, List<TableRow> sample) {
    Set<String> words =
        sample.stream()
            .filter(below -> below.line() > row.line() && isFilled(below))
            .map(below -> NameNormalizer.key(below.cell(index)))
            .collect(Collectors.toSet());
    String key = keys.get(index);
    boolean rights =
        words.contains("call")
            || words.contains("put")
            || words.containsAll(List.of("c", "p"))
            || (key.equals("type")
                && has(Column.STRIKE)
                && (words.contains("c") || words.contains("p")));
    if (rights && has(Column.EXPIRY)) {
      bind(Column.PUT_CALL, index);
    }
    words.remove("");
    boolean sides =
        (!words.isEmpty() && Set.of("long", "short", "buy", "sell").containsAll(words))
            || (key.equals("action")
                && !Collections.disjoint(words, Set.of("buy", "sell", "b", "s")));
    // "Long" and "Short" are also holding periods.
    if (sides && !key.matches(".*(?:term|period|gain).*")) {
      bind(Column.SIDE, index);
    }
  }

  private void bind(Column column, int index) {
    boolean free = index >= 0 && !has(column) && !indexes.containsValue(index);
    if (free && kind.columns().contains(column)) {
      indexes.put(column, index);
    }
  }

  /** The required columns that are absent. */
  public List<Column> missing() {
    boolean gross = has(Column.LONG) && has(Column.SHORT);
    return kind.required().stream()
        .filter(column -> !has(column) && !(column == Column.QUANTITY && gross))
        .toList();
  }

  /** What keeps the rows from being read safely, although the required columns are there. */
  public Optional<String> fault(SourceSettings source) {
    for (Column column : columns()) {
      String heading = row.cell(index(column));
      if (row.cells().stream().filter(heading::equalsIgnoreCase).count() > 1) {
        return Optional.of(
            "two columns are headed " + BadValueException.quote(heading) + "; rename one");
      }
    }
    for (var mapped : source.columns().entrySet()) {
      if (kind.columns().contains(mapped.getKey())
          && !keys.contains(NameNormalizer.key(mapped.getValue()))) {
        return Optional.of(
            "the setting \"columns\" names the heading "
                + BadValueException.quote(mapped.getValue())
                + " for "
                + mapped.getKey()
                + ", but the header lacks it");
      }
    }
    return Optional.empty();
  }

  public TableRow row() {
    return row;
  }

  public int width() {
    return keys.size();
  }

  public Set<Column> columns() {
    return indexes.keySet();
  }

  public boolean has(Column column) {
    return index(column) >= 0;
  }

  /** -1 for a column that the table lacks. */
  public int index(Column column) {
    return indexes.getOrDefault(column, -1);
  }

  /** The places of the cells that no column takes. */
  public List<Integer> unread() {
    return IntStream.range(0, width())
        .filter(index -> !indexes.containsValue(index))
        .boxed()
        .toList();
  }

  /** How many cells a row needs in order to reach every column that is read. */
  public int reach() {
    return Collections.max(indexes.values()) + 1;
  }

  public RawRow read(TableRow cells) {
    var raw = new RawRow(cells.line());
    for (Column column : columns()) {
      raw.put(column, cells, index(column));
    }
    String symbol = raw.text(Column.SYMBOL);
    if (holdsNames
        && !raw.hasTerms()
        && Tickers.isTicker(symbol)
        && symbol.chars().noneMatch(Character::isDigit)) {
      raw.put(Column.SYMBOL, "");
    }
    // A delivery of shares may name the option that was assigned.
    raw.labelled(kind == TableKind.POSITIONS ? cells.cell(nameIndex()) : "")
        .ofClass(cells.cell(classIndex));
    return classIndex >= 0 && saysOnFuture(cells.cell(classIndex)) ? raw.onFuture() : raw;
  }

  /**
   * Whether the row has a symbol or an identifier, and a digit where its quantity, price or date
   * belongs.
   */
  public boolean isFilled(TableRow cells) {
    if (NonDataLines.isNoSymbol(cells.cell(index(Column.SYMBOL)))
        && !hasDigit(cells, Column.ISIN)
        && !hasDigit(cells, Column.CUSIP)) {
      return false;
    }
    Column value = kind.required().get(kind.required().size() - 1);
    return hasDigit(cells, value) || hasDigit(cells, Column.LONG) || hasDigit(cells, Column.SHORT);
  }

  private boolean hasDigit(TableRow cells, Column column) {
    return cells.cell(index(column)).chars().anyMatch(Character::isDigit);
  }

  /** A quick test that is never true where {@link #isFilled} would find no quantity. */
  public boolean hasSimpleQuantity(CellRanges ranges, int line) {
    return isPlain(ranges, line, Column.QUANTITY)
        || isPlain(ranges, line, Column.LONG)
        || isPlain(ranges, line, Column.SHORT);
  }

  private boolean isPlain(CellRanges ranges, int line, Column column) {
    return FastNumber.ofCell(ranges, line, index(column)) != PositionBatch.NO_NUMBER;
  }

  /** A line each for the columns that are read and for those that are not. */
  public List<String> choices() {
    var read = new StringJoiner(", ", "columns: ", "");
    var unread = new ArrayList<>(row.cells());
    for (Column column : columns()) {
      String heading = row.cell(index(column));
      read.add(
          heading.equals(column.toString())
              ? heading
              : column + " = " + BadValueException.quote(heading));
      unread.remove(heading);
    }
    unread.removeIf(String::isEmpty);
    return unread.isEmpty()
        ? List.of(read.toString())
        : List.of(
            read.toString(),
            "columns not read: "
                + String.join(", ", unread.stream().map(BadValueException::quote).toList()));
  }
}
