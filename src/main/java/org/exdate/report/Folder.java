package org.exdate.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Table;
import org.exdate.report.xlsx.Book;

/** Writes the files of one folder side by side. */
final class Folder {

  /** Work that writes a file. */
  @FunctionalInterface
  interface Task {
    void run() throws IOException;
  }

  private final Path path;

  Folder(Path path) {
    this.path = path;
  }

  Task workbook(String name, Supplier<Book> content) {
    return () -> {
      try (Book book = content.get();
          OutputStream out = Files.newOutputStream(path.resolve(name))) {
        book.writeTo(out);
      }
    };
  }

  Task text(String name, Supplier<String> content) {
    return () -> Files.write(path.resolve(name), content.get().getBytes(UTF_8));
  }

  /** Shows each row to {@code reader} too, which saves reading the rows a second time. */
  <T> Task csv(String name, Table<T> table, Rows<T> rows, Consumer<T> reader) {
    return () -> {
      try (Stream<T> stream = rows.stream();
          Writer out = new OutputStreamWriter(Files.newOutputStream(path.resolve(name)), UTF_8)) {
        var csv = new CsvTable<>(table, out);
        stream.forEachOrdered(reader.andThen(csv::write));
        csv.flush();
      }
    };
  }

  /** Returns when every task has ended, and then throws the first failure, if any. */
  static void sideBySide(Task... tasks) throws IOException {
    var failure = new AtomicReference<Throwable>();
    var threads = new ArrayList<Thread>();
    try {
      for (Task task : tasks) {
        var thread = new Thread(() -> runUnchecked(task), "exdate-report-" + threads.size());
        thread.setUncaughtExceptionHandler((ended, thrown) -> failure.compareAndSet(null, thrown));
        thread.start();
        threads.add(thread);
      }
    } finally {
      threads.forEach(Folder::awaitEnd);
    }
    Throwable first = failure.get();
    if (first instanceof UncheckedIOException e) {
      throw e.getCause();
    } else if (first instanceof RuntimeException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    }
  }

  private static void runUnchecked(Task task) {
    try {
      task.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An interrupt is kept for later: the caller may delete the folder once this returns. */
  private static void awaitEnd(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
