package org.exdate.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The plain layout with a market, a currency and a multiplier on every row, on three markets. */
final class MarketsCsvFile implements PositionFile {
  private static final List<String> TERMS =
      List.of(",XCBO,USD,100", ",XEUR,EUR,10", ",XAMS,EUR,100");

  private final Set<String> touched = Set.copyOf(Book.touchedRoots());

  @Override
  public String name() {
    return new CsvFile().name();
  }

  @Override
  public PositionFile forBroker() {
    return this;
  }

  @Override
  public void write(Iterator<Row> rows, LocalDate day, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append(Row.HEADER).append(",market,currency,multiplier\n");
      while (rows.hasNext()) {
        Row row = rows.next();
        out.append(row.csv()).append(termsOf(row.root())).append('\n');
      }
    }
  }

  /** The book's notices are OCC's, so the roots that they name trade there. */
  private String termsOf(String root) {
    boolean renamed = root.endsWith("1") || touched.contains(root);
    return TERMS.get(renamed ? 0 : root.charAt(0) % TERMS.size());
  }
}
