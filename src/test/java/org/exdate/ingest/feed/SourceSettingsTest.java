package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.exdate.domain.contract.Market;
import org.exdate.ingest.feed.source.AdjustmentTiming;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.yaml.YamlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceSettingsTest {
  @Test
  void readsAnEntry() {
    var source =
        SourceSettings.from(
            YamlValue.parse(
                "exdate.yml", "{files: broker/legacy-*, adjusts: next-day, market: occ}"));
    assertThat(source.adjusts()).isEqualTo(AdjustmentTiming.NEXT_DAY);
    assertThat(source.market()).isEqualTo(Market.OCC);
    assertThat(source.matches("broker/legacy-1.csv")).isTrue();
    assertThat(source.matches("clearing/legacy-1.csv")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "broker/*,         broker/london/old.csv, true",
    "broker/london,    broker/london/old.csv, true",
    "old.*,            broker/london/old.csv, true",
    "*/old.csv,        broker/old.csv,        true",
    "broker/old.csv,   broker/london/old.csv, false",
    "broker/lon*.xlsx, broker/london/old.csv, false"
  })
  void aPatternFitsTheFileItsNameOrItsFolder(String pattern, String file, boolean fits) {
    assertThat(forFiles(pattern).matches(file)).isEqualTo(fits);
  }

  @ParameterizedTest
  @CsvSource({"input/*/broker/*", "./broker/*", "/broker/*", "brokers/*", "broker/"})
  void aPatternThatCanMatchNothingIsRefused(String pattern) {
    assertThatThrownBy(() -> forFiles(pattern))
        .isInstanceOf(WrongUseException.class)
        .hasMessageContainingAll("files", pattern);
  }

  private static SourceSettings forFiles(String pattern) {
    return SourceSettings.from(YamlValue.parse("exdate.yml", "files: '" + pattern + "'"));
  }

  @ParameterizedTest
  @CsvSource({
    "adjust: never,adjust",
    "adjusts: later,later",
    "numbers: dot,dot",
    "columns: {size: A},size"
  })
  void namesAnUnknownKeyOrValue(String yaml, String name) {
    assertThatThrownBy(() -> ReadResult.settings(yaml))
        .isInstanceOf(WrongUseException.class)
        .hasMessageContainingAll("exdate.yml:2", name);
  }
}
