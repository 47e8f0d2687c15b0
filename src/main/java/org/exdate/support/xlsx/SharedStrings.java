package org.exdate.support.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.exdate.support.error.UnreadableException;

/** The table of texts that a workbook's cells refer to by number. The texts lie end to end. */
public abstract sealed class SharedStrings {
  private int count;
  private long[] starts = new long[1024];

  /** Returns the offset at which the text ends. */
  abstract long append(String text, int countBefore) throws IOException;

  abstract String read(long start, long end) throws IOException;

  final void add(String text) throws IOException {
    long end = append(text, count);
    if (++count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
    }
    starts[count] = end;
  }

  final String get(String reference) throws IOException {
    int index = XlsxPart.index(reference, count);
    return read(starts[index], starts[index + 1]);
  }

  /** For a caller that reads every cell: quick, but limited in size. */
  public static final class InMemory extends SharedStrings {
    private static final int MOST_CHARACTERS = 64 << 20;
    private static final int MOST_STRINGS = 16 << 20;

    private final StringBuilder texts = new StringBuilder();

    @Override
    long append(String text, int countBefore) throws UnreadableException {
      if (texts.append(text).length() > MOST_CHARACTERS || countBefore >= MOST_STRINGS) {
        throw new UnreadableException(
            "the workbook's distinct texts are past the limit of 64 MB; export CSV");
      }
      return texts.length();
    }

    @Override
    String read(long start, long end) {
      return texts.substring((int) start, (int) end);
    }
  }

  /** For a caller that reads a few columns of a workbook whose texts may outgrow the heap. */
  public static final class OnDisk extends SharedStrings implements Closeable {
    private final FileChannel file;
    private final OutputStream out;
    private long size;

    public OnDisk() throws IOException {
      file =
          FileChannel.open(
              Files.createTempFile("exdate-texts", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
      out = new BufferedOutputStream(Channels.newOutputStream(file));
    }

    @Override
    long append(String text, int countBefore) throws IOException {
      byte[] bytes = text.getBytes(UTF_8);
      out.write(bytes);
      size += bytes.length;
      return size;
    }

    @Override
    String read(long start, long end) throws IOException {
      out.flush();
      ByteBuffer text = ByteBuffer.allocate(Math.toIntExact(end - start));
      while (text.hasRemaining()) {
        if (file.read(text, start + text.position()) < 0) {
          throw new IOException("a temporary file was cut short");
        }
      }
      return new String(text.array(), UTF_8);
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
