package org.exdate.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Holds a contender to the right answer: every planted break, once, and nothing else. */
final class PlantedBreaks {
  private PlantedBreaks() {}

  static void check(Book book, Path reported) throws IOException {
    Set<Row> missing = new HashSet<>(book.breaks().toList());
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(reported)) {
      for (NamedCsvRecord row : rows) {
        var found =
            new Row(
                row.getField("account"),
                row.getField("symbol"),
                row.getField("expiry"),
                row.getField("put_call").charAt(0),
                new BigDecimal(row.getField("strike")).movePointRight(2).intValueExact(),
                new BigDecimal(row.getField("difference")).intValueExact());
        if (!missing.remove(found)) {
          throw new IllegalStateException(reported + " has a break that was not planted: " + found);
        }
      }
    }
    if (!missing.isEmpty()) {
      throw new IllegalStateException(
          reported + " lacks " + missing.size() + " breaks, such as " + missing.iterator().next());
    }
  }
}
