package org.exdate.report.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;

/** Streams the sheets of a workbook, whichever program saved it last. It never changes the file. */
public final class WorkbookReader {

  /** What to do with a sheet. It need not read to the end. */
  @FunctionalInterface
  public interface Visitor {
    void visit(SheetCursor sheet) throws IOException;
  }

  private final XMLInputFactory parsers = XMLHelper.newXMLInputFactory();
  private final OPCPackage file;
  private final SharedTexts texts;

  private WorkbookReader(OPCPackage file, SharedTexts texts) {
    this.file = file;
    this.texts = texts;
  }

  /** Gives every sheet to the first visitor, then every sheet to the next. */
  public static void read(Path workbook, Visitor... passes) throws IOException {
    // Given a damaged file by name, POI would load whatever it could salvage into memory.
    try (var zip = new ZipSecureFile(workbook.toFile());
        var texts = new SharedTexts()) {
      new WorkbookReader(OPCPackage.open(new ZipFileZipEntrySource(zip)), texts).visit(passes);
    } catch (OpenXML4JException | XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void visit(Visitor... passes) throws IOException, OpenXML4JException, XMLStreamException {
    var parts = new XSSFReader(file);
    try (InputStream table = parts.getSharedStringsData()) {
      if (table != null) {
        texts.load(parsers.createXMLStreamReader(table));
      }
    }
    var values = new CellValues(texts, parts.getStylesTable(), countsFrom1904(parts));
    for (Visitor pass : passes) {
      XSSFReader.SheetIterator sheets = parts.getSheetIterator();
      while (sheets.hasNext()) {
        try (InputStream sheet = sheets.next()) {
          pass.visit(
              new SheetCursor(sheets.getSheetName(), parsers.createXMLStreamReader(sheet), values));
        }
      }
    }
  }

  private boolean countsFrom1904(XSSFReader parts)
      throws IOException, OpenXML4JException, XMLStreamException {
    try (InputStream workbook = parts.getWorkbookData()) {
      XMLStreamReader xml = parsers.createXMLStreamReader(workbook);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().equals("workbookPr")) {
          String flag = xml.getAttributeValue(null, "date1904");
          return "1".equals(flag) || "true".equals(flag);
        }
      }
      return false;
    }
  }
}
