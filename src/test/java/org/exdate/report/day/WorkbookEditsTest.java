package org.exdate.report.day;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.report.edits.WorkbookEdits;
import org.exdate.report.edits.WorkbookEdits.Edit;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookEditsTest {
  private static final ReviewState TAKEN =
      new ReviewState(BreakStatus.INVESTIGATING, "desk-4", "Asked the desk");

  @TempDir Path folder;
  private Path workbook;

  @BeforeEach
  void write() throws IOException {
    workbook =
        Reports.of(Reports.listed("E1", "A", ReviewState.NONE), Reports.listed("E2", "B", TAKEN))
            .writeTo(folder);
  }

  @Test
  void untouchedWorkbookNamesItsRunAndHasNoEdits() {
    assertThat(read()).isEqualTo(new WorkbookEdits("run-1", Reports.DAY, List.of()));
  }

  @Test
  void onlyChangedCellsCount() throws IOException {
    edit(
        sheet -> {
          type(sheet, "Status", 1, " ACCEPTED ");
          type(sheet, "Note", 1, "Books tomorrow");
          type(sheet, "Owner", 2, "");
          type(sheet, "Status", 2, "Investigating");
        });

    assertThat(read().edits())
        .containsExactly(
            new Edit(
                "Exceptions!J3",
                new Note("E1", "state-E1", null, BreakStatus.ACCEPTED, "Books tomorrow")),
            new Edit("Exceptions!I4", new Note("E2", "state-E2", "", null, null)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Asked the desk; no reply > no reply",
        "Asked the desk. -5 is right > -5 is right",
        "Urgent! Asked the desk > Urgent!",
        "Asked the desks again > Asked the desks again",
        "Asked the clearer > Asked the clearer"
      })
  void noteGivesWhatWasAdded(String cell, String added) throws IOException {
    edit(sheet -> type(sheet, "Note", 2, cell));

    assertThat(notes()).extracting(Note::text).containsExactly(added);
  }

  @Test
  void emptiedNoteOrStatusIsNoEdit() throws IOException {
    edit(
        sheet -> {
          type(sheet, "Note", 2, "");
          type(sheet, "Status", 2, "");
        });

    assertThat(notes()).isEmpty();
  }

  @Test
  void numbersDatesAndFormulasAreReadAsShown() throws IOException {
    edit(
        sheet -> {
          blank(sheet, "Owner", 1).setCellValue(4711);
          CellStyle date = sheet.getWorkbook().createCellStyle();
          date.setDataFormat((short) 14);
          blank(sheet, "Note", 1).setCellValue(LocalDateTime.of(2021, 2, 17, 0, 0));
          Sheets.below(sheet, "Note", 1).setCellStyle(date);
          Cell computed = blank(sheet, "Owner", 2);
          computed.setCellFormula("\"desk-\"&5");
          computed.setCellValue("desk-5");
          Cell failed = blank(sheet, "Note", 2);
          failed.setCellFormula("1/0");
          failed.setCellErrorValue(FormulaError.DIV0.getCode());
        });

    assertThat(notes())
        .containsExactly(
            new Note("E1", "state-E1", "4711", null, "2021-02-17"),
            new Note("E2", "state-E2", "desk-5", null, "=1/0"));
  }

  @Test
  void rowsAndColumnsMayMove() throws IOException {
    Sheets.edit(
        workbook,
        book -> {
          book.removeSheetAt(book.getSheetIndex("Exceptions"));
          addSheet(
              book,
              "Mine",
              "My list",
              "note|Desk|STATUS|id|Owner",
              "Asked the desk|x|investigating|E2|desk-4",
              "Late||open|e1|");
        });

    assertThat(read().edits())
        .containsExactly(new Edit("Mine!A4", new Note("E1", "state-E1", null, null, "Late")));
  }

  @Test
  void editOnAContinuationSheetCounts() throws IOException {
    var report =
        Reports.of(Reports.listed("E1", "A", ReviewState.NONE), Reports.listed("E2", "B", TAKEN));
    DayFiles.write(report.build(), folder, breaks -> {}, () -> {}, 1);
    Sheets.edit(workbook, book -> type(book.getSheet("Exceptions 2"), "Owner", 1, "desk-5"));

    assertThat(read().edits())
        .containsExactly(
            new Edit("Exceptions 2!I3", new Note("E2", "state-E2", "desk-5", null, null)));
  }

  @Test
  void copiesOfARowAreMergedUnlessTheyConflict() throws IOException {
    edit(sheet -> type(sheet, "Owner", 1, "desk-1"));
    Sheets.edit(workbook, book -> addSheet(book, "Copy", "ID|Owner|Status|Note", "E1||open|Late"));
    assertThat(notes()).containsExactly(new Note("E1", "state-E1", "desk-1", null, "Late"));

    Sheets.edit(workbook, book -> type(book.getSheet("Copy"), "Owner", 1, "desk-2"));
    assertRefused(
        "w.xlsx, Copy!B2: E1 has \"desk-2\" here and \"desk-1\" in Exceptions!I3. Keep one");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "ID > 2 > E9 > Exceptions!A4: \"E9\" is not the ID of an exception in this workbook",
        "ID > 2 > '' > Exceptions!I4: \"desk-4\" is on a row without an ID",
        "Status > 1 > done > Exceptions!J3: \"done\" is not a status. Use open, investigating or accepted",
        "Note > 0 > Notes > sheet Exceptions: no column is headed Note. Put the heading back",
        "Fix > 0 > Note > Exceptions!M2: the heading Note is also in Exceptions!K2. Rename the added column"
      })
  void wrongCellIsNamed(String heading, int row, String typed, String message) throws IOException {
    edit(sheet -> type(sheet, heading, row, typed));

    assertRefused("w.xlsx, " + message);
  }

  @Test
  void workbookWithoutTheBaselineIsNotOurs() throws IOException {
    Sheets.edit(workbook, book -> book.removeSheetAt(book.getSheetIndex("Baseline")));

    assertRefused(
        "w.xlsx: not a workbook of exceptions that Exdate wrote. Type into a day's exceptions.xlsx, or a copy of the whole file");
  }

  @Test
  void damagedFileIsRefusedAndLeftAlone() throws IOException {
    byte[] whole = Files.readAllBytes(workbook);
    for (byte[] damaged :
        List.of(new byte[0], "id,note\n".getBytes(UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
      Files.write(workbook, damaged);

      assertThatThrownBy(this::read)
          .isInstanceOf(WrongUseException.class)
          .hasMessageStartingWith("w.xlsx: cannot be read as an .xlsx workbook");
      assertThat(workbook).hasBinaryContent(damaged);
    }
  }

  @Test
  void awkwardNotesAreNotTakenForEdits() throws IOException {
    var report = new Reports();
    report.breaks =
        Stream.of(
                " padded ",
                "a\r\nb",
                "bell\u0007",
                "half\uD83D",
                "_x0041_",
                "=1+1",
                "<b>&\"",
                "x".repeat(40_000))
            .map(
                text ->
                    Reports.listed(
                        "E" + text.hashCode(), text, new ReviewState(BreakStatus.OPEN, text, text)))
            .toList();
    report.writeTo(folder);
    Sheets.edit(workbook, book -> {});

    assertThat(notes()).isEmpty();
  }

  private WorkbookEdits read() {
    return WorkbookEdits.read(workbook, "w.xlsx");
  }

  private List<Note> notes() {
    return read().edits().stream().map(Edit::note).toList();
  }

  private void assertRefused(String message) {
    assertThatThrownBy(this::read).isInstanceOf(WrongUseException.class).hasMessage(message);
  }

  private void edit(Consumer<Sheet> change) throws IOException {
    Sheets.edit(workbook, book -> change.accept(book.getSheet("Exceptions")));
  }

  private static void type(Sheet sheet, String heading, int row, String text) {
    blank(sheet, heading, row).setCellValue(text);
  }

  private static Cell blank(Sheet sheet, String heading, int row) {
    Cell old = Sheets.below(sheet, heading, row);
    return old.getRow().createCell(old.getColumnIndex());
  }

  private static void addSheet(XSSFWorkbook book, String name, String... lines) {
    Sheet sheet = book.createSheet(name);
    for (String line : lines) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (String text : line.split("\\|", -1)) {
        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
      }
    }
  }
}
