package org.exdate.report.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table of {@code T}.
 *
 * @param name its heading in CSV
 * @param heading its heading for people
 * @param width in characters
 * @param choices the only values that people may type into it; empty where any will do
 */
public record ReportColumn<T>(
    String name,
    String heading,
    CellFormat cellFormat,
    int width,
    List<String> choices,
    BiConsumer<T, Cells> value) {

  private static final int NUMBER_WIDTH = 12;

  public static <T> ReportColumn<T> text(String name, int width, Function<T, String> value) {
    return of(name, CellFormat.TEXT, width, (row, cells) -> cells.text(value.apply(row)));
  }

  public static <T> ReportColumn<T> prose(String name, int width, Function<T, String> value) {
    return text(name, width, value).looking(CellFormat.PROSE);
  }

  /** The text form of a value that may be missing. */
  public static <T> ReportColumn<T> label(
      String name, int width, Function<T, @Nullable Object> value) {
    return text(name, width, row -> Objects.toString(value.apply(row), ""));
  }

  public static <T> ReportColumn<T> yesNo(String name, Predicate<T> value) {
    return text(name, NUMBER_WIDTH, row -> value.test(row) ? "yes" : "no");
  }

  public static <T> ReportColumn<T> number(String name, Function<T, @Nullable BigDecimal> value) {
    return of(
        name,
        CellFormat.NUMBER,
        NUMBER_WIDTH,
        (row, cells) -> {
          BigDecimal number = value.apply(row);
          if (number == null) {
            cells.text("");
          } else {
            cells.number(number);
          }
        });
  }

  public static <T> ReportColumn<T> price(String name, Function<T, @Nullable BigDecimal> value) {
    return ReportColumn.<T>number(name, value).looking(CellFormat.PRICE);
  }

  public static <T> ReportColumn<T> count(String name, ToLongFunction<T> value) {
    return number(name, row -> BigDecimal.valueOf(value.applyAsLong(row)));
  }

  public static <T> ReportColumn<T> date(String name, Function<T, @Nullable LocalDate> value) {
    return of(
        name,
        CellFormat.DATE,
        NUMBER_WIDTH,
        (row, cells) -> {
          LocalDate date = value.apply(row);
          if (date == null) {
            cells.text("");
          } else {
            cells.date(date);
          }
        });
  }

  private static <T> ReportColumn<T> of(
      String name, CellFormat cellFormat, int width, BiConsumer<T, Cells> value) {
    String heading = Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    return new ReportColumn<>(name, heading, cellFormat, width, List.of(), value);
  }

  public ReportColumn<T> headed(String newHeading) {
    return new ReportColumn<>(name, newHeading, cellFormat, width, choices, value);
  }

  public ReportColumn<T> looking(CellFormat newCellFormat) {
    return new ReportColumn<>(name, heading, newCellFormat, width, choices, value);
  }

  public ReportColumn<T> wide(int newWidth) {
    return new ReportColumn<>(name, heading, cellFormat, newWidth, choices, value);
  }

  public ReportColumn<T> offering(List<String> newChoices) {
    return new ReportColumn<>(name, heading, cellFormat, width, newChoices, value);
  }

  /** This column in a table of larger rows; empty where a row has no such part. */
  public <U> ReportColumn<U> from(Function<U, @Nullable T> part) {
    return new ReportColumn<>(
        name,
        heading,
        cellFormat,
        width,
        choices,
        (row, cells) -> {
          T inner = part.apply(row);
          if (inner == null) {
            cells.text("");
          } else {
            value.accept(inner, cells);
          }
        });
  }

  public void write(T row, Cells cells) {
    value.accept(row, cells);
  }
}
