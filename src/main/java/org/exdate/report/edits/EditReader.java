package org.exdate.report.edits;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Note;
import org.exdate.report.day.DayFiles;
import org.exdate.report.day.DayWorkbook;
import org.exdate.report.day.ExceptionColumns;
import org.exdate.report.day.OriginalCellValues;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.xlsx.SheetCursor;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells of the Exceptions sheets, and of copies of them, that differ from what Exdate
 * wrote.
 */
final class EditReader {
  /** Analysts may put a few rows of their own above the headings. */
  private static final int HEADING_ROWS = 50;

  // "Exceptions", or "Exceptions 2" where the list continues
  private static final Pattern OWN_SHEET = Pattern.compile(DayWorkbook.EXCEPTIONS + "( \\d+)?");

  // the "; " of "asked the desk; books tomorrow"
  private static final Pattern JOINT = Pattern.compile("^(?:[\\s;,|]|[-.:/](?=\\s))++");

  private static final List<String> HEADINGS =
      Stream.of(
              ExceptionColumns.ID,
              ExceptionColumns.OWNER,
              ExceptionColumns.STATUS,
              ExceptionColumns.NOTE)
          .map(ReportColumn::heading)
          .toList();

  private record Places(int id, int owner, int status, int note) {}

  /** A cell that differs from what Exdate wrote. */
  private record Typed<V>(String cell, V value) {}

  private static final class Changes {
    final String firstCell;
    @Nullable Typed<String> owner;
    @Nullable Typed<BreakStatus> status;
    @Nullable Typed<String> text;

    Changes(String firstCell) {
      this.firstCell = firstCell;
    }
  }

  private final String file;
  private final OriginalCellValues originals;
  private final Map<OriginalCellValues.Row, Changes> changes = new LinkedHashMap<>();
  private boolean sheetFound;

  EditReader(String file, OriginalCellValues originals) {
    this.file = file;
    this.originals = originals;
  }

  void read(SheetCursor sheet) throws IOException {
    Places places = originals.date() == null ? null : findHeadings(sheet);
    if (places != null) {
      sheetFound = true;
      while (sheet.next()) {
        readRow(sheet, places);
      }
    }
  }

  WorkbookEdits result() {
    LocalDate date = originals.date();
    if (date == null) {
      throw new WrongUseException(
          file
              + ": not a workbook of exceptions that Exdate wrote. Type into a day's "
              + DayFiles.WORKBOOK
              + ", or a copy of the whole file");
    }
    if (!sheetFound) {
      throw new WrongUseException(
          file + ": no sheet has the headings " + String.join(", ", HEADINGS));
    }
    var edits = new ArrayList<WorkbookEdits.Edit>();
    changes.forEach(
        (row, typed) ->
            edits.add(
                new WorkbookEdits.Edit(
                    typed.firstCell,
                    new Note(
                        row.id(),
                        row.state(),
                        valueOf(typed.owner),
                        valueOf(typed.status),
                        valueOf(typed.text)))));
    return new WorkbookEdits(originals.run(), date, edits);
  }

  private @Nullable Places findHeadings(SheetCursor sheet) throws IOException {
    List<String> missing = HEADINGS;
    for (int i = 0; i < HEADING_ROWS && sheet.next(); i++) {
      var texts = new ArrayList<String>();
      for (int column = 0; column < sheet.width(); column++) {
        texts.add(lower(sheet.text(column)));
      }
      List<String> absent =
          HEADINGS.stream().filter(heading -> !texts.contains(lower(heading))).toList();
      if (absent.isEmpty()) {
        int[] at =
            HEADINGS.stream().mapToInt(heading -> onlyColumn(sheet, texts, heading)).toArray();
        return new Places(at[0], at[1], at[2], at[3]);
      }
      missing = absent.size() < missing.size() ? absent : missing;
    }
    if (OWN_SHEET.matcher(sheet.name()).matches()) {
      throw wrong(
          "sheet " + sheet.name(),
          "no column is headed " + String.join(" or ", missing) + ". Put the heading back");
    }
    return null;
  }

  private int onlyColumn(SheetCursor sheet, List<String> texts, String heading) {
    int first = texts.indexOf(lower(heading));
    int last = texts.lastIndexOf(lower(heading));
    if (first != last) {
      throw wrong(
          sheet.place(last),
          "the heading "
              + heading
              + " is also in "
              + sheet.place(first)
              + ". Rename the added column");
    }
    return first;
  }

  private void readRow(SheetCursor sheet, Places places) throws IOException {
    String id = sheet.text(places.id());
    if (id.isEmpty()) {
      refuseTextWithoutId(sheet, places);
      return;
    }
    OriginalCellValues.Row written = originals.find(id);
    if (written == null) {
      throw wrong(
          sheet.place(places.id()),
          "\"" + id + "\" is not the ID of an exception in this workbook");
    }
    String owner = sheet.text(places.owner());
    if (!owner.equals(written.owner())) {
      var typed = new Typed<>(sheet.place(places.owner()), owner);
      Changes row = changesOf(written, typed);
      row.owner = agreed(id, row.owner, typed);
    }
    String status = sheet.text(places.status());
    if (!status.isEmpty() && !status.equalsIgnoreCase(written.status())) {
      Typed<BreakStatus> typed = status(sheet.place(places.status()), status);
      Changes row = changesOf(written, typed);
      row.status = agreed(id, row.status, typed);
    }
    String added = addedText(written.note(), sheet.text(places.note()));
    if (!added.isEmpty()) {
      var typed = new Typed<>(sheet.place(places.note()), added);
      Changes row = changesOf(written, typed);
      row.text = agreed(id, row.text, typed);
    }
  }

  private void refuseTextWithoutId(SheetCursor sheet, Places places) throws IOException {
    for (int column : List.of(places.owner(), places.status(), places.note())) {
      if (!sheet.text(column).isEmpty()) {
        throw wrong(
            sheet.place(column), "\"" + sheet.text(column) + "\" is on a row without an ID");
      }
    }
  }

  private Typed<BreakStatus> status(String cell, String text) {
    for (BreakStatus status : BreakStatus.values()) {
      if (status.toString().equalsIgnoreCase(text)) {
        return new Typed<>(cell, status);
      }
    }
    throw wrong(cell, "\"" + text + "\" is not a status. Use open, investigating or accepted");
  }

  /** What was typed after the old note or before it; otherwise the whole cell. */
  private static String addedText(String old, String now) {
    if (old.isEmpty()) {
      return now;
    }
    if (now.startsWith(old) && !splitsWord(now, old.length())) {
      return JOINT.matcher(now.substring(old.length())).replaceFirst("");
    }
    int start = now.length() - old.length();
    return now.endsWith(old) && !splitsWord(now, start) ? now.substring(0, start).strip() : now;
  }

  private static boolean splitsWord(String text, int at) {
    return at < text.length()
        && Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at));
  }

  private Changes changesOf(OriginalCellValues.Row row, Typed<?> typed) {
    return changes.computeIfAbsent(row, first -> new Changes(typed.cell()));
  }

  private <V> Typed<V> agreed(String id, @Nullable Typed<V> earlier, Typed<V> typed) {
    if (earlier != null && !earlier.value().equals(typed.value())) {
      throw wrong(
          typed.cell(),
          id
              + " has \""
              + typed.value()
              + "\" here and \""
              + earlier.value()
              + "\" in "
              + earlier.cell()
              + ". Keep one");
    }
    return typed;
  }

  private static <V> @Nullable V valueOf(@Nullable Typed<V> typed) {
    return typed == null ? null : typed.value();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private WrongUseException wrong(String place, String what) {
    return new WrongUseException(file + ", " + place + ": " + what);
  }
}
