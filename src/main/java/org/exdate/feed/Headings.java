package org.exdate.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.feed.content.TableRow;

/**
 * The header of a broker's export, which finds cells by heading: in lower case, letters and digits
 * only.
 */
final class Headings {
  private final List<String> keys;

  Headings(TableRow header) {
    var all = new ArrayList<>(header.cells().stream().map(Letters::key).toList());
    while (!all.isEmpty() && all.get(all.size() - 1).isEmpty()) {
      all.remove(all.size() - 1);
    }
    this.keys = all;
  }

  boolean hasAny(String... headings) {
    return index(headings) >= 0;
  }

  /** A table with such a column of its own is not the broker's, however like it looks. */
  boolean lacks(Column... columns) {
    return Stream.of(columns)
        .flatMap(column -> column.headings().stream())
        .noneMatch(keys::contains);
  }

  /** The place of the first of these headings that is there; -1 if none is. */
  int index(String... headings) {
    for (String heading : headings) {
      if (keys.contains(heading)) {
        return keys.indexOf(heading);
      }
    }
    return -1;
  }

  /** Not counting trailing delimiters. */
  int width() {
    return keys.size();
  }
}
