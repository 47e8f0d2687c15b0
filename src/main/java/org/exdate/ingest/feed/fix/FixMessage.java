package org.exdate.ingest.feed.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One FIX message, from {@code 8=FIX} on.
 *
 * @param text with SOH between its fields, whatever the file has there
 * @param separator what the file has there
 */
record FixMessage(long line, String text, String separator) {
  static final String SOH = "\u0001";

  private static final Pattern FIELD = Pattern.compile(" ?(\\d{1,6})=(.*)", Pattern.DOTALL);

  // "8=FIX.4.4|9=144|35=AP|...|10=167|"
  private static final Pattern SEALED =
      Pattern.compile(
          "(8=[^\\x01]*\\x019=(\\d{1,7})\\x01(.*\\x01))10=(\\d{3})\\x01?", Pattern.DOTALL);

  /** Tag 0 stands for text that is no field. */
  record Field(int tag, String value) {}

  List<Field> fields() {
    var fields = new ArrayList<Field>();
    for (String part : text.split(SOH, -1)) {
      Matcher field = FIELD.matcher(part);
      if (field.matches()) {
        fields.add(new Field(Integer.parseInt(field.group(1)), field.group(2).strip()));
      } else if (!part.isBlank()) {
        fields.add(new Field(0, part));
      }
    }
    return fields;
  }

  /** Whether the text is still as it was sent, so that its checksum must hold. */
  boolean isAsSent() {
    return separator.equals(SOH) && !text.contains(SOH + "10=000");
  }

  boolean hasChecksum() {
    return text.contains(SOH + "10=");
  }

  /** Whether the body length and the checksum fit the message. */
  boolean isChecksumValid() {
    Matcher parts = SEALED.matcher(text);
    if (!parts.matches()) {
      return false;
    }
    int length = Integer.parseInt(parts.group(2));
    int checksum = Integer.parseInt(parts.group(4));
    return Stream.of(UTF_8, StandardCharsets.ISO_8859_1)
        .filter(charset -> parts.group(3).getBytes(charset).length == length)
        .anyMatch(
            charset ->
                checksum == sum(parts.group(1).getBytes(charset))
                    || checksum == sum(parts.group(1).replace(SOH, separator).getBytes(charset)));
  }

  private static int sum(byte[] bytes) {
    int sum = 0;
    for (byte each : bytes) {
      sum += each;
    }
    return sum & 0xff;
  }
}
