package org.exdate.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table, in order. */
public record Table<T>(List<Column<T>> columns) {

  public Table {
    columns = List.copyOf(columns);
  }

  @SafeVarargs
  public static <T> Table<T> of(Column<T>... columns) {
    return new Table<T>(List.of()).and(columns);
  }

  @SafeVarargs
  public final Table<T> and(Column<T>... more) {
    var all = new ArrayList<>(columns);
    Collections.addAll(all, more);
    return new Table<>(all);
  }

  /** The columns of these names, in this order. */
  public Table<T> only(String... names) {
    return new Table<>(Stream.of(names).map(this::column).toList());
  }

  private Column<T> column(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no column is named " + name));
  }

  /** Adds the columns of a part of the row. */
  public <P> Table<T> and(Table<P> table, Function<T, @Nullable P> part) {
    var all = new ArrayList<>(columns);
    table.columns.forEach(column -> all.add(column.from(part)));
    return new Table<>(all);
  }
}
