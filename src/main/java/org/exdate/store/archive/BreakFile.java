package org.exdate.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.support.io.Json;

/**
 * A run's breaks, as a line of JSON for each {@link StoredBreak}. The file is packed with gzip,
 * except for a manifest of format 1.
 */
final class BreakFile {
  private static final int BUFFER_BYTES = 1 << 16;

  /** No JSON starts with it. */
  private static final int GZIP_FIRST_BYTE = 0x1f;

  private BreakFile() {}

  /** Closes the stream. */
  static void write(Iterator<TrackedBreak> breaks, OutputStream out) throws IOException {
    Json.writeLines(breaks, StoredBreak::of, new QuickGzip(out));
  }

  /** Close the stream. */
  static Stream<String> lines(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(1);
      boolean packed = in.read() == GZIP_FIRST_BYTE;
      in.reset();
      var reader =
          new BufferedReader(
              new InputStreamReader(
                  packed ? new GZIPInputStream(in, BUFFER_BYTES) : in, UTF_8.newDecoder()));
      return reader.lines().onClose(() -> close(reader));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static void close(BufferedReader reader) {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
