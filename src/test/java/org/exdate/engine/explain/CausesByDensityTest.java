package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often each cause is right when it is named, and how much is explained. Prints the figures.
 */
class CausesByDensityTest {
  private static final class Score {
    int planted;
    int named;
    int right;
  }

  /**
   * @param leastOfEach the least percentage explained of each cause. In a book that is not quiet it
   *     does not hold for WRONG_ACCOUNT, since one amount in two accounts can then be no evidence
   */
  @ParameterizedTest
  @CsvSource({
    "quiet,        200, 100, 8, false,  1,  20, 20, 98, 98",
    "quiet skewed, 200, 100, 8, true,   1,  10, 40, 98, 98",
    "busy,         200,  10, 4, false,  2, 100,  5, 90, 70",
    "busy skewed,  200,  30, 8, true,   3, 100,  5, 90, 70",
    "few accounts,  10,  20, 8, false,  3,  60,  8, 90, 45",
    "feed failure, 200,  10, 4, false, 20, 100,  3, 80, 45",
    "crowded,      200,   1, 4, false,  1, 600,  3, 70, 25"
  })
  void eachCauseIsRightWhenNamed(
      String name,
      int accounts,
      int roots,
      int expiries,
      boolean skewed,
      int plainPerOther,
      int faultsOfEachCause,
      int books,
      int leastOfAll,
      int leastOfEach) {
    var shape = new PlantedBook.Shape(accounts, roots, expiries, skewed, plainPerOther);
    var scores = new EnumMap<Cause, Score>(Cause.class);
    for (int seed = 1; seed <= books; seed++) {
      score(new PlantedBook(seed, shape, faultsOfEachCause), scores);
    }
    scores.keySet().removeIf(PlantedBook::isPlain);
    int planted = scores.values().stream().mapToInt(score -> score.planted).sum();
    int right = scores.values().stream().mapToInt(score -> score.right).sum();

    System.out.printf(
        Locale.ROOT, "%s: %.1f%% of %d explained%n", name, 100.0 * right / planted, planted);
    scores.forEach(
        (cause, score) ->
            System.out.printf(
                Locale.ROOT,
                "  %s: %d right of %d named, %d planted%n",
                cause,
                score.right,
                score.named,
                score.planted));

    assertThat(100 * right).isGreaterThanOrEqualTo(leastOfAll * planted);
    scores.forEach(
        (cause, score) -> {
          assertThat(100 * score.right)
              .as("%s right", cause)
              .isGreaterThanOrEqualTo(98 * score.named);
          if (cause != Cause.WRONG_ACCOUNT || name.startsWith("quiet")) {
            assertThat(100 * score.right)
                .as("%s explained", cause)
                .isGreaterThanOrEqualTo(leastOfEach * score.planted);
          }
        });
  }

  private static void score(PlantedBook generated, Map<Cause, Score> scores) {
    Set<String> planted = Set.copyOf(generated.planted());
    for (String fault : generated.planted()) {
      scores.computeIfAbsent(
              Cause.valueOf(fault.substring(0, fault.indexOf(' '))), cause -> new Score())
          .planted++;
    }
    for (Break found : generated.book().breaks()) {
      Score score = scores.get(found.cause());
      score.named++;
      score.right += planted.contains(TestBook.summary(found)) ? 1 : 0;
    }
  }
}
