package org.exdate.cli.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.temporal.ChronoUnit;
import java.util.logging.ErrorManager;
import java.util.logging.Formatter;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.exdate.support.io.Home;

/** Keeps every library's log off the console, and in data/exdate.log. */
public final class LogFile {
  private static final long MOST_BYTES = 10 << 20;

  private LogFile() {}

  public static void silence() {
    LogManager.getLogManager().reset();
  }

  /** Appends from now on. A log that has grown large becomes exdate.log.1. */
  public static void start(Home home) throws IOException {
    silence();
    Path file = Files.createDirectories(home.data()).resolve("exdate.log");
    if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
      Files.move(file, file.resolveSibling("exdate.log.1"), StandardCopyOption.REPLACE_EXISTING);
    }
    var handler =
        new StreamHandler(new FileOutputStream(file.toFile(), true), new Lines()) {
          @Override
          public synchronized void publish(LogRecord record) {
            super.publish(record);
            flush();
          }
        };
    handler.setEncoding(UTF_8.name());
    // A full disk is reported by the command, once and in plain words.
    handler.setErrorManager(
        new ErrorManager() {
          @Override
          public synchronized void error(String message, Exception failure, int code) {}
        });
    Logger.getLogger("").addHandler(handler);
  }

  private static final class Lines extends Formatter {
    @Override
    public String format(LogRecord record) {
      var line = new StringWriter();
      line.append(
          record.getInstant().truncatedTo(ChronoUnit.MILLIS)
              + " "
              + record.getLevel()
              + " "
              + formatMessage(record)
              + "\n");
      if (record.getThrown() != null) {
        record.getThrown().printStackTrace(new PrintWriter(line));
      }
      return line.toString();
    }
  }
}
