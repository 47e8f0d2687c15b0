package org.exdate.ingest.notice.euronext;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.EuronextFixtures.reasons;
import static org.exdate.ingest.notice.EuronextFixtures.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.EuronextFixtures;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedEuronextTest {
  // A code is printed once, so nothing could tell that a digit in it has changed.
  private static final Pattern DIGIT_OUTSIDE_CODES =
      Pattern.compile("(?<!\\b[A-Z]{2})\\d(?![A-Z]{2}\\b)");

  static Stream<Named<UnaryOperator<String>>> extraction() {
    return Stream.of(
        Named.of("one line", text -> text.replace('\n', ' ')),
        Named.of("a word a line", text -> text.replace(' ', '\n')),
        Named.of(
            "glued labels",
            text ->
                text.replaceAll("\n(?=Lot Size|Positions|Company|Ratio|Effective|Options)", "")),
        Named.of("Markdown", text -> text.replaceAll("(?m)^([A-Za-z ]+:)", "- **$1**")),
        Named.of("a table", text -> text.replaceAll("(?m)^([A-Za-z ]+:)(.*)", "| $1 | $2 |")),
        Named.of(
            "page headers",
            text ->
                text.replace(
                    " multiplied", "\nPage 1 of 2\n\fCORPORATE ACTION NOTICE\nmultiplied")),
        Named.of(
            "labels before dates",
            text ->
                text.replaceAll(
                    "Issue Date: (.*)\nEffective Date:", "Issue Date:\nEffective Date:\n$1\n")),
        Named.of(
            "contracts by column",
            text ->
                text.replaceAll(
                    "(Individual Equity Options.*?) ((?:PLD|VG1).*)\n(Single Stock Futures.*?) ((?:PL6|VG6).*)\n(Single Stock Dividend Future) (.*)",
                    "$1\n$3\n$5\n$2\n$4\n$6")),
        Named.of(
            "strikes by column",
            text ->
                text.replace(
                    "16.00 14.81\n18.00 16.66\n20.00 18.52",
                    "16.00\n18.00\n20.00\n14.81\n16.66\n18.52")));
  }

  @ParameterizedTest
  @MethodSource("extraction")
  void whatExtractionDoesChangesNoTerm(UnaryOperator<String> damage) {
    for (String name : EuronextFixtures.NAMES) {
      Notice notice = read(damage.apply(text(name)));

      assertThat(reasons(notice)).as(name).isEmpty();
      assertThat(notice.classes()).as(name).isEqualTo(read(text(name)).classes());
    }
  }

  @Provide
  Arbitrary<String> fixtures() {
    return Arbitraries.of("split", "rights-final", "reverse-split", "bonus")
        .map(EuronextFixtures::text);
  }

  @Property(seed = "11")
  void droppedLineGivesTheSameTermsOrReview(
      @ForAll("fixtures") String text, @ForAll @IntRange(max = 23) int line) {
    var lines = new ArrayList<>(text.lines().toList());
    lines.remove(line % lines.size());
    assertSameOrReview(text, String.join("\n", lines));
  }

  @Property(seed = "12", tries = 600)
  void changedDigitGivesTheSameTermsOrReview(
      @ForAll("fixtures") String text, @ForAll Random random) {
    List<Integer> digits =
        DIGIT_OUTSIDE_CODES.matcher(text).results().map(MatchResult::start).toList();
    var damaged = new StringBuilder(text);
    damaged.setCharAt(
        digits.get(random.nextInt(digits.size())), Character.forDigit(random.nextInt(10), 10));
    assertSameOrReview(text, damaged.toString());
  }

  @Property(seed = "13", tries = 600)
  void cutEndGivesTheSameTermsOrReview(@ForAll("fixtures") String text, @ForAll Random random) {
    assertSameOrReview(text, text.substring(0, random.nextInt(text.length())));
  }

  private static void assertSameOrReview(String whole, String damaged) {
    Notice notice = read(damaged);
    if (notice.status() != NoticeStatus.REVIEW) {
      assertThat(notice.status()).as(damaged).isEqualTo(NoticeStatus.READY);
      assertThat(effects(notice)).as(damaged).isEqualTo(effects(read(whole)));
    }
  }

  /**
   * What becomes of a position. Nothing shows that the paragraph on orders or a row of strikes is
   * missing, and a lot size that is no longer printed still follows from the ratio.
   */
  private static List<String> effects(Notice notice) {
    return notice.classes().stream().map(DamagedEuronextTest::effect).toList();
  }

  private static String effect(ClassTerms terms) {
    BigDecimal lot =
        BigDecimal.valueOf(Map.of("VG3", 10, "VG8", 10_000).getOrDefault(terms.root(), 100));
    return Stream.of(
            terms.effective(),
            terms.kind(),
            terms.root(),
            terms.newRoot(),
            terms.positionFactor(),
            terms.strikeChange(),
            terms.priceChange(),
            requireNonNull(terms.sizeChange().applyTo(lot)).setScale(0, RoundingMode.HALF_UP))
        .toList()
        .toString();
  }

  private static Notice read(String text) {
    return EuronextFixtures.read("notice.txt", text);
  }
}
