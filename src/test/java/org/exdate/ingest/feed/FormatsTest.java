package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.position.Position;
import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every format. */
class FormatsTest {
  /** Turns a hang into a failure that names its seed. */
  private static final Duration HUNG = Duration.ofMinutes(2);

  private static final String TELLING_BYTES = "<>/\"'=|,;\n\r -+.09AP&\u0001\u00ff";

  @ParameterizedTest
  @EnumSource
  void readsItsFixture(Fixture fixture) {
    ReadResult outcome = fixture.read();
    assertThat(outcome.rejected).isEmpty();
    assertThat(outcome.rows()).isEqualTo(fixture.rows());
    assertThat(outcome.reading().rows()).isEqualTo(fixture.rows().size());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"TWS", "TASTYTRADE", "VANGUARD", "DEGIRO"})
  void datesEveryRowByTheFile(Fixture fixture) {
    assertThat(fixture.read().positions)
        .extracting(Position::asOf)
        .containsOnly(LocalDate.of(2021, 2, 16));
  }

  @ParameterizedTest
  @EnumSource
  void readsTheSameWhenSavedOnWindowsAndPacked(Fixture fixture) throws IOException {
    byte[] saved = fixture.text().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
    assertThat(ReadResult.of(Saved.gzip(saved), fixture.settings()).rows())
        .isEqualTo(fixture.rows());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FIXED_WIDTH")
  void holdingsAreNeverTakenForTrades(Fixture fixture) {
    assertThatThrownBy(
            () ->
                ReadResult.withFile(
                    fixture.text().getBytes(UTF_8),
                    "",
                    file -> ReadResult.FEEDS.readActivity(file, new ReadResult())))
        .hasMessageStartingWith(
            "book: activity is read from a table of trades, not from this format: ");
  }

  @Property(seed = "43", tries = 2000)
  void aDamagedFileIsAccountedForOrStopsTheRun(
      @ForAll Fixture fixture, @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int blows) {
    var random = new Random(seed);
    String text = fixture.text();
    for (int blow = 0; blow < blows && !text.isEmpty(); blow++) {
      text = damaged(text, random);
    }
    assertSurvives(text.getBytes(StandardCharsets.ISO_8859_1), fixture);
  }

  @Property(seed = "45", tries = 1000)
  void aDamagedArchiveIsAccountedForOrStopsTheRun(@ForAll Fixture fixture, @ForAll long seed)
      throws IOException {
    var random = new Random(seed);
    byte[] bytes = fixture.text().getBytes(UTF_8);
    for (int layers = 1 + random.nextInt(2); layers > 0; layers--) {
      bytes = random.nextInt(4) == 0 ? Saved.gzip(bytes) : Saved.zip(Map.of("a", bytes));
      // A zip's list of entries is at its end.
      int reach = random.nextBoolean() ? bytes.length : Math.min(bytes.length, 70);
      bytes[bytes.length - 1 - random.nextInt(reach)] = (byte) random.nextInt(256);
    }
    assertSurvives(bytes, fixture);
  }

  private static void assertSurvives(byte[] bytes, Fixture fixture) {
    try {
      ReadResult outcome =
          assertTimeoutPreemptively(HUNG, () -> ReadResult.of(bytes, fixture.settings()));
      assertThat(outcome.reading().rows())
          .isEqualTo(outcome.positions.size() + outcome.rejected.size());
    } catch (CannotFinishException e) {
      assertThat(e).hasMessageStartingWith("book");
    }
  }

  private static String damaged(String text, Random random) {
    int at = random.nextInt(text.length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = (text + "\n").indexOf('\n', at);
    String before = text.substring(0, at);
    return switch (random.nextInt(6)) {
      case 0 -> before;
      case 1 -> before + (char) random.nextInt(256) + text.substring(at + 1);
      case 2 ->
          before
              + TELLING_BYTES.charAt(random.nextInt(TELLING_BYTES.length()))
              + text.substring(at);
      case 3 -> before + text.substring(Math.min(text.length(), at + 1 + random.nextInt(12)));
      case 4 -> text.substring(0, lineStart) + text.substring(lineEnd);
      default -> text.substring(0, lineEnd) + "\n" + text.substring(lineStart);
    };
  }
}
