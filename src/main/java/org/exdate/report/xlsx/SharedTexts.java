package org.exdate.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The table into which a spreadsheet moves every text when it saves. It is kept on disk, because
 * the explanations of a large day outgrow the heap and only a few columns are ever asked for.
 */
final class SharedTexts implements Closeable {
  private final FileChannel file;
  private long[] ends = new long[1024];
  private int count;

  SharedTexts() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("exdate-texts", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  void load(XMLStreamReader xml) throws IOException, XMLStreamException {
    var out = new BufferedOutputStream(Channels.newOutputStream(file));
    long end = 0;
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("si")) {
        byte[] text = richText(xml).getBytes(UTF_8);
        out.write(text);
        end += text.length;
        if (count == ends.length) {
          ends = Arrays.copyOf(ends, 2 * count);
        }
        ends[count++] = end;
      }
    }
    out.flush();
  }

  String get(int index) throws IOException {
    long start = Objects.checkIndex(index, count) == 0 ? 0 : ends[index - 1];
    ByteBuffer text = ByteBuffer.allocate(Math.toIntExact(ends[index] - start));
    while (text.hasRemaining()) {
      if (file.read(text, start + text.position()) < 0) {
        throw new IOException("a temporary file was cut short");
      }
    }
    return new String(text.array(), UTF_8);
  }

  /** Joins the runs of the element at hand, without their phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    var text = new StringBuilder();
    boolean phonetic = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element)) {
      if (xml.isStartElement()) {
        phonetic |= xml.getLocalName().equals("rPh");
        if (!phonetic && xml.getLocalName().equals("t")) {
          text.append(xml.getElementText());
        }
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
