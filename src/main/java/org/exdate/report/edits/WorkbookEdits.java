package org.exdate.report.edits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Note;
import org.exdate.report.day.OriginalCellValues;
import org.exdate.report.xlsx.SheetCursor;
import org.exdate.support.error.WrongUseException;

/**
 * What analysts changed in a day's workbook.
 *
 * @param run the id of the run that wrote the workbook
 * @param edits one for each exception that was changed, in the order of the sheets
 */
public record WorkbookEdits(String run, LocalDate date, List<Edit> edits) {

  public WorkbookEdits {
    edits = List.copyOf(edits);
  }

  /**
   * The changes to one exception.
   *
   * @param cell the first changed cell, such as {@code Exceptions!O7}
   */
  public record Edit(String cell, Note note) {}

  /**
   * Reads every edit, or none.
   *
   * @param shownName what a message calls the file
   * @throws WrongUseException if a cell is wrong, or the file is not a workbook that Exdate wrote
   */
  public static WorkbookEdits read(Path workbook, String shownName) {
    if (!Files.isRegularFile(workbook)) {
      throw new WrongUseException(shownName + ": there is no such file");
    }
    var originals = new OriginalCellValues();
    var reader = new EditReader(shownName, originals);
    try {
      SheetCursor.visitSheets(workbook, originals::read, reader::read);
    } catch (WrongUseException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // POI reports a damaged zip file or number format by unchecked exceptions.
      throw new WrongUseException(
          shownName
              + ": cannot be read as an .xlsx workbook ("
              + e.getMessage()
              + "). If it opens in a spreadsheet, save it as .xlsx without a password",
          e);
    }
    return reader.result();
  }
}
