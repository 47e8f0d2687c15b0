package org.exdate.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "database: {url: 'jdbc:postgresql://db/exdate', password: hunter2}",
        "#database: {url: 'jdbc:postgresql://db/exdate', password: hunter2}",
        "#  url: jdbc:postgresql://db/exdate?password=hunter2",
        "#workers: {amqp: 'amqp://me:hunter2@mq'}"
      })
  void noPasswordReachesTheArchiveEvenFromAComment(String line) {
    byte[] archived = new Settings(("accounts: {U1: '007'}\n" + line).getBytes(UTF_8)).forArchive();
    assertThat(new String(archived, UTF_8)).doesNotContain("hunter2");
    assertThat(new Settings(archived).forRun().accounts()).isEqualTo(Map.of("U1", "007"));
  }

  @Test
  void theSamplesSettingsAreArchivedAsTheyAre() throws IOException {
    byte[] sample = Files.readAllBytes(Path.of(Settings.NAME));
    assertThat(new Settings(sample).forArchive()).isEqualTo(sample);
  }

  @Test
  void aPasswordThatSlippedIntoItsKeyIsNotShown() {
    assertThatThrownBy(() -> new Settings("database: {password:hunter2}".getBytes(UTF_8)))
        .isInstanceOf(WrongUseException.class)
        .hasMessageContaining("database.password:...")
        .hasMessageNotContaining("hunter2");
  }
}
