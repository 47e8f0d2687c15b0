package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.ingest.content.Unpacked;
import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest {
  private static final byte[] BOOK = "symbol,quantity\nABC,1\n".getBytes(UTF_8);
  private static final List<String> HEADER = List.of("account", "symbol", "expiry", "quantity");

  @Test
  void everyEntryOfAnArchiveIsReadOnce() throws IOException {
    byte[] other = Saved.gzip("Qty;Ticker\n2;XYZ\n".getBytes(UTF_8));
    ReadResult read =
        ReadResult.of(
            Saved.zip(
                Map.of(
                    "a.csv", BOOK, "b.gz", other, "c.csv", BOOK, "__MACOSX/._a.csv", new byte[9])),
            "");
    assertThat(read.positions)
        .extracting(row -> row.source().toString())
        .containsExactly("book!a.csv:2", "book!b.gz:2");
    assertThat(read.warnings())
        .containsExactly("book!c.csv: it has the same bytes as book!a.csv, and counts once");
  }

  @Test
  void anArchiveThatIsCutShortOrEmptyStopsTheRun() throws IOException {
    for (byte[] whole : List.of(Saved.gzip(BOOK), Saved.zip(Map.of("a.csv", BOOK)))) {
      assertRefused(Arrays.copyOf(whole, whole.length - 6), "cut short");
    }
    assertRefused(Saved.zip(Map.of()), "empty");
  }

  @Test
  void refusesPastItsLimits() throws IOException {
    assertRefused(
        ("symbol,quantity\n" + "A".repeat(1 << 21)).getBytes(UTF_8),
        "line 2 is longer than the limit");
    assertRefused(Saved.gzip(Saved.gzip(Saved.gzip(Saved.gzip(BOOK)))), "nested");
    assertRefused(",".repeat(20_000).getBytes(UTF_8), "16384 cells");
    byte[] megabyte = Saved.gzip("\n".repeat(1 << 20).getBytes(UTF_8));
    var bomb = new ByteArrayOutputStream();
    for (int member = 0; member < 200; member++) {
      bomb.write(megabyte);
    }
    assertRefused(bomb.toByteArray(), "500 times");
  }

  @Test
  void aFileWithRoomStillToBeWrittenIsNotReadHalfWay() {
    assertRefused(Arrays.copyOf(BOOK, 500), "still being written");
  }

  @Test
  void oneDamagedCharacterRejectsOnlyItsRow() {
    byte[] bytes = "account,symbol,quantity\nZoë,ABC,1\nZoë,ABC,2\n?,ABC,3\n".getBytes(UTF_8);
    bytes[bytes.length - 8] = (byte) 0xff;
    ReadResult read = ReadResult.of(bytes, "");
    assertThat(read.rows()).containsExactly("Zoë|ABC|1", "Zoë|ABC|2");
    assertThat(read.rejected).singleElement().asString().contains("book:4", "damaged");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cellsAreReadByTheirType(boolean xlsx) throws IOException {
    Workbook workbook = xlsx ? new XSSFWorkbook() : new HSSFWorkbook();
    var month = new Saved.Formatted(LocalDate.of(2021, 3, 1), "mmm-yy");
    Saved.addSheet(
        workbook,
        "Book",
        List.of(
            HEADER,
            List.of(new Saved.Formatted(42, "0000"), true, "", 0.1 + 0.2),
            List.of(123456789012L, "XY6", month, new Saved.Formatted(1.125, "0")),
            List.of("A", "ABC", "", "17,5"),
            List.of(1234567890123456789L, "ABC", "", 1)));
    ReadResult read = ReadResult.of(Saved.bytes(workbook), "");
    assertThat(read.rows())
        .containsExactly("0042|TRUE|0.3", "123456789012|XY6 2021-03-19|1.125", "A|ABC|17.5");
    assertThat(read.rejected).singleElement().asString().contains("book:5", "lost digits");
  }

  @Test
  void everyVisibleTableOfAWorkbookIsReadAndTheRestIsNamed() throws IOException {
    var workbook = new XSSFWorkbook();
    Saved.addSheet(workbook, "Cover", List.of(List.of("Daily report")));
    for (String name : List.of("One", "Two", "Old")) {
      Saved.addSheet(workbook, name, List.of(HEADER, List.of(name, "ABC", "", 1)));
    }
    workbook.createSheet("Blank");
    workbook.setSheetHidden(3, true);
    ReadResult read = ReadResult.of(Saved.bytes(workbook), "");
    assertThat(read.positions)
        .extracting(row -> row.source().toString())
        .containsExactly("book!One:2", "book!Two:2");
    assertThat(read.warnings())
        .hasSize(2)
        .anyMatch(text -> text.contains("Old"))
        .anyMatch(text -> text.contains("Cover"));
  }

  @Test
  void aWorkbookLoadsNoExternalEntity(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "<sheets/>");
    String xml = "<!DOCTYPE w [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><w>&e;</w>";
    assertRefused(
        Saved.zip(
            Map.of(
                "xl/workbook.xml",
                xml.getBytes(UTF_8),
                "xl/_rels/workbook.xml.rels",
                "<r/>".getBytes(UTF_8))),
        "entity");
  }

  private static void assertRefused(byte[] bytes, String why) {
    assertThatThrownBy(() -> ReadResult.of(bytes, ""))
        .isInstanceOf(CannotFinishException.class)
        .hasMessageStartingWith("book")
        .hasMessageContaining(why);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it removes the copy when the process ends")
  void theCopyOfANestedArchiveHasNoNameThatAKillCouldLeave(@TempDir Path folder)
      throws IOException {
    Path file = Files.write(folder.resolve("book"), Saved.gzip(Saved.zip(Map.of("a.csv", BOOK))));
    List<Path> before = copies();
    try (Unpacked unpacked = Unpacked.open(file, "book")) {
      assertThat(unpacked.contents().get(0).head()).startsWith("symbol,quantity");
      assertThat(copies()).isSubsetOf(before);
    }
  }

  private static List<Path> copies() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files.filter(file -> file.toString().endsWith(".unpacked")).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsAWorkbookWithinAnArchive(boolean xlsx) throws IOException {
    Workbook workbook = xlsx ? new XSSFWorkbook() : new HSSFWorkbook();
    Saved.addSheet(workbook, "Book", List.of(HEADER, List.of("A", "ABC", "", 1)));
    assertThat(ReadResult.of(Saved.zip(Map.of("book", Saved.bytes(workbook))), "").rows())
        .containsExactly("A|ABC|1");
  }
}
