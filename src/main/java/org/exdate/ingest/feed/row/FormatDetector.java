package org.exdate.ingest.feed.row;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.content.ParsedValueCache;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A pass over a whole file that notes which styles of number and date each column shows. */
public final class FormatDetector implements RawRowSink {
  private static final int MOST_DATES_KEPT = 100_000;
  private static final List<DateOrder> ORDERS = List.of(DateOrder.values());

  private final Evidence<NumberStyle> numbers = new Evidence<>();
  private final Evidence<DateOrder> dates = new Evidence<>();

  /** The columns that have a whole number without any mark, such as 5. */
  private final Set<Column> bare = EnumSet.noneOf(Column.class);

  private final Map<String, Optional<DateOrder>> orders = new HashMap<>();

  /** For each column, the styles that its values prove, each with the first value to do so. */
  static final class Evidence<S> {
    private final Map<Column, Map<S, String>> byColumn = new EnumMap<>(Column.class);

    Map<S, String> in(Column column) {
      return byColumn.getOrDefault(column, Map.of());
    }

    Set<S> anywhere() {
      var valueFormats = new HashSet<S>();
      byColumn.values().forEach(shown -> valueFormats.addAll(shown.keySet()));
      return valueFormats;
    }

    private void note(Column column, @Nullable S style, String text, long line) {
      if (style != null && !in(column).containsKey(style)) {
        byColumn
            .computeIfAbsent(column, key -> new LinkedHashMap<>())
            .put(style, BadValueException.quote(text) + " on line " + line);
      }
    }
  }

  /** Makes the pass when first asked, and only once. */
  public static Supplier<FormatDetector> whenNeeded(Format format, Content content) {
    return new Supplier<>() {
      private @Nullable FormatDetector made;

      @Override
      public synchronized FormatDetector get() {
        if (made == null) {
          made = of(format, content);
        }
        return made;
      }
    };
  }

  private static FormatDetector of(Format format, Content content) {
    try {
      var detector = new FormatDetector();
      format.read(content, detector);
      return detector;
    } catch (IOException e) {
      throw UnreadableException.naming(content.name(), e);
    }
  }

  Evidence<NumberStyle> numbers() {
    return numbers;
  }

  boolean hasBareNumber(Column column) {
    return bare.contains(column);
  }

  Evidence<DateOrder> dates() {
    return dates;
  }

  @Override
  public void add(RawRow row) {
    for (Column column : Column.values()) {
      String text = row.text(column);
      if (text.isEmpty() || row.isExact(column) || column.holds() == Column.Holds.TEXT) {
        continue;
      }
      if (column.holds() == Column.Holds.DATE) {
        dates.note(column, orderShownBy(text).orElse(null), text, row.line());
      } else {
        numbers.note(column, NumberStyle.shownBy(text), text, row.line());
        if (!bare.contains(column) && text.matches("[-+]?[1-9]\\d*")) {
          bare.add(column);
        }
      }
    }
  }

  @Override
  public void fileDate(long line, String date) {
    add(new RawRow(line).put(Column.AS_OF, date));
  }

  private Optional<DateOrder> orderShownBy(String text) {
    if (orders.size() > MOST_DATES_KEPT) {
      orders.clear();
    }
    return orders.computeIfAbsent(text, key -> Optional.ofNullable(DateText.orderShownBy(key)));
  }

  /** Skips the rows that cannot reveal a style that is not known yet. */
  @Override
  public FastRowHandler fastHandler(TableHeader header) {
    Column[] styled =
        header.columns().stream()
            .filter(column -> column.holds() != Column.Holds.TEXT)
            .toArray(Column[]::new);
    var shownOrders =
        new ParsedValueCache(text -> orderShownBy(text).map(ORDERS::indexOf).orElse(-1));
    return FastRowHandler.rowByRow(
        (ranges, row) -> {
          for (Column column : styled) {
            int cell = header.index(column);
            boolean known =
                ranges.isEmpty(row, cell)
                    || (column.holds() == Column.Holds.DATE
                        ? isKnownOrder(column, (int) shownOrders.ofCell(ranges, row, cell))
                        : isKnownNumber(
                            column,
                            ranges.bytes(),
                            ranges.start(row, cell),
                            ranges.end(row, cell)));
            if (!known) {
              return false;
            }
          }
          return header.hasSimpleQuantity(ranges, row);
        });
  }

  private boolean isKnownOrder(Column column, int order) {
    return order < 0 || dates.in(column).containsKey(ORDERS.get(order));
  }

  private boolean isKnownNumber(Column column, byte[] bytes, int start, int end) {
    long number = FastNumber.millionths(bytes, start, end);
    return number != PositionBatch.NO_NUMBER
        && (number == 0 || bare.contains(column) || FastNumber.hasPoint(bytes, start, end))
        && (numbers.in(column).containsKey(NumberStyle.POINT)
            || !FastNumber.hasPoint(bytes, start, end)
            || FastNumber.mayGroup(bytes, start, end));
  }
}
