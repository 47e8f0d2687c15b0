package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.ingest.feed.Saved.Formatted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookCellsTest {
  private static final List<String> HEADER = List.of("account", "symbol", "quantity");

  private static ReadResult read(boolean xlsx, List<List<?>> rows, String... merged)
      throws IOException {
    Workbook workbook = WorkbookFactory.create(xlsx);
    Sheet sheet = Saved.addSheet(workbook, "Book", rows);
    for (String range : merged) {
      sheet.addMergedRegion(CellRangeAddress.valueOf(range));
    }
    return ReadResult.of(Saved.bytes(workbook), "");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMergedAccountHoldsForItsRowsAndNoFurther(boolean xlsx) throws IOException {
    List<List<?>> rows =
        List.of(
            HEADER,
            List.of(new Formatted(7, "000"), "ABC", 1),
            List.of(),
            List.of("", "DEF", 2),
            List.of("B", "GHI", 3),
            List.of("", "JKL", 4));

    assertThat(read(xlsx, rows, "A2:A4", "A5:A6").rows())
        .containsExactly("007|ABC|1", "007|DEF|2", "B|GHI|3", "B|JKL|4");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMergedQuantityCountsOnce(boolean xlsx) throws IOException {
    ReadResult read =
        read(xlsx, List.of(HEADER, List.of("A", "ABC", 5), List.of("A", "DEF", "")), "C2:C3");

    assertThat(read.rows()).containsExactly("A|ABC|5");
    assertThat(read.rejected).singleElement().asString().startsWith("book:3: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "00000000|00001234",
        "000000;@|001234",
        "[$-409]000000_)|001234",
        "000\\-000|001-234",
        "\"U\"0000000|U0001234",
        "#00000|01234",
        "000\\ 000|001 234",
        "0-0-0-0|1-2-3-4",
        "000|1234",
        "#,##0|1234",
        "0.00|1234"
      })
  void anAccountIsReadAsItIsShown(String format, String shown) throws IOException {
    assertThat(read(true, List.of(HEADER, List.of(new Formatted(1234, format), "ABC", 1))).rows())
        .containsExactly(shown + "|ABC|1");
  }

  @Test
  void textsTooManyForMemoryAreReadAndTooManyAltogetherAreRefused() throws IOException {
    assertThat(ReadResult.of(withSpareTexts(3), "").rows())
        .containsExactly("Soci\u00e9t\u00e9 A|ABC|1");
    byte[] tooMany = withSpareTexts(66);
    assertThatThrownBy(() -> ReadResult.of(tooMany, ""))
        .hasMessage(
            "book: the workbook's distinct texts are past the limit of 64 million characters; export CSV");
  }

  @Test
  void datesOf1904SurviveExcelsSecondListOfProperties() throws IOException {
    var workbook = new XSSFWorkbook();
    workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    // Day 0 is 1904-01-01, and 122 years with 31 leap days later is day 44,561.
    Saved.addSheet(
        workbook,
        "Book",
        List.of(
            List.of("symbol", "expiry", "quantity"),
            List.of("XY6", new Formatted(44_561 + 15, "yyyy-mm-dd"), 1)));
    byte[] saved =
        changed(
            Saved.bytes(workbook),
            "xl/workbook.xml",
            "</workbook>",
            "<extLst><ext uri='a' xmlns:x15='b'><x15:workbookPr chartTrackingRefBase='1'/></ext></extLst></workbook>");

    assertThat(ReadResult.of(saved, "").positions)
        .singleElement()
        .satisfies(row -> assertThat(row.series().expiry()).isEqualTo("2026-01-16"));
  }

  private static byte[] withSpareTexts(int millions) throws IOException {
    var workbook = new XSSFWorkbook();
    Saved.addSheet(
        workbook, "Book", List.of(HEADER, List.of("Soci\u00e9t\u00e9_x0020_A", "ABC", 1)));
    return changed(
        Saved.bytes(workbook),
        "xl/sharedStrings.xml",
        "</sst>",
        ("<si><t>" + "x".repeat(1 << 15) + "</t></si>").repeat(32 * millions) + "</sst>");
  }

  private static byte[] changed(byte[] workbook, String part, String old, String replacement)
      throws IOException {
    var parts = new LinkedHashMap<String, byte[]>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    parts.put(part, new String(parts.get(part), UTF_8).replace(old, replacement).getBytes(UTF_8));
    return Saved.zip(parts);
  }
}
