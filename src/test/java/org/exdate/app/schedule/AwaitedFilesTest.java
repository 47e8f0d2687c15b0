package org.exdate.app.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.app.settings.Settings;
import org.junit.jupiter.api.Test;

class AwaitedFilesTest {
  private static final AwaitedFiles AWAITED =
      new AwaitedFiles(
          new Settings(
                  """
          calendar: EURONEXT
          sources:
            - {name: north, files: "broker/north*"}
            - {name: south, files: "broker/south*"}
            - {name: us, files: "clearing/*", calendar: NYSE}
          """
                      .getBytes(UTF_8))
              .forRun(),
          List.of(InputWatcher.Glob.of("broker/*"), InputWatcher.Glob.of("clearing/*")));

  private static List<String> missing(String day, String... files) {
    return AWAITED.missing(LocalDate.parse(day), "day", Stream.of(files).map(Path::of).toList());
  }

  @Test
  void waitsForEachNamedSourceAndNamesItOnce() {
    assertThat(missing("2026-11-25", "broker/north.csv"))
        .containsExactly("south (day/broker/south*)", "us (day/clearing/*)");
  }

  @Test
  void doesNotWaitForASourceThatIsClosed() {
    assertThat(missing("2026-11-26", "broker/north.csv", "broker/south/book.csv")).isEmpty();
  }

  @Test
  void aDayWithoutAnyFileStillWaits() {
    assertThat(missing("2026-12-25")).containsExactly("day/broker/*", "day/clearing/*");
  }
}
