package org.exdate.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table, in order. */
public final class Table<T> {
  private final List<Column<T>> columns;

  /** Together they write what the columns would, but find each part of a row only once. */
  private final List<BiConsumer<T, Cells>> writers;

  private Table(List<Column<T>> columns, List<BiConsumer<T, Cells>> writers) {
    this.columns = List.copyOf(columns);
    this.writers = new ArrayList<>(writers);
  }

  @SafeVarargs
  public static <T> Table<T> of(Column<T>... columns) {
    return new Table<T>(List.of(), List.of()).and(columns);
  }

  public List<Column<T>> columns() {
    return columns;
  }

  @SafeVarargs
  public final Table<T> and(Column<T>... more) {
    var all = new ArrayList<>(columns);
    var allWriters = new ArrayList<>(writers);
    for (Column<T> column : more) {
      all.add(column);
      allWriters.add(column.value());
    }
    return new Table<>(all, allWriters);
  }

  /** Adds the columns of a part of the row. */
  public <P> Table<T> and(Table<P> table, Function<T, @Nullable P> part) {
    var all = new ArrayList<>(columns);
    table.columns.forEach(column -> all.add(column.from(part)));
    var allWriters = new ArrayList<>(writers);
    allWriters.add((row, cells) -> table.write(part.apply(row), cells));
    return new Table<>(all, allWriters);
  }

  /** The columns of these names, in this order. */
  public Table<T> only(String... names) {
    List<Column<T>> chosen = Stream.of(names).map(this::column).toList();
    return new Table<>(chosen, chosen.stream().map(Column::value).toList());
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

  private Column<T> column(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no column is named " + name));
  }
}
