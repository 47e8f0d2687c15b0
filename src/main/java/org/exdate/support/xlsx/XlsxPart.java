package org.exdate.support.xlsx;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.error.UnreadableException;
import org.exdate.support.io.Xml;

/** Walks the elements of one XML part of a workbook. */
final class XlsxPart implements Closeable {
  // "_x000D_"
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  XlsxPart(Bytes bytes) throws IOException {
    in = bytes.open();
    try {
      xml = Xml.parsers().createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      in.close();
      throw damaged(e);
    }
  }

  /** Moves to the next element anywhere; false at the end of the part. */
  boolean next() throws IOException {
    return nextWithin("");
  }

  /** Moves to the next element; false at the end of the named one. */
  boolean nextWithin(String parent) throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return true;
        }
        if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
          return false;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Empty if it is absent. */
  String attribute(String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  int integer(String attribute, int ifAbsent) throws UnreadableException {
    String text = attribute(attribute);
    return text.isEmpty() ? ifAbsent : index(text, Integer.MAX_VALUE);
  }

  static int index(String text, int size) throws UnreadableException {
    try {
      return Objects.checkIndex(Integer.parseInt(text), size);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw damaged(e);
    }
  }

  String text() throws IOException {
    try {
      return xml.getElementText();
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** The runs of a string, joined, without their phonetic guides. */
  String richText() throws IOException {
    String element = xml.getLocalName();
    var text = new StringBuilder();
    boolean guides = false;
    while (nextWithin(element)) {
      guides |= is("rPh");
      if (is("t") && !guides && text.append(text()).length() > Xml.LONGEST_TEXT) {
        throw new UnreadableException("a cell is longer than the limit of 1 MB");
      }
    }
    return unescape(text.toString());
  }

  /** A workbook writes a character that XML cannot hold, or would lose, as its code. */
  static String unescape(String stored) {
    String text =
        !stored.contains("_x")
            ? stored
            : ESCAPE
                .matcher(stored)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))));
    return text.replace("\r\n", "\n");
  }

  static UnreadableException damaged(Exception cause) {
    if (cause.getCause() instanceof UnreadableException known) {
      return known;
    }
    String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new UnreadableException("the workbook is damaged or cut short (" + detail + ")");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
