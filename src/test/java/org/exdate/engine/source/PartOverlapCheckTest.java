package org.exdate.engine.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.SourceLine;
import org.exdate.support.yaml.YamlValue;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartOverlapCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"10,1,1", "10,2,0", "2,0,0", "5000,100,1", "5000,2500,0"})
  void anEntryThatIsMostlyAnotherIsNamed(int rows, int shifted, int warnings) throws IOException {
    Path zip = folder.resolve("book.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (int entry = 0; entry < 2; entry++) {
        out.putNextEntry(new ZipEntry(entry + ".csv"));
        out.write("account,symbol,quantity\n".getBytes(UTF_8));
        for (int row = 0; row < rows; row++) {
          // Some rows are read in batches, and those with a plus singly.
          out.write(
              ("A" + (row + entry * shifted) + ",ABC," + (entry == 0 ? "1" : "+2") + "\n")
                  .getBytes(UTF_8));
        }
      }
    }
    var check =
        new PartOverlapCheck(
            new PositionSink() {
              @Override
              public void accept(Position position) {}

              @Override
              public void reject(SourceLine source, String reason) {
                throw new AssertionError(reason);
              }
            },
            "book.zip",
            FileRole.BROKER);
    var feeds =
        new Feeds(
            Calendars.standard(), Map.of(), FuturesProducts.STANDARD, LocalDate.of(2026, 6, 15));
    var file =
        new InputFile(
            zip, "book.zip", SourceSettings.from(YamlValue.parse("exdate.yml", "files: '*'")));

    assertThat(check.addWarnings(feeds.readPositions(file, Slice.WHOLE, check)).warnings())
        .hasSize(warnings)
        .allSatisfy(
            warning ->
                assertThat(warning.toString())
                    .contains("book.zip!0.csv", "also in book.zip!1.csv"));
  }
}
