package org.exdate.ingest.feed.fix;

import java.io.Closeable;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/** Splits a text into FIX messages, whether each has a line of its own or they run on. */
final class FixLog implements Closeable {
  // "8=FIX.4.4|9=", "8=FIXT.1.1^A9="
  static final Pattern START =
      Pattern.compile("8=FIXT?\\.\\d\\.\\d(\\x01|\\^A|<SOH>| ?[|;^\u2401])(?= ?\\d+=)");

  private static final Pattern ANY_FIELD = Pattern.compile("\\b\\d+=");
  private static final String BEGIN = "8=FIX";
  private static final int LONGEST = 1 << 20;

  private final Content content;
  private final LineNumberReader text;
  private final StringBuilder piece = new StringBuilder();
  private boolean ended;

  FixLog(Content content) throws IOException {
    this.content = content;
    this.text = new LineNumberReader(content.reader());
  }

  /**
   * The next message, or null after the last. Text between messages is reported to the row sink.
   */
  @Nullable FixMessage next(RawRowSink rows) throws IOException {
    while (!ended) {
      long line = text.getLineNumber() + 1L;
      String found = nextPiece(line);
      Matcher start = START.matcher(found);
      if (start.lookingAt()) {
        return message(line, found, start.group(1));
      }
      if (found.contains(BEGIN) || (ended && !found.isEmpty() && BEGIN.startsWith(found))) {
        throw content.cannotRead(line, "the message is cut short or damaged at its start");
      }
      if (ANY_FIELD.matcher(found).find()) {
        rows.reject(
            line,
            "the text has FIX fields, but is no whole message: " + BadValueException.quote(found));
      } else if (!found.isBlank() && piece.isEmpty()) {
        rows.passOver(line, "text between messages");
      }
    }
    return null;
  }

  /** Up to the end of the line, or to the start of another message. */
  private String nextPiece(long line) throws IOException {
    int next;
    while ((next = text.read()) >= 0 && next != '\n') {
      piece.append((char) next);
      int begin = piece.length() - BEGIN.length();
      if (next == 'X' && begin > 0 && startsMessage(begin)) {
        return take(begin);
      }
      if (piece.length() > LONGEST) {
        throw content.cannotRead(line, "the message is longer than the limit of 1 MB");
      }
    }
    ended = next < 0;
    return take(piece.length());
  }

  /** Tags such as 58 end in 8 too. */
  private boolean startsMessage(int at) {
    return piece.indexOf(BEGIN, at) == at && !Character.isDigit(piece.charAt(at - 1));
  }

  private String take(int length) {
    String taken = piece.substring(0, length);
    piece.delete(0, length);
    return taken;
  }

  private FixMessage message(long line, String found, String separator) {
    String fields = found.stripTrailing().replace(separator, FixMessage.SOH);
    int seal = fields.lastIndexOf(FixMessage.SOH + "10=");
    int end = seal + "|10=000".length();
    if (seal >= 0 && end <= fields.length()) {
      return new FixMessage(line, fields.substring(0, end), separator);
    }
    if (ended || fields.contains(FixMessage.SOH + "9=")) {
      throw content.cannotRead(line, "the message is cut short: it has no checksum (10)");
    }
    return new FixMessage(line, fields, separator);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
