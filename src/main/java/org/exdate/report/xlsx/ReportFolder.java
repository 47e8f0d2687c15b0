package org.exdate.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.domain.result.Rows;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.ReportTable;
import org.exdate.support.io.IoTask;

/** Writes the files of one folder. */
public final class ReportFolder {
  private static final int WRITE_BYTES = 128 << 10;

  private final Path path;

  public ReportFolder(Path path) {
    this.path = path;
  }

  public IoTask workbook(String name, Supplier<WorkbookWriter> content) {
    return () -> {
      try (WorkbookWriter writer = content.get();
          OutputStream out = Files.newOutputStream(path.resolve(name))) {
        writer.writeTo(out);
      }
    };
  }

  public IoTask text(String name, Supplier<String> content) {
    return () -> Files.write(path.resolve(name), content.get().getBytes(UTF_8));
  }

  public Writer writer(String name) throws IOException {
    return new OutputStreamWriter(
        new BufferedOutputStream(Files.newOutputStream(path.resolve(name)), WRITE_BYTES), UTF_8);
  }

  /** Shows each row to {@code reader} too, which saves reading the rows a second time. */
  public <T> IoTask csv(String name, ReportTable<T> table, Rows<T> rows, Consumer<T> reader) {
    return () -> {
      try (Stream<T> stream = rows.stream();
          Writer out = writer(name)) {
        var csv = new CsvTable<>(table, out);
        stream.forEachOrdered(reader.andThen(csv::write));
        csv.flush();
      }
    };
  }
}
