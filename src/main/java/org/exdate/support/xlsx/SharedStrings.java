package org.exdate.support.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The table of texts that a workbook's cells refer to by number. A large one takes no heap. */
final class SharedStrings {
  static final SharedStrings NONE =
      new SharedStrings(ByteBuffer.allocate(0), ByteBuffer.allocate(0));

  /** In UTF-8, end to end. */
  private final ByteBuffer texts;

  /** Where each text ends, as an int. */
  private final ByteBuffer ends;

  private SharedStrings(ByteBuffer texts, ByteBuffer ends) {
    this.texts = texts;
    this.ends = ends;
  }

  static SharedStrings read(XlsxPart xml, int mostMillionCharacters) throws IOException {
    try (var texts = new ByteStore();
        var ends = new ByteStore()) {
      long characters = 0;
      while (xml.next()) {
        if (xml.is("si")) {
          String text = xml.richText();
          // An empty text counts too, so that their number has a limit.
          characters += Math.max(text.length(), Integer.BYTES);
          if (characters > (long) mostMillionCharacters << 20) {
            throw new UnreadableException(
                "the workbook's distinct texts are past the limit of "
                    + mostMillionCharacters
                    + " million characters; export CSV");
          }
          texts.add(text.getBytes(UTF_8));
          ends.add(ByteBuffer.allocate(Integer.BYTES).putInt(texts.size).array());
        }
      }
      return new SharedStrings(texts.finish(), ends.finish());
    }
  }

  String get(String reference) throws UnreadableException {
    int index = XlsxPart.index(reference, ends.limit() / Integer.BYTES);
    int start = index == 0 ? 0 : ends.getInt((index - 1) * Integer.BYTES);
    byte[] text = new byte[ends.getInt(index * Integer.BYTES) - start];
    texts.get(start, text);
    return new String(text, UTF_8);
  }

  /**
   * Gathers bytes in memory while they are few, and else in a temporary file, which it then maps.
   */
  private static final class ByteStore implements Closeable {
    private static final int MOST_IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private int size;

    void add(byte[] bytes) throws IOException {
      size += bytes.length;
      recent.writeBytes(bytes);
      if (recent.size() > MOST_IN_MEMORY) {
        flush();
      }
    }

    private FileChannel flush() throws IOException {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("exdate-texts", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
      }
      recent.writeTo(Channels.newOutputStream(file));
      recent.reset();
      return file;
    }

    /** The result outlasts {@link #close}. */
    ByteBuffer finish() throws IOException {
      return file == null
          ? ByteBuffer.wrap(recent.toByteArray())
          : flush().map(FileChannel.MapMode.READ_ONLY, 0, size);
    }

    @Override
    public void close() throws IOException {
      if (file != null) {
        file.close();
      }
    }
  }
}
