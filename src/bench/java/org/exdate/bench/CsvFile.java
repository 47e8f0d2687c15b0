package org.exdate.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;

/** The plain layout, which states no date. */
final class CsvFile implements PositionFile {
  @Override
  public String name() {
    return "positions.csv";
  }

  @Override
  public void write(Iterator<Row> rows, LocalDate day, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append(Row.HEADER).append('\n');
      while (rows.hasNext()) {
        out.append(rows.next().csv()).append('\n');
      }
    }
  }
}
