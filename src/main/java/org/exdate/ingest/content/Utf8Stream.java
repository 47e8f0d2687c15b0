package org.exdate.ingest.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Characters as UTF-8, so that text in a wide encoding is scanned like any other. */
final class Utf8Stream extends InputStream {
  private final Reader text;
  private final char[] characters = new char[8 << 10];
  private InputStream encoded = InputStream.nullInputStream();

  Utf8Stream(Reader text) {
    this.text = text;
  }

  @Override
  public int read() throws IOException {
    return refill() ? encoded.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return refill() ? encoded.read(into, offset, length) : -1;
  }

  private boolean refill() throws IOException {
    if (encoded.available() > 0) {
      return true;
    }
    int length = text.read(characters, 0, characters.length - 1);
    if (length < 0) {
      return false;
    }
    if (Character.isHighSurrogate(characters[length - 1])) {
      length += Math.max(0, text.read(characters, length, 1));
    }
    encoded = new ByteArrayInputStream(new String(characters, 0, length).getBytes(UTF_8));
    return true;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
