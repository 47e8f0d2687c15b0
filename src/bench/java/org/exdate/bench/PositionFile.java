package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;

/** A format that generated rows can be written in. */
interface PositionFile {
  String name();

  void write(Iterator<Row> rows, LocalDate day, Path file) throws IOException;

  /** The format of the broker's file, where this is the clearer's. */
  default PositionFile forBroker() {
    return new CsvFile();
  }
}
