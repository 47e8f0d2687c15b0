package org.exdate.ingest.notice.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; anything else is Windows-1252. */
final class NoticeEncoding {
  private static final int SAMPLE = 400;

  private NoticeEncoding() {}

  static String decode(byte[] bytes) {
    String text =
        wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Mail programs declare ASCII or Latin-1 for anything, so those two are not taken on trust. */
  static String decode(byte[] bytes, String declared) {
    try {
      Charset charset = Charset.forName(declared);
      boolean vague =
          charset.equals(StandardCharsets.US_ASCII) || charset.equals(StandardCharsets.ISO_8859_1);
      return vague ? decode(bytes) : new String(bytes, charset);
    } catch (IllegalArgumentException unknown) {
      return decode(bytes);
    }
  }

  /** Notices are in Latin letters, so a wide encoding shows in where its zero bytes fall. */
  private static Optional<Charset> wide(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE);
    var zeros = new int[4];
    for (int i = 0; i < length; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    var places = new StringBuilder();
    for (int count : zeros) {
      places.append(count > length / 8 ? '0' : 'x');
    }
    return Optional.ofNullable(
        switch (places.toString()) {
          case "x0x0" -> StandardCharsets.UTF_16LE;
          case "0x0x" -> StandardCharsets.UTF_16BE;
          case "x000" -> Charset.forName("UTF-32LE");
          case "000x" -> Charset.forName("UTF-32BE");
          default -> null;
        });
  }

  private static String narrow(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
