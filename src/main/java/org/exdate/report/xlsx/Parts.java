package org.exdate.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file that a workbook is: XML parts, each of a stated type and linked from another. */
final class Parts {
  /** The parent of the parts that nothing else links to. */
  static final String ROOT = "";

  private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";

  enum Kind {
    PROPERTIES(
        "application/vnd.openxmlformats-package.core-properties",
        Xml.SCHEMAS + "package/2006/relationships/metadata/core-properties"),
    WORKBOOK(OFFICE + "spreadsheetml.sheet.main", Xml.RELATIONSHIPS + "/officeDocument"),
    SHEET(OFFICE + "spreadsheetml.worksheet", Xml.RELATIONSHIPS + "/worksheet"),
    STYLES(OFFICE + "spreadsheetml.styles", Xml.RELATIONSHIPS + "/styles"),
    TEXTS(OFFICE + "spreadsheetml.sharedStrings", Xml.RELATIONSHIPS + "/sharedStrings"),
    DRAWING(OFFICE + "drawing", Xml.RELATIONSHIPS + "/drawing"),
    CHART(OFFICE + "drawingml.chart", Xml.RELATIONSHIPS + "/chart");

    private final String type;
    private final String link;

    Kind(String type, String link) {
      this.type = type;
      this.link = link;
    }
  }

  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Part(String name, Kind kind, Content content) {}

  private final Map<String, List<Part>> byParent = new LinkedHashMap<>();

  /** How a parent names one of its parts, counted from 0 in the order that they were added. */
  static String linkId(int index) {
    return "rId" + (index + 1);
  }

  void add(String parent, String name, Kind kind, String xml) {
    add(parent, name, kind, out -> out.write(xml.getBytes(UTF_8)));
  }

  void add(String parent, String name, Kind kind, Content content) {
    byParent.computeIfAbsent(parent, key -> new ArrayList<>()).add(new Part(name, kind, content));
  }

  /** Closes the stream. */
  void writeTo(OutputStream out) throws IOException {
    List<Part> all = byParent.values().stream().flatMap(List::stream).toList();
    try (var zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      start(zip, "[Content_Types].xml").write(types(all).getBytes(UTF_8));
      for (Map.Entry<String, List<Part>> family : byParent.entrySet()) {
        String parent = family.getKey();
        start(zip, linksName(parent)).write(links(parent, family.getValue()).getBytes(UTF_8));
      }
      for (Part part : all) {
        part.content().writeTo(start(zip, part.name()));
      }
    }
  }

  private static OutputStream start(ZipOutputStream zip, String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(Xml.DECLARATION.getBytes(UTF_8));
    return zip;
  }

  private static String linksName(String parent) {
    int file = parent.lastIndexOf('/') + 1;
    return parent.substring(0, file) + "_rels/" + parent.substring(file) + ".rels";
  }

  private static String types(List<Part> parts) {
    return """
        <Types xmlns="%spackage/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        %s</Types>"""
        .formatted(
            Xml.SCHEMAS,
            Xml.each(
                parts.size(),
                i ->
                    "<Override PartName=\"/%s\" ContentType=\"%s+xml\"/>"
                        .formatted(parts.get(i).name(), parts.get(i).kind().type)));
  }

  private static String links(String parent, List<Part> parts) {
    return "<Relationships xmlns=\"%spackage/2006/relationships\">%s</Relationships>"
        .formatted(
            Xml.SCHEMAS,
            Xml.each(
                parts.size(),
                i ->
                    "<Relationship Id=\"%s\" Type=\"%s\" Target=\"%s\"/>"
                        .formatted(
                            linkId(i), parts.get(i).kind().link, relative(parent, parts.get(i)))));
  }

  /** The format allows a full name too, but not every reader does. */
  private static String relative(String parent, Part part) {
    Path folder = Path.of(parent.substring(0, parent.lastIndexOf('/') + 1));
    return folder.relativize(Path.of(part.name())).toString().replace(File.separatorChar, '/');
  }
}
