package org.exdate.feed;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.exdate.contract.Series;
import org.exdate.feed.content.TableRow;
import org.jspecify.annotations.Nullable;

/** One row's texts by column, as the file spells them. */
final class RawRow {
  private final long line;
  private final Map<Column, String> texts = new EnumMap<>(Column.class);
  private final Set<Column> exact = EnumSet.noneOf(Column.class);
  private Series.@Nullable Kind kind;

  RawRow(long line) {
    this.line = line;
  }

  /** Null stands for an empty cell. */
  RawRow put(Column column, @Nullable String text) {
    texts.put(column, text == null ? "" : TableRow.trim(text));
    exact.remove(column);
    return this;
  }

  /** A number that needs no style, such as one with implied decimals. */
  RawRow putNumber(Column column, BigDecimal number) {
    texts.put(column, number.toPlainString());
    exact.add(column);
    return this;
  }

  /** A cell of a table; index -1 stands for an empty cell. */
  RawRow put(Column column, TableRow row, int index) {
    put(column, row.cell(index));
    if (index >= 0 && row.numberCells().get(index)) {
      exact.add(column);
    }
    return this;
  }

  /** An exchange's name, where it settles the market. Brokers name many that do not. */
  RawRow putKnownMarket(String exchange) {
    return exchange.isEmpty() || Venues.named(exchange) == null
        ? this
        : put(Column.MARKET, exchange);
  }

  /** What the file says that the row holds. An option that lacks its terms is then no share. */
  RawRow ofKind(Series.@Nullable Kind stated) {
    kind = stated;
    return this;
  }

  Series.@Nullable Kind kind() {
    return kind;
  }

  long line() {
    return line;
  }

  String text(Column column) {
    return texts.getOrDefault(column, "");
  }

  /** Whether a point in the text is a decimal point, whatever the column's style. */
  boolean isExact(Column column) {
    return exact.contains(column);
  }
}
