package org.exdate.feed;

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
import org.exdate.contract.PlainBatch;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.TableRow;

/** Which cell of a table's rows holds which column. */
final class Header {

  private static final String UNIT =
      "\\((?:[A-Z]{3}|[$€£]|(?i:net|contracts|lots|shares|c/p|p/c))\\)";

  private final TableRow row;
  private final Subject subject;
  private final List<String> keys;
  private final Map<Column, Integer> indexes = new EnumMap<>(Column.class);

  /** Takes the row for a header, which {@link #missing} may show that it is not. */
  Header(TableRow row, Subject subject, SourceSettings source, List<TableRow> sample) {
    this.row = row;
    this.subject = subject;
    this.keys = row.cells().stream().map(Letters::key).toList();

    source.columns().forEach(this::bindMapped);
    for (Column column : subject.columns()) {
      column.headings().forEach(heading -> bind(column, keys.indexOf(heading)));
    }
    for (int index = 0; index < keys.size(); index++) {
      bindWithUnit(index);
    }
    bind(subject.date(), keys.indexOf("date"));
    for (int index = 0; index < keys.size() && missing().isEmpty(); index++) {
      if (!indexes.containsValue(index)) {
        bindByValues(index, sample);
      }
    }
  }

  private void bindMapped(Column column, String heading) {
    int exact = row.cells().indexOf(heading);
    bind(
        column,
        exact >= 0 || Letters.key(heading).isEmpty() ? exact : keys.indexOf(Letters.key(heading)));
  }

  /** Such as "Strike (USD)". */
  private void bindWithUnit(int index) {
    String heading = row.cell(index);
    int bracket = heading.indexOf('(');
    if (bracket > 0 && heading.substring(bracket).matches(UNIT)) {
      String key = Letters.key(heading.substring(0, bracket));
      subject.columns().stream()
          .filter(column -> column.headings().contains(key))
          .forEach(column -> bind(column, index));
    }
  }

  /** Left unread, such a column would turn options into futures, or shorts into longs. */
  private void bindByValues(int index, List<TableRow> sample) {
    Set<String> words =
        sample.stream()
            .filter(below -> below.line() > row.line() && isFilled(below))
            .map(below -> Letters.key(below.cell(index)))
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
    if (free && subject.columns().contains(column)) {
      indexes.put(column, index);
    }
  }

  /** The required columns that are absent. */
  List<Column> missing() {
    boolean gross = has(Column.LONG) && has(Column.SHORT);
    return subject.required().stream()
        .filter(column -> !has(column) && !(column == Column.QUANTITY && gross))
        .toList();
  }

  /** What keeps the rows from being read safely, although the required columns are there. */
  Optional<String> fault(SourceSettings source) {
    for (Column column : columns()) {
      String heading = row.cell(index(column));
      if (row.cells().stream().filter(heading::equalsIgnoreCase).count() > 1) {
        return Optional.of(
            "two columns are headed " + BadValueException.quote(heading) + "; rename one");
      }
    }
    for (var mapped : source.columns().entrySet()) {
      if (subject.columns().contains(mapped.getKey())
          && !keys.contains(Letters.key(mapped.getValue()))) {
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

  TableRow row() {
    return row;
  }

  int width() {
    return keys.size();
  }

  Set<Column> columns() {
    return indexes.keySet();
  }

  boolean has(Column column) {
    return index(column) >= 0;
  }

  /** -1 for a column that the table lacks. */
  int index(Column column) {
    return indexes.getOrDefault(column, -1);
  }

  /** The places of the cells that no column takes. */
  List<Integer> unread() {
    return IntStream.range(0, width())
        .filter(index -> !indexes.containsValue(index))
        .boxed()
        .toList();
  }

  /** How many cells a row needs in order to reach every column that is read. */
  int reach() {
    return Collections.max(indexes.values()) + 1;
  }

  RawRow read(TableRow cells) {
    var raw = new RawRow(cells.line());
    for (Column column : columns()) {
      raw.put(column, cells, index(column));
    }
    return raw;
  }

  /** Whether the row has a symbol, and a digit where its quantity, price or date belongs. */
  boolean isFilled(TableRow cells) {
    if (Remarks.isNoSymbol(cells.cell(index(Column.SYMBOL)))) {
      return false;
    }
    Column value = subject.required().get(subject.required().size() - 1);
    return hasDigit(cells, value) || hasDigit(cells, Column.LONG) || hasDigit(cells, Column.SHORT);
  }

  private boolean hasDigit(TableRow cells, Column column) {
    return cells.cell(index(column)).chars().anyMatch(Character::isDigit);
  }

  /** True only of rows that {@link #isFilled} would find to have a quantity. */
  boolean hasPlainQuantity(Fields fields, int line) {
    return isPlain(fields, line, Column.QUANTITY)
        || isPlain(fields, line, Column.LONG)
        || isPlain(fields, line, Column.SHORT);
  }

  private boolean isPlain(Fields fields, int line, Column column) {
    return PlainNumber.ofCell(fields, line, index(column)) != PlainBatch.NO_NUMBER;
  }

  /** A line each for the columns that are read and for those that are not. */
  List<String> choices() {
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
