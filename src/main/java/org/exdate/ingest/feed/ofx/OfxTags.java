package org.exdate.ingest.feed.ofx;

import java.io.Closeable;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exdate.ingest.content.Content;

/**
 * One pass over the tags of an OFX file. Version 1 is SGML, whose values have no end tag, so no XML
 * parser reads it; version 2 only adds those end tags.
 */
final class OfxTags implements Closeable {
  private static final int LONGEST = 1 << 20;
  private static final String CDATA = "![CDATA[";

  private final Content content;
  private final LineNumberReader in;
  private String upcoming;
  private long upcomingLine;
  private String name = "";
  private String text = "";
  private long line;

  OfxTags(Content content) throws IOException {
    this.content = content;
    in = new LineNumberReader(content.reader());
    upTo("<");
    upcoming = readTag();
  }

  /** False at the end of the file. */
  boolean next() throws IOException {
    if (upcoming.isEmpty()) {
      return false;
    }
    name = upcoming.replaceFirst("(?s)\\s.*", "").toUpperCase(Locale.ROOT);
    line = upcomingLine;
    var value = new StringBuilder();
    do {
      if (upcoming.startsWith(CDATA)) {
        value.append(upcoming, CDATA.length(), upcoming.length() - "]]".length());
      }
      value.append(
          upTo("<")
              .replace("&lt;", "<")
              .replace("&gt;", ">")
              .replace("&nbsp;", " ")
              .replace("&amp;", "&"));
      upcoming = readTag();
    } while (upcoming.startsWith(CDATA) && value.length() < LONGEST);
    text = value.toString().strip();
    return true;
  }

  /** In upper case. An end tag's starts with a slash. */
  String name() {
    return name;
  }

  String text() {
    return text;
  }

  long line() {
    return line;
  }

  /** Reads on to the end of the aggregate at the cursor, and returns its values in their order. */
  Aggregate aggregate() throws IOException {
    String start = name;
    long first = line;
    var values = new ArrayList<Value>();
    while (next() && !name.equals(start) && values.size() < Aggregate.MOST_VALUES) {
      if (name.equals("/" + start)) {
        return new Aggregate(start, first, values);
      }
      if (!name.startsWith("/")) {
        values.add(new Value(name, text));
      }
    }
    throw content.cannotRead(first, "<" + start + "> has no end: the file is cut short or damaged");
  }

  record Value(String name, String text) {}

  record Aggregate(String name, long line, List<Value> values) {
    private static final int MOST_VALUES = 1000;

    boolean has(String tag) {
      return values.stream().anyMatch(value -> value.name.equals(tag));
    }

    /** Empty if it is absent. */
    String first(String tag) {
      return nth(tag, 0);
    }

    String nth(String tag, int index) {
      return values.stream()
          .filter(value -> value.name.equals(tag) && !value.text.isEmpty())
          .skip(index)
          .map(Value::text)
          .findFirst()
          .orElse("");
    }
  }

  private String readTag() throws IOException {
    upcomingLine = in.getLineNumber() + 1L;
    String tag = upTo(">");
    if (tag.startsWith(CDATA) && !tag.endsWith("]]")) {
      return tag + ">" + upTo("]]>") + "]]";
    }
    return tag.startsWith("!--") && !tag.endsWith("--") ? tag + upTo("-->") : tag;
  }

  /** Without the mark. */
  private String upTo(String mark) throws IOException {
    var read = new StringBuilder();
    for (int next; (next = in.read()) >= 0; ) {
      int start = read.append((char) next).length() - mark.length();
      if (next == mark.charAt(mark.length() - 1)
          && start >= 0
          && read.indexOf(mark, start) == start) {
        return read.substring(0, start);
      }
      if (read.length() > LONGEST) {
        throw content.cannotRead(
            in.getLineNumber() + 1L, "a value is longer than the limit of 1 MB");
      }
    }
    return read.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
