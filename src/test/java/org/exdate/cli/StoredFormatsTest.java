package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a release stored opens in every later one. Each zip is the data/ that one release wrote, and
 * is never made again: two days on which the broker has 10 calls of FTI1 and the clearer 7, with a
 * note, and the first day signed off. A release that changes a stored format adds its own.
 */
class StoredFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1.0.0, false", "1.0.0, true"})
  void aReleasesHistoryOpensWholeAndGoesOn(String release, boolean rebuilt) throws IOException {
    TestHome home = unpack(release);
    if (rebuilt) {
      home.exdate("rebuild");
    }
    home.exdate("verify");
    home.exdate("audit", "--from", "2021-02-16", "--to", "2021-02-17");
    assertThat(home.exdate("breaks", "list").out()).contains("XMF7HV1GW8R8", "Asked the broker");

    home.day("2021-02-16", "A,ABC,1\n", "A,ABC,2\n")
        .day("2021-02-18", "A,FTI1  210319C00011000,10\n", "A,FTI1  210319C00011000,7\n");
    assertThat(home.exdate("run").out()).contains("2021-02-16 is signed off");
    assertThat(
            home.rows(
                "2021-02-18",
                "exceptions.csv",
                "id",
                "first_seen",
                "age",
                "owner",
                "status",
                "note"))
        .containsExactly("XMF7HV1GW8R8,2021-02-16,2,desk,investigating,Asked the broker");
  }

  private TestHome unpack(String release) throws IOException {
    try (var zip =
        new ZipInputStream(getClass().getResourceAsStream("stored/" + release + ".zip"))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
    return new TestHome(folder);
  }
}
