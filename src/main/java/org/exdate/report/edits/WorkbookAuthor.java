package org.exdate.report.edits;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.exdate.support.io.Xml;

/** Who saved a workbook that nobody handed in. */
public final class WorkbookAuthor {
  private static final int MOST_BYTES = 1 << 16;

  private WorkbookAuthor() {}

  /** The name that the spreadsheet recorded when it saved the file, or else the file's owner. */
  public static String of(Path workbook) throws IOException {
    String savedBy = lastModifiedBy(workbook);
    return savedBy.isEmpty() ? Files.getOwner(workbook).getName() : savedBy;
  }

  private static String lastModifiedBy(Path workbook) {
    try (var zip = new ZipFile(workbook.toFile())) {
      ZipEntry properties = zip.getEntry("docProps/core.xml");
      if (properties == null) {
        return "";
      }
      XMLStreamReader xml =
          Xml.parsers()
              .createXMLStreamReader(
                  new ByteArrayInputStream(zip.getInputStream(properties).readNBytes(MOST_BYTES)));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().equals("lastModifiedBy")) {
          return xml.getElementText().strip();
        }
      }
      return "";
    } catch (IOException | XMLStreamException damaged) {
      // Reading its cells reports the damage.
      return "";
    }
  }
}
