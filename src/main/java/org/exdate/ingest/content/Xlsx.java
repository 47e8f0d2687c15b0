package org.exdate.ingest.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** An XLSX workbook. Its strings and formats are held in memory, and its sheets are streamed. */
final class Xlsx {
  static final String WORKBOOK = "xl/workbook.xml";

  private static final int MOST_CHARACTERS = 64 << 20;
  private static final int MOST_STRINGS = 16 << 20;

  private final Map<String, Bytes> parts;
  private final List<NumberFormatKind> formats = new ArrayList<>();

  /** All shared strings end to end, which takes a fraction of the memory of as many objects. */
  private final StringBuilder strings = new StringBuilder();

  private int[] stringStarts = new int[1024];
  private int stringCount;
  private boolean from1904;

  private Xlsx(Map<String, Bytes> parts) {
    this.parts = parts;
  }

  static List<Sheet> sheets(Map<String, Bytes> parts) throws IOException {
    if (!parts.containsKey(WORKBOOK)) {
      throw new UnreadableException("this kind of Office file is not read; save it as XLSX or CSV");
    }
    return new Xlsx(parts).read();
  }

  private record Link(String id, String type, String part) {}

  private List<Sheet> read() throws IOException {
    List<Link> links = links();
    List<Sheet> sheets = listSheets(links);
    for (Link link : links) {
      if (link.type.endsWith("/sharedStrings")) {
        readStrings(link.part);
      } else if (link.type.endsWith("/styles")) {
        readFormats(link.part);
      }
    }
    return sheets;
  }

  private List<Link> links() throws IOException {
    var links = new ArrayList<Link>();
    try (XlsxPart xml = open("xl/_rels/workbook.xml.rels")) {
      while (xml.next()) {
        String target = xml.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), part));
      }
    }
    return links;
  }

  private List<Sheet> listSheets(List<Link> links) throws IOException {
    var sheets = new ArrayList<Sheet>();
    try (XlsxPart xml = open(WORKBOOK)) {
      while (xml.next()) {
        if (xml.is("workbookPr")) {
          from1904 = Set.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.is("sheet")) {
          String id = xml.attribute("id");
          String name = xml.attribute("name");
          String part =
              links.stream()
                  .filter(link -> link.id.equals(id))
                  .map(Link::part)
                  .findFirst()
                  .orElse(name);
          boolean hidden = xml.attribute("state").endsWith("idden");
          sheets.add(new Sheet("XLSX", name, hidden, () -> new XlsxCursor(this, open(part))));
        }
      }
    }
    return sheets;
  }

  private void readStrings(String part) throws IOException {
    try (XlsxPart xml = open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          addString(xml.richText());
        }
      }
    }
  }

  private void addString(String text) throws UnreadableException {
    if (strings.append(text).length() > MOST_CHARACTERS || ++stringCount > MOST_STRINGS) {
      throw new UnreadableException(
          "the workbook's distinct texts are past the limit of 64 MB; export CSV");
    }
    if (stringCount == stringStarts.length) {
      stringStarts = Arrays.copyOf(stringStarts, stringCount * 2);
    }
    stringStarts[stringCount] = strings.length();
  }

  private void readFormats(String part) throws IOException {
    var codes = new HashMap<Integer, String>();
    try (XlsxPart xml = open(part)) {
      while (xml.next()) {
        if (xml.is("numFmt")) {
          codes.put(xml.integer("numFmtId", 0), xml.attribute("formatCode"));
        }
        boolean ofCells = xml.is("cellXfs");
        while (ofCells && xml.nextWithin("cellXfs")) {
          if (xml.is("xf")) {
            int id = xml.integer("numFmtId", 0);
            formats.add(
                NumberFormatKind.of(
                    id, codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)), from1904));
          }
        }
      }
    }
  }

  private XlsxPart open(String part) throws IOException {
    Bytes bytes = parts.get(part);
    if (bytes == null) {
      throw new UnreadableException("the workbook is damaged: it lacks " + part);
    }
    return new XlsxPart(bytes);
  }

  String sharedString(String reference) throws UnreadableException {
    int index = XlsxPart.index(reference, stringCount);
    return strings.substring(stringStarts[index], stringStarts[index + 1]);
  }

  NumberFormatKind format(int style) {
    return style < formats.size() ? formats.get(style) : NumberFormatKind.GENERAL;
  }
}
