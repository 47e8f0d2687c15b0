package org.exdate.ingest.content;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.exdate.support.bytes.Swar;

/**
 * How a text is encoded, decided once from all of its bytes.
 *
 * @param markLength the length of its byte-order mark
 */
record Encoding(Charset charset, int markLength) {
  private static final int SAMPLE = 64;

  static Encoding of(Bytes bytes) throws IOException {
    byte[] start;
    try (InputStream in = bytes.open()) {
      start = in.readNBytes(SAMPLE);
    }
    String hex = HexFormat.of().formatHex(start);
    if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
      return new Encoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return new Encoding(hex.startsWith("fffe") ? UTF_16LE : UTF_16BE, 2);
    }
    if (isMostlyZeroFrom(start, 0) != isMostlyZeroFrom(start, 1)) {
      return new Encoding(isMostlyZeroFrom(start, 0) ? UTF_16BE : UTF_16LE, 0);
    }
    boolean marked = hex.startsWith("efbbbf");
    boolean utf8 = isMostlyUtf8(bytes) || marked;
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

  private static boolean isMostlyZeroFrom(byte[] start, int first) {
    int zeros = 0;
    for (int at = first; at < start.length; at += 2) {
      zeros += start[at] == 0 ? 1 : 0;
    }
    return zeros * 4 > start.length;
  }

  /** One damaged character must not turn all the others into Windows-1252. */
  private static boolean isMostlyUtf8(Bytes bytes) throws IOException {
    var tally = new Utf8Tally();
    byte[] buffer = new byte[64 << 10];
    try (InputStream in = bytes.open()) {
      for (int length; (length = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
        tally.add(buffer, length);
      }
    }
    return tally.sound >= tally.broken + Math.min(tally.awaited, 1);
  }

  private static final class Utf8Tally {
    long sound;
    long broken;
    int awaited;

    void add(byte[] buffer, int length) throws UnreadableException {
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

    private void add(int value) throws UnreadableException {
      if (value == 0) {
        throw new UnreadableException(
            "the file holds zero bytes: it is not text, or is damaged or still being written");
      }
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
