package org.exdate.support.xlsx;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook (ECMA-376). Its texts and formats are loaded, and its sheets are streamed. */
public final class XlsxWorkbook {
  /** Where nearly every program puts the main part. */
  public static final String USUAL_MAIN_PART = "xl/workbook.xml";

  /** A sheet, and the name of the part that holds its rows. */
  public record SheetEntry(String name, boolean hidden, String part) {}

  /** How a number is shown. The code is null for a built-in format, which has only its id. */
  public record FormatEntry(int id, @Nullable String code) {}

  private record Link(String id, String type, String part) {}

  private final Map<String, Bytes> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final SharedStrings strings;
  private final List<SheetEntry> sheets = new ArrayList<>();
  private final List<FormatEntry> formats = new ArrayList<>();
  private boolean from1904;

  /**
   * Reads all but the sheets' rows.
   *
   * @param entries those of the zip file, by name; the caller limits their unpacked size
   * @param strings an empty table, which this fills
   */
  public XlsxWorkbook(Map<String, Bytes> entries, SharedStrings strings) throws IOException {
    this.strings = strings;
    parts.putAll(entries);
    if (parts.size() < entries.size()) {
      throw new UnreadableException("the workbook is damaged: two of its parts have one name");
    }
    String main = mainPart();
    List<Link> links = linksOf(main);
    listSheets(main, links);
    for (Link link : links) {
      if (link.type.endsWith("/sharedStrings")) {
        readStrings(link.part);
      } else if (link.type.endsWith("/styles")) {
        readFormats(link.part);
      }
    }
  }

  public List<SheetEntry> sheets() {
    return sheets;
  }

  /** Indexed by a cell's style. */
  public List<FormatEntry> formats() {
    return formats;
  }

  /** Whether days are counted from 1904 instead of 1900. */
  public boolean from1904() {
    return from1904;
  }

  public XlsxRows rows(SheetEntry sheet) throws IOException {
    return new XlsxRows(open(sheet.part), strings);
  }

  private String mainPart() throws IOException {
    if (parts.containsKey(USUAL_MAIN_PART)) {
      return USUAL_MAIN_PART;
    }
    for (Link link : parts.containsKey("_rels/.rels") ? linksOf("") : List.<Link>of()) {
      if (link.type.endsWith("/officeDocument")
          && link.part.endsWith(".xml")
          && parts.containsKey(link.part)) {
        try (XlsxPart xml = open(link.part)) {
          if (xml.next() && xml.is("workbook")) {
            return link.part;
          }
        }
      }
    }
    throw new UnreadableException("this kind of Office file is not read; save it as XLSX or CSV");
  }

  private List<Link> linksOf(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    var links = new ArrayList<Link>();
    try (XlsxPart xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (xml.next()) {
        String target = xml.attribute("Target");
        String path =
            (target.startsWith("/") ? target : "/" + folder + target).replaceAll("/+", "/");
        String name = new URI(null, null, path, null).normalize().getPath().substring(1);
        links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), name));
      }
    } catch (URISyntaxException e) {
      throw XlsxPart.damaged(e);
    }
    return links;
  }

  private void listSheets(String main, List<Link> links) throws IOException {
    boolean propertiesRead = false;
    try (XlsxPart xml = open(main)) {
      while (xml.next()) {
        // Excel's extensions have a second workbookPr, which says nothing of dates.
        if (xml.is("workbookPr") && !propertiesRead) {
          propertiesRead = true;
          from1904 = Set.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.is("sheet")) {
          String id = xml.attribute("id");
          String name = XlsxPart.unescape(xml.attribute("name"));
          boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
          // An old macro module is listed as a hidden sheet without a part.
          if (!hidden || !id.isEmpty()) {
            String part =
                links.stream()
                    .filter(link -> link.id.equals(id))
                    .map(Link::part)
                    .findFirst()
                    .orElse(name);
            sheets.add(new SheetEntry(name, hidden, part));
          }
        }
      }
    }
  }

  private void readStrings(String part) throws IOException {
    try (XlsxPart xml = open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          strings.add(xml.richText());
        }
      }
    }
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
            formats.add(new FormatEntry(id, codes.get(id)));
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
}
