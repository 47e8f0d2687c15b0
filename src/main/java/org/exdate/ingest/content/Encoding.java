package org.exdate.ingest.content;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.bytes.Swar;
import org.exdate.support.error.UnreadableException;

/**
 * How a text is encoded, decided once from all of its bytes.
 *
 * @param markLength the length of its byte-order mark
 */
public record Encoding(Charset charset, int markLength) {
  /** The shorter sample is for a table whose header is in Latin letters and whose rows are not. */
  private static final int LONG_SAMPLE = 400;

  private static final int SHORT_SAMPLE = 64;

  /** Refuses zero bytes in what is not UTF-16 or UTF-32. */
  static Encoding of(Bytes bytes) throws IOException {
    return detect(bytes, true);
  }

  /**
   * The text without its byte-order mark. It never fails, so the caller must judge if it is text.
   */
  public static String decode(byte[] bytes) {
    try {
      Encoding found = detect(() -> new ByteArrayInputStream(bytes), false);
      return new String(bytes, found.markLength, bytes.length - found.markLength, found.charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Mail programs declare ASCII or Latin-1 for anything, so those two are not taken on trust. */
  public static String decode(byte[] bytes, String declared) {
    try {
      Charset charset = Charset.forName(declared);
      boolean vague =
          charset.equals(StandardCharsets.US_ASCII) || charset.equals(StandardCharsets.ISO_8859_1);
      return vague ? decode(bytes) : new String(bytes, charset);
    } catch (IllegalArgumentException unknown) {
      return decode(bytes);
    }
  }

  private static Encoding detect(Bytes bytes, boolean refuseZeros) throws IOException {
    byte[] start;
    try (InputStream in = bytes.open()) {
      start = in.readNBytes(LONG_SAMPLE);
    }
    String hex = HexFormat.of().formatHex(start);
    if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
      return new Encoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return new Encoding(hex.startsWith("fffe") ? UTF_16LE : UTF_16BE, 2);
    }
    Optional<Charset> wide = wide(start, LONG_SAMPLE).or(() -> wide(start, SHORT_SAMPLE));
    if (wide.isPresent()) {
      return new Encoding(wide.get(), 0);
    }
    boolean marked = hex.startsWith("efbbbf");
    boolean utf8 = isMostlyUtf8(bytes, refuseZeros) || marked;
    return new Encoding(utf8 ? UTF_8 : Charset.forName("windows-1252"), marked ? 3 : 0);
  }

  /** The charset of {@link #open}, in which ASCII is always itself. */
  Charset openedAs() {
    return charset.name().startsWith("UTF") ? UTF_8 : charset;
  }

  /** The text from an offset, counted from the end of the mark. */
  InputStream open(Bytes bytes, long offset) throws IOException {
    InputStream in = bytes.open();
    in.skipNBytes(markLength + offset);
    return charset.equals(openedAs())
        ? in
        : new Utf8Stream(new InputStreamReader(in, charset.newDecoder()));
  }

  /** Latin letters in UTF-16 or UTF-32 have zero bytes at fixed places in every four. */
  private static Optional<Charset> wide(byte[] start, int sample) {
    int length = Math.min(start.length, sample);
    var zeros = new int[4];
    for (int at = 0; at < length; at++) {
      zeros[at % 4] += start[at] == 0 ? 1 : 0;
    }
    var places = new StringBuilder();
    for (int count : zeros) {
      places.append(count > length / 8 ? '0' : 'x');
    }
    return Optional.ofNullable(
        switch (places.toString()) {
          case "x0x0" -> UTF_16LE;
          case "0x0x" -> UTF_16BE;
          case "x000" -> Charset.forName("UTF-32LE");
          case "000x" -> Charset.forName("UTF-32BE");
          default -> null;
        });
  }

  /** One damaged character must not turn all the others into Windows-1252. */
  private static boolean isMostlyUtf8(Bytes bytes, boolean refuseZeros) throws IOException {
    var tally = new Utf8Tally();
    byte[] buffer = new byte[64 << 10];
    try (InputStream in = bytes.open()) {
      for (int length; (length = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
        tally.add(buffer, length);
        if (refuseZeros && tally.hasZero) {
          throw new UnreadableException(
              "the file holds zero bytes: it is not text, or is damaged or still being written");
        }
      }
    }
    return tally.sound >= tally.broken + Math.min(tally.awaited, 1);
  }

  private static final class Utf8Tally {
    long sound;
    long broken;
    int awaited;
    boolean hasZero;

    void add(byte[] buffer, int length) {
      if (awaited == 0 && length == buffer.length && isPlainAscii(buffer)) {
        return;
      }
      for (int at = 0; at < length; at += Long.BYTES) {
        long word = Swar.at(buffer, at);
        if (awaited > 0 || ((word & Swar.TOP_BITS) | Swar.matches(word, 0)) != 0) {
          for (int each = at; each < Math.min(at + Long.BYTES, length); each++) {
            add(buffer[each] & 0xff);
          }
        }
      }
    }

    /** Whether every byte is from 1 to 127: taking 1 from a zero byte sets its top bit. */
    private static boolean isPlainAscii(byte[] buffer) {
      long bits = 0;
      for (int at = 0; at < buffer.length; at += Long.BYTES) {
        long word = Swar.at(buffer, at);
        bits |= word | (word - Swar.EACH_BYTE);
      }
      return (bits & Swar.TOP_BITS) == 0;
    }

    private void add(int value) {
      hasZero |= value == 0;
      if (awaited > 0 && (value & 0xc0) == 0x80) {
        awaited--;
        sound += awaited == 0 ? 1 : 0;
        return;
      }
      broken += awaited > 0 ? 1 : 0;
      awaited = value < 0xc2 || value > 0xf4 ? 0 : value < 0xe0 ? 1 : value < 0xf0 ? 2 : 3;
      broken += value >= 0x80 && awaited == 0 ? 1 : 0;
    }
  }
}
