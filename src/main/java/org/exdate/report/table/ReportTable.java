package org.exdate.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table, in order. */
public final class ReportTable<T> {
  private final List<ReportColumn<T>> columns;

  /** They write the same cells as the columns would, but look up each part of a row only once. */
  private final List<BiConsumer<T, Cells>> writers;

  private ReportTable(List<ReportColumn<T>> columns, List<BiConsumer<T, Cells>> writers) {
    this.columns = List.copyOf(columns);
    this.writers = new ArrayList<>(writers);
  }

  @SafeVarargs
  public static <T> ReportTable<T> of(ReportColumn<T>... columns) {
    return new ReportTable<T>(List.of(), List.of()).and(columns);
  }

  public List<ReportColumn<T>> columns() {
    return columns;
  }

  @SafeVarargs
  public final ReportTable<T> and(ReportColumn<T>... more) {
    var all = new ArrayList<>(columns);
    var allWriters = new ArrayList<>(writers);
    for (ReportColumn<T> column : more) {
      all.add(column);
      allWriters.add(column.value());
    }
    return new ReportTable<>(all, allWriters);
  }

  /** Adds the columns of a part of the row. */
  public <P> ReportTable<T> and(ReportTable<P> table, Function<T, @Nullable P> part) {
    var all = new ArrayList<>(columns);
    table.columns.forEach(column -> all.add(column.from(part)));
    var allWriters = new ArrayList<>(writers);
    allWriters.add((row, cells) -> table.write(part.apply(row), cells));
    return new ReportTable<>(all, allWriters);
  }

  /** The columns of these names, in this order. */
  public ReportTable<T> only(String... names) {
    List<ReportColumn<T>> chosen = Stream.of(names).map(this::column).toList();
    return new ReportTable<>(chosen, chosen.stream().map(ReportColumn::value).toList());
  }

  /** Writes a row's cells, or empty ones for none. */
  void write(@Nullable T row, Cells cells) {
    if (row == null) {
      columns.forEach(column -> cells.text(""));
      return;
    }
    for (int i = 0; i < writers.size(); i++) {
      writers.get(i).accept(row, cells);
    }
  }

  private ReportColumn<T> column(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no column is named " + name));
  }
}
