package org.exdate.console.view;

import java.util.List;

/** One page of a list. */
public record PageOf<T>(List<T> rows, int number, int total) {
  public static final int ROWS = 50;

  /** A number past the end gives the last page. */
  public static <T> PageOf<T> of(List<T> all, int asked) {
    int number = Math.max(1, Math.min(asked, (all.size() + ROWS - 1) / ROWS));
    return new PageOf<>(
        all.subList((number - 1) * ROWS, Math.min(all.size(), number * ROWS)), number, all.size());
  }

  public int first() {
    return (number - 1) * ROWS + 1;
  }

  public int last() {
    return first() + rows.size() - 1;
  }

  public boolean hasNext() {
    return last() < total;
  }
}
