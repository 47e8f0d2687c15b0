package org.exdate.report.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.exdate.domain.contract.Decimals;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.error.UnreadableException;
import org.exdate.support.xlsx.XlsxRows;
import org.exdate.support.xlsx.XlsxWorkbook;

/** Walks the rows of one sheet, and gives each cell as a person typed it. */
public final class SheetCursor {
  /** The explanations of a very large day are distinct texts. */
  private static final int MOST_MILLION_CHARACTERS = 680;

  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  /** What to do with a sheet. It need not read to the end. */
  @FunctionalInterface
  public interface Visitor {
    void visit(SheetCursor sheet) throws IOException;
  }

  private final String name;
  private final XlsxWorkbook workbook;
  private final XlsxRows rows;

  private SheetCursor(String name, XlsxWorkbook workbook, XlsxRows rows) {
    this.name = name;
    this.workbook = workbook;
    this.rows = rows;
  }

  /** Gives every sheet to the first visitor, then every sheet to the next. */
  public static void visitSheets(Path file, Visitor... passes) throws IOException {
    // ZipSecureFile refuses a zip bomb.
    try (var zip = new ZipSecureFile(file.toFile())) {
      var entries = new HashMap<String, Bytes>();
      for (var entry : Collections.list(zip.getEntries())) {
        if (entries.put(entry.getName().replace('\\', '/'), () -> zip.getInputStream(entry))
            != null) {
          throw new UnreadableException("it holds two entries named " + entry.getName());
        }
      }
      var workbook = new XlsxWorkbook(entries, MOST_MILLION_CHARACTERS);
      for (Visitor pass : passes) {
        for (XlsxWorkbook.SheetEntry sheet : workbook.sheets()) {
          try (XlsxRows rows = workbook.rows(sheet)) {
            pass.visit(new SheetCursor(sheet.name(), workbook, rows));
          }
        }
      }
    }
  }

  public String name() {
    return name;
  }

  /** Moves to the next row; false at the end. */
  public boolean next() throws IOException {
    try {
      return rows.next();
    } catch (UnreadableException e) {
      throw new IOException("the sheet " + name + " is damaged near row " + rows.number(), e);
    }
  }

  /** The number of columns up to the row's last cell. */
  public int width() {
    return rows.width();
  }

  /**
   * What a person sees in a column, counted from 0, without the space around it. A formula without
   * a result gives its own text, since "=call the desk" is meant as a note.
   */
  public String text(int column) throws IOException {
    XlsxRows.StoredCell cell = rows.cell(column);
    String formula = cell.formula();
    if (formula != null && !formula.isEmpty() && (cell.isError() || cell.lacksResult())) {
      return "=" + formula;
    }
    return cell.isNumber()
        ? number(cell.number(), cell.style())
        : rows.text(cell).replace('\u00A0', ' ').strip();
  }

  /** Such as {@code Exceptions!C7}. */
  public String place(int column) {
    return name + "!" + CellReference.convertNumToColString(column) + rows.number();
  }

  private String number(double value, int style) {
    var format =
        style < workbook.formats().size()
            ? workbook.formats().get(style)
            : new XlsxWorkbook.FormatEntry(0, null);
    String code =
        format.code() == null ? BuiltinFormats.getBuiltinFormat(format.id()) : format.code();
    if (code == null || code.equals("@") || code.equalsIgnoreCase("General")) {
      return Decimals.text(BigDecimal.valueOf(value).round(SHOWN_DIGITS));
    }
    if (DateUtil.isADateFormat(format.id(), code) && DateUtil.isValidExcelDate(value)) {
      return dateAndTime(value);
    }
    return new DataFormatter(Locale.US).formatRawCellContents(value, format.id(), code);
  }

  private String dateAndTime(double days) {
    LocalDateTime at = DateUtil.getLocalDateTime(days, workbook.from1904(), true);
    if (days < 1) {
      return at.toLocalTime().toString();
    }
    return at.toLocalDate()
        + (at.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + at.toLocalTime());
  }
}
