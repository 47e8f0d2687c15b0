package org.exdate.cli.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleHomeTest {
  @TempDir Path home;

  @Test
  void writesSettingsJobsAndInputAndThenOnlyWhatIsMissing() throws IOException {
    Path job = home.resolve("jobs/end-of-day.yml");
    assertThat(SampleHome.writeTo(home))
        .contains(
            home.resolve("config/exdate.yml"),
            job,
            home.resolve("input/2021-02-16/clearing/sample-report.csv"))
        .allSatisfy(file -> assertThat(file).isNotEmptyFile());
    Files.delete(job);
    assertThat(SampleHome.writeTo(home)).containsExactly(job);
  }

  @Test
  void writesNothingWhereAUsersFileDiffers() throws IOException {
    Path own = Files.createDirectory(home.resolve("jobs")).resolve("quarterly-audit.yml");
    Files.writeString(own, "mine");
    assertThatThrownBy(() -> SampleHome.writeTo(home))
        .isInstanceOf(WrongUseException.class)
        .hasMessage(
            own
                + " exists and differs from the sample's, so nothing was written; move it away, or name a new folder");
    assertThat(own).hasContent("mine");
    assertThat(home.resolve("config")).doesNotExist();
  }

  @Test
  void writesNothingWhereAFileStandsForAFolder() throws IOException {
    Path input = Files.createFile(home.resolve("input"));
    assertThatThrownBy(() -> SampleHome.writeTo(home))
        .isInstanceOf(WrongUseException.class)
        .hasMessageStartingWith(input + " exists and is not a folder");
    assertThat(home.resolve("config")).doesNotExist();
  }
}
