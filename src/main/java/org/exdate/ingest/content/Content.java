package org.exdate.ingest.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.error.CannotFinishException;
import org.jspecify.annotations.Nullable;

/** One text or one sheet, out of whatever it was packed in. It can be read any number of times. */
public final class Content {
  private static final int HEAD_BYTES = 64 << 10;

  private final String name;
  private final Bytes bytes;
  private final Encoding encoding;
  private final String head;
  private final @Nullable Table sheet;
  private @Nullable List<Table> tables;

  private Content(String name, Bytes bytes, Encoding encoding, String head, @Nullable Table sheet) {
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
    this.head = head;
    this.sheet = sheet;
  }

  static Content ofText(String name, Bytes bytes) throws IOException {
    Encoding encoding = Encoding.of(bytes);
    try (InputStream text = encoding.open(bytes, 0)) {
      String head = new String(text.readNBytes(HEAD_BYTES), encoding.openedAs());
      return new Content(name, bytes, encoding, head, null);
    }
  }

  static Content ofSheet(String name, Table sheet) {
    return new Content(name, InputStream::nullInputStream, new Encoding(UTF_8, 0), "", sheet);
  }

  /** The file's name, with {@code !entry} or {@code !sheet} where it holds several. */
  public String name() {
    return name;
  }

  /** A sheet has table rows, but no text. */
  public boolean isSheet() {
    return sheet != null;
  }

  public Charset charset() {
    return encoding.charset();
  }

  /** The start of the text, without its byte-order mark. It may end within a line. */
  public String head() {
    return head;
  }

  public Reader reader() throws IOException {
    return new InputStreamReader(encoding.open(bytes, 0), encoding.openedAs());
  }

  public Lines lines() throws IOException {
    return lines(0, Long.MAX_VALUE, 1);
  }

  Lines lines(long start, long end, long firstLine) throws IOException {
    return new Lines(encoding.open(bytes, start), encoding.openedAs(), end - start, firstLine);
  }

  /** Whether reading can start anywhere without reading what comes before. */
  public boolean isSeekable() {
    return bytes instanceof Bytes.OfFile && encoding.charset().equals(encoding.openedAs());
  }

  /** The sheet, or the text split at its likeliest delimiter. */
  public Table table() {
    return tables().get(0);
  }

  /** Every way to take this as a table, the likeliest first. */
  public synchronized List<Table> tables() {
    if (tables == null) {
      tables = sheet != null ? List.of(sheet) : DelimitedText.candidates(this);
    }
    return tables;
  }

  /** The error that stops the run over this content, for the caller to throw. */
  public CannotFinishException cannotRead(String why) {
    return new CannotFinishException(name + ": " + why);
  }

  public CannotFinishException cannotRead(long line, String why) {
    return new CannotFinishException(name + ":" + line + ": " + why);
  }
}
