package org.exdate.ingest.feed.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;

/**
 * The header of a broker's export, which finds cells by heading: in lower case, letters and digits
 * only.
 */
public final class BrokerExportHeader {
  private final TableRow row;
  private final List<String> keys;

  BrokerExportHeader(TableRow header) {
    var all = new ArrayList<>(header.cells().stream().map(NameNormalizer::key).toList());
    while (!all.isEmpty() && all.get(all.size() - 1).isEmpty()) {
      all.remove(all.size() - 1);
    }
    this.keys = all;
    this.row = header;
  }

  /** What the table lists, if the row heads orders, trades or the like. */
  public Optional<OtherTable> other() {
    boolean mayHead = hasAny("symbol", "quantity", "qty", "shares") && !OtherTable.hasDigit(row);
    return mayHead ? OtherTable.under(row, List.of()) : Optional.empty();
  }

  public boolean hasAll(String... headings) {
    return keys.containsAll(List.of(headings));
  }

  public boolean hasAny(String... headings) {
    return index(headings) >= 0;
  }

  /**
   * A table that has a column which the broker never exports is not the broker's, however similar
   * it looks.
   */
  public boolean lacks(Column... columns) {
    return Stream.of(columns)
        .flatMap(column -> column.headings().stream())
        .noneMatch(keys::contains);
  }

  /** The place of the first of these headings that is there; -1 if none is. */
  public int index(String... headings) {
    for (String heading : headings) {
      if (keys.contains(heading)) {
        return keys.indexOf(heading);
      }
    }
    return -1;
  }

  /** The place of the first heading that matches; -1 if none does. */
  public int index(Pattern heading) {
    return IntStream.range(0, keys.size())
        .filter(index -> heading.matcher(keys.get(index)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Not counting trailing delimiters. */
  int width() {
    return keys.size();
  }
}
