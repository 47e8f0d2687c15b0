package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The streamed formats, read by a process with a small heap. */
class MillionRowsIT {
  private static final int ROWS = 1_000_000;

  @TempDir Path folder;

  @Test
  void fixml() throws IOException, InterruptedException {
    Path file = folder.resolve("report.xml");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<FIXML><Batch TotMsg='" + ROWS + "'>\n");
      for (int row = 1; row <= ROWS; row++) {
        out.write(
            "<PosRpt Acct='A"
                + row
                + "'><Instrmt Sym='ABC'/><Qty Typ='FIN' Long='"
                + row
                + "'/></PosRpt>\n");
      }
      out.write("</Batch></FIXML>");
    }
    assertEveryRowIsRead(file);
  }

  @Test
  void xlsx() throws IOException, InterruptedException {
    Path file = folder.resolve("book.xlsx");
    try (var workbook = new SXSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = workbook.createSheet();
      for (int row = 0; row <= ROWS; row++) {
        Row cells = sheet.createRow(row);
        cells.createCell(0).setCellValue(row == 0 ? "account" : "A" + row);
        cells.createCell(1).setCellValue(row == 0 ? "symbol" : "ABC");
        cells.createCell(2).setCellValue(row == 0 ? "quantity" : String.valueOf(row));
      }
      workbook.write(out);
    }
    assertEveryRowIsRead(file);
  }

  private void assertEveryRowIsRead(Path file) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "--home",
                folder.toString(),
                "positions",
                file.toString())
            .redirectError(errors.toFile())
            .start();
    try (BufferedReader out = process.inputReader()) {
      long sum =
          out.lines().skip(1).mapToLong(line -> Long.parseLong(line.split(",", -1)[6])).sum();
      assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
      assertThat(sum).isEqualTo((long) ROWS * (ROWS + 1) / 2);
    } finally {
      process.destroy();
    }
  }
}
