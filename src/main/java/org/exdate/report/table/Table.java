package org.exdate.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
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

  /** Adds the columns of a part of the row. */
  public <P> Table<T> and(Table<P> table, Function<T, @Nullable P> part) {
    var all = new ArrayList<>(columns);
    table.columns.forEach(column -> all.add(column.from(part)));
    return new Table<>(all);
  }
}
