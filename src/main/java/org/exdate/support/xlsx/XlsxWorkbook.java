package org.exdate.support.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook (ECMA-376). Its texts and formats are loaded, and its sheets are streamed. */
public final class XlsxWorkbook {
  /** Where nearly every program puts the main part. */
  public static final String USUAL_MAIN_PART = "xl/workbook.xml";

  /** Of formats, sheets, links or merged cells. Excel itself stops at 65,490 formats. */
  private static final int MOST_ITEMS = 500_000;

  // "A2:B5"
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

  /** A sheet, and the name of the part that holds its rows. */
  public record SheetEntry(String name, boolean hidden, String part) {}

  /** How a number is shown. The code is null for a built-in format, which has only its id. */
  public record FormatEntry(int id, @Nullable String code) {}

  /** Cells that are merged from one row down to another. Rows count from 1 and columns from 0. */
  public record MergedRows(int column, int firstRow, int lastRow) {}

  private record Link(String id, String type, String part) {}

  private final Map<String, Bytes> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private SharedStrings strings = SharedStrings.NONE;
  private final List<SheetEntry> sheets = new ArrayList<>();
  private final List<FormatEntry> formats = new ArrayList<>();
  private boolean from1904;

  /**
   * Reads all but the sheets' rows.
   *
   * @param entries those of the zip file, by name; the caller limits their unpacked size
   * @param mostMillionCharacters the limit of its distinct text, up to 680
   */
  public XlsxWorkbook(Map<String, Bytes> entries, int mostMillionCharacters) throws IOException {
    parts.putAll(entries);
    if (parts.size() < entries.size()) {
      throw new UnreadableException("the workbook is damaged: two of its parts have one name");
    }
    String main = mainPart();
    List<Link> links = linksOf(main);
    listSheets(main, links);
    for (Link link : links) {
      if (link.type.endsWith("/sharedStrings")) {
        try (XlsxPart xml = open(link.part)) {
          strings = SharedStrings.read(xml, mostMillionCharacters);
        }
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

  /**
   * They are listed after the rows, so this is a pass of its own. Most sheets have none, and need
   * no parsing.
   */
  public List<MergedRows> mergedRows(SheetEntry sheet) throws IOException {
    var merged = new ArrayList<MergedRows>();
    if (holds(sheet.part, "mergeCell")) {
      try (XlsxPart xml = open(sheet.part)) {
        while (xml.next()) {
          if (xml.is("mergeCell")) {
            Matcher range = RANGE.matcher(xml.attribute("ref"));
            if (range.matches() && !range.group(2).equals(range.group(3))) {
              merged.add(
                  new MergedRows(
                      XlsxRows.column(range.group(1)),
                      Integer.parseInt(range.group(2)),
                      Integer.parseInt(range.group(3))));
              checkCount(merged.size(), "merged cells");
            }
          }
        }
      }
    }
    return merged;
  }

  /** The word's first letter must not recur in it. Zeros are passed over, for a part in UTF-16. */
  private boolean holds(String part, String word) throws IOException {
    byte[] sought = word.getBytes(UTF_8);
    byte[] buffer = new byte[64 << 10];
    int found = 0;
    try (InputStream in = bytesOf(part).open()) {
      for (int count; (count = in.read(buffer)) > 0; ) {
        for (int at = 0; at < count; at++) {
          if (buffer[at] == sought[found]) {
            if (++found == sought.length) {
              return true;
            }
          } else if (buffer[at] != 0) {
            found = buffer[at] == sought[0] ? 1 : 0;
          }
        }
      }
    }
    return false;
  }

  private static void checkCount(int count, String what) throws UnreadableException {
    if (count > MOST_ITEMS) {
      throw new UnreadableException(
          "the workbook is past the limit of 500,000 " + what + "; export CSV");
    }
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
        checkCount(links.size(), "parts");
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
            checkCount(sheets.size(), "sheets");
          }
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
          checkCount(codes.size(), "formats");
        }
        boolean ofCells = xml.is("cellXfs");
        while (ofCells && xml.nextWithin("cellXfs")) {
          if (xml.is("xf")) {
            int id = xml.integer("numFmtId", 0);
            formats.add(new FormatEntry(id, codes.get(id)));
            checkCount(formats.size(), "formats");
          }
        }
      }
    }
  }

  private XlsxPart open(String part) throws IOException {
    return new XlsxPart(bytesOf(part));
  }

  private Bytes bytesOf(String part) throws UnreadableException {
    Bytes bytes = parts.get(part);
    if (bytes == null) {
      throw new UnreadableException("the workbook is damaged: it lacks " + part);
    }
    return bytes;
  }
}
