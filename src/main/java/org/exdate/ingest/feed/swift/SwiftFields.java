package org.exdate.ingest.feed.swift;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.Lines;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the fields of SWIFT messages, with or without their headers. Each keeps its line.
 */
final class SwiftFields implements Closeable {
  /** The tag of the field that stands for a message's header. Its value is the message's type. */
  static final String HEADER = "{2";

  /** The tag of the field that stands for the end of a message's text. */
  static final String END = "-}";

  // "{1:F01AAAAXXXXAXXX0000000000}{2:I535BBBBXXXXXXXXN}{4:"
  static final Pattern TYPE = Pattern.compile("\\{2: ?[IO] ?(\\d{3})");

  // ":93B::AGGR//UNIT/100,"
  private static final Pattern FIELD =
      Pattern.compile(":(\\d\\d[A-Z]?):(?::([A-Z0-9]{4})/[A-Z0-9]{0,8}/)?(.*)");
  private static final int MOST_LINES = 100;

  private final Content content;
  private final Lines lines;
  private @Nullable String unread;

  /**
   * @param qualifier such as {@code AGGR}, or empty
   * @param more the lines that continue it
   */
  record Field(long line, String tag, String qualifier, String value, List<String> more) {
    /** The tag without its letter, and the qualifier: {@code 93 AGGR}. */
    String name() {
      return (tag.substring(0, 2) + " " + qualifier).strip();
    }

    /** What follows the last slash. */
    String last() {
      return value.substring(value.lastIndexOf('/') + 1);
    }
  }

  SwiftFields(Content content) throws IOException {
    this.content = content;
    lines = content.lines();
  }

  /** Null after the last. */
  @Nullable Field next() throws IOException {
    for (String text; (text = take()) != null; ) {
      Matcher header = TYPE.matcher(text);
      Matcher field = FIELD.matcher(text);
      if (text.startsWith(END)) {
        // The next message's header may follow on the same line.
        unread = text.substring(END.length());
        return new Field(lines.number(), END, "", "", List.of());
      } else if (field.matches()) {
        return new Field(
            lines.number(),
            field.group(1),
            requireNonNullElse(field.group(2), ""),
            field.group(3).strip(),
            continuation());
      } else if (header.find()) {
        int body = text.indexOf("{4:");
        unread = body < 0 ? null : text.substring(body + "{4:".length());
        return new Field(lines.number(), HEADER, "", header.group(1), List.of());
      } else if (text.startsWith(":")) {
        throw content.cannotRead(
            lines.number(), BadValueException.quote(text) + " is no SWIFT field");
      }
    }
    return null;
  }

  private List<String> continuation() throws IOException {
    var more = new ArrayList<String>();
    String text;
    while ((text = take()) != null
        && !text.startsWith(":")
        && !text.startsWith(END)
        && !text.startsWith("{")) {
      if (more.size() == MOST_LINES) {
        throw content.cannotRead(
            lines.number(), "a field is past the limit of " + MOST_LINES + " lines");
      }
      more.add(text);
    }
    unread = text;
    return more;
  }

  private @Nullable String take() throws IOException {
    String text = unread != null ? unread : lines.next();
    unread = null;
    return text == null ? null : TableRow.trim(text);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
