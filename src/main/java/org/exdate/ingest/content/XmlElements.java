package org.exdate.ingest.content;

import com.ctc.wstx.api.WstxInputProperties;
import java.io.Closeable;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Xml;

/** One pass over the elements of an XML text, or of several in a row. Namespaces play no part. */
public final class XmlElements implements Closeable {
  private final Content content;
  private final LineNumberReader text;
  private final XMLStreamReader xml;
  private final int linesBefore;
  private int depth;

  private XmlElements(Content content, LineNumberReader text) throws IOException {
    this.content = content;
    this.text = text;
    do {
      text.mark(2);
    } while (Character.isWhitespace(text.read()));
    text.reset();
    this.linesBefore = text.getLineNumber();
    XMLInputFactory parsers = Xml.parsers();
    parsers.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    parsers.setProperty(
        WstxInputProperties.P_INPUT_PARSING_MODE, WstxInputProperties.PARSING_MODE_DOCUMENTS);
    try {
      this.xml = parsers.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      text.close();
      throw unreadable(e);
    }
  }

  public static XmlElements open(Content content) throws IOException {
    return new XmlElements(content, new LineNumberReader(content.reader()));
  }

  /** Whether the content is XML with one of these elements near its start. Loads no parser. */
  public static boolean startsWithAny(Content content, String... names) {
    return content.head().stripLeading().startsWith("<")
        && Pattern.compile("<(?:[\\w.-]+:)?(?:" + String.join("|", names) + ")[\\s/>]")
            .matcher(content.head())
            .find();
  }

  /** Moves to the next element at any depth; false at the end of the text. */
  public boolean next() {
    return nextWithin(-1);
  }

  /** Moves to the next element within the one at that {@link #depth}; false at its end. */
  public boolean nextWithin(int outer) {
    try {
      while (depth >= outer && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          return true;
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw unreadable(e);
    }
  }

  /** As {@link #nextWithin}, but passes over what lies deeper than a child. */
  public boolean nextChildOf(int parent) {
    while (nextWithin(parent)) {
      if (depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  /** 1 for a root. */
  public int depth() {
    return depth;
  }

  public String name() {
    return local(xml.getLocalName());
  }

  public long line() {
    return linesBefore + (long) xml.getLocation().getLineNumber();
  }

  /** The first of these attributes that holds anything; empty if none does. */
  public String attribute(String... names) {
    for (String name : names) {
      String value = xml.getAttributeValue(null, name);
      if (value != null && !value.isBlank()) {
        return value.strip();
      }
    }
    return "";
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private CannotFinishException unreadable(XMLStreamException failure) {
    long line =
        failure.getLocation() != null
            ? failure.getLocation().getLineNumber()
            : xml == null ? 1 : xml.getLocation().getLineNumber();
    String detail = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return content.cannotRead(
        linesBefore + line,
        detail.startsWith("Unexpected EOF") || detail.startsWith("Unexpected end of input")
            ? "the file is cut short"
            : "the XML cannot be read: " + detail);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
