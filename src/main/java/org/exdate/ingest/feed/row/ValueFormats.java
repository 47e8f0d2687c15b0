package org.exdate.ingest.feed.row;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.ingest.content.DelimitedText;
import org.exdate.ingest.content.Table;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.SourceSettings;

/**
 * Reads numbers and dates in the style of their column. The whole file is scanned for that style
 * only when a value is ambiguous.
 */
public final class ValueFormats {
  private static final int MOST_DATES_KEPT = 100_000;

  /** What the kind of file suggests about 1.200 and 1,200, where no value in it decides. */
  public enum Hint {
    /** Commas separate the cells, so they are not the decimal mark. */
    DECIMAL_POINT,
    /** Semicolons separate the cells, which is usual with either decimal mark. */
    EITHER,
    NONE;

    public static Hint of(Table table) {
      char delimiter = table instanceof DelimitedText text ? text.delimiter() : ' ';
      return delimiter == ',' ? DECIMAL_POINT : delimiter == ';' ? EITHER : NONE;
    }
  }

  private record Dated(Column column, String text) {}

  private final Format format;
  private final SourceSettings source;
  private final Hint hint;
  private final Set<LocalDate> likelyDays;
  private final Supplier<FormatDetector> detector;
  private final Map<Dated, LocalDate> days = new HashMap<>();
  private final Map<Column, String> chosen = new EnumMap<>(Column.class);

  public ValueFormats(Format format, Hint hint, InputFile file, Supplier<FormatDetector> detector) {
    this.format = format;
    source = file.source();
    likelyDays = file.likelyDays();
    this.hint = hint;
    this.detector = detector;
  }

  List<String> choices() {
    return chosen.entrySet().stream().map(each -> each.getKey() + ": " + each.getValue()).toList();
  }

  BigDecimal number(Column column, String text) {
    NumberStyle fixed = source.numbers() != null ? source.numbers() : format.numbers();
    if (fixed != null) {
      return number(column, text, fixed);
    }
    BigDecimal withPoint = NumberStyle.POINT.read(text);
    if (withPoint != null && text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return withPoint;
    }
    if (NumberStyle.COMMA.read(text) == null) {
      return exactNumber(column, text);
    }
    NumberStyle style = numberStyle(column, text);
    chosen.put(column, style == NumberStyle.POINT ? "decimal point" : "decimal comma");
    return number(column, text, style);
  }

  private static BigDecimal number(Column column, String text, NumberStyle style) {
    BigDecimal number = style.read(text);
    if (number == null) {
      String detail = NumberStyle.shownBy(text) == null ? "" : " with a decimal " + style;
      throw new BadValueException(column, text, "is not a number" + detail);
    }
    return number;
  }

  static BigDecimal exactNumber(Column column, String text) {
    return number(column, text, NumberStyle.POINT);
  }

  private NumberStyle numberStyle(Column column, String text) {
    String remedy = "set \"numbers: point\" or \"numbers: comma\" for this file under \"sources\"";
    Map<NumberStyle, String> own = detector.get().numbers().in(column);
    if (own.size() > 1) {
      throw mixed(column, text, own, remedy);
    }
    Set<NumberStyle> shown = own.isEmpty() ? detector.get().numbers().anywhere() : own.keySet();
    boolean count = column.holds() == Column.Holds.COUNT;
    // A count of 1,200 and a strike of 12.125 are usual; a count of 1.2 and a strike of 12,125 are
    // not.
    boolean usualWithPoint = count == text.contains(",");
    if (shown.size() == 1) {
      NumberStyle style = shown.iterator().next();
      // A stray comma in another column must not make a strike of 135.000 a thousand times larger.
      boolean implausible =
          style == NumberStyle.COMMA && !count && usualWithPoint && hint == Hint.DECIMAL_POINT;
      // Who writes 5 for five has no cause to write 10.000 for ten, whatever the prices look like.
      boolean padded =
          count
              && hint == Hint.EITHER
              && usualWithPoint == (style == NumberStyle.COMMA)
              && text.matches(".*0\\D*")
              && detector.get().hasBareNumber(column);
      if (!own.isEmpty() || !(implausible || padded)) {
        return style;
      }
    } else if (shown.isEmpty()
        && (hint == Hint.DECIMAL_POINT || (hint == Hint.NONE && usualWithPoint))) {
      return NumberStyle.POINT;
    }
    throw new BadValueException(
        column,
        text,
        "may have decimals or thousands, and the file does not tell which; " + remedy);
  }

  LocalDate day(Column column, String text) {
    if (days.size() > MOST_DATES_KEPT) {
      days.clear();
    }
    return days.computeIfAbsent(new Dated(column, text), key -> readDay(column, text));
  }

  private LocalDate readDay(Column column, String text) {
    LocalDate monthFirst = DateText.day(text, DateOrder.MDY);
    if (Objects.equals(monthFirst, DateText.day(text, DateOrder.DMY))) {
      if (monthFirst == null) {
        String serial =
            text.matches("[3-6]\\d{4}")
                ? "; if it is a spreadsheet's count of days, format the column as dates"
                : "";
        throw new BadValueException(column, text, "is not a date" + serial);
      }
      return monthFirst;
    }
    DateOrder order = dateOrder(column, text);
    LocalDate day = DateText.day(text, order);
    if (day == null) {
      throw new BadValueException(column, text, "is not a date in the order " + order);
    }
    if (order == DateOrder.DMY && source.dates() == null && text.matches("\\d\\d-\\d\\d-\\d\\d")) {
      throw new BadValueException(
          column,
          text,
          "may start with the day or the year; write the year in full, or set \"dates: DMY\" for this file under \"sources\"");
    }
    chosen.put(column, order == DateOrder.MDY ? "month first" : "day first");
    return day;
  }

  private DateOrder dateOrder(Column column, String text) {

    String remedy = "set \"dates: MDY\" or \"dates: DMY\" for this file under \"sources\"";
    Map<DateOrder, String> own = detector.get().dates().in(column);
    if (own.size() == 1) {
      return own.keySet().iterator().next();
    }
    if (source.dates() != null) {
      return source.dates();
    }
    if (own.size() > 1) {
      throw mixed(column, text, own, remedy);
    }
    Set<DateOrder> shown = detector.get().dates().anywhere();
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    if (format.dates() != null) {
      return format.dates();
    }
    List<DateOrder> likely =
        Stream.of(DateOrder.values())
            .filter(
                order ->
                    Optional.ofNullable(DateText.day(text, order))
                        .filter(likelyDays::contains)
                        .isPresent())
            .toList();
    if (likely.size() == 1 && (column == Column.AS_OF || column == Column.TRADE_DATE)) {
      return likely.get(0);
    }
    throw new BadValueException(
        column,
        text,
        "may have the month or the day first, and the file does not tell which; " + remedy);
  }

  private static BadValueException mixed(
      Column column, String text, Map<?, String> shown, String remedy) {
    String examples = String.join(" and ", shown.values());
    return new BadValueException(
        column, text, "is in a column that mixes two styles (" + examples + "); " + remedy);
  }
}
