package org.exdate.ingest.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.StrikeTable;
import org.exdate.ingest.notice.reissue.Reissues;
import org.exdate.ingest.notice.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damages each notice beside these tests: a line is lost, a digit is changed, or the end is cut
 * off. What is read is the sound notice's terms or a review, and never other terms.
 *
 * <p>Every line is tried, and a seeded sample of digits and ends. With {@code DAMAGE=all} in the
 * environment, every digit and every end is, which takes minutes.
 */
class DamagedNoticesTest {
  private static final boolean ALL = "all".equals(System.getenv("DAMAGE"));
  private static final int SAMPLE = ALL ? Integer.MAX_VALUE : 20;

  private enum Harm {
    LINE,
    DIGIT,
    CUT
  }

  /** {@code at} is where the lost line starts, the digit stands, or the text now ends. */
  private record Damage(Harm harm, int at, String text) {}

  /** Words that nothing else in their notice can check against one kind of harm. */
  private record Unchecked(String notice, Harm harm, String words) {}

  /** Each kind is named in docs/notice-kinds.md, under "What no check can see". */
  private static final List<Unchecked> UNCHECKED =
      List.of(
          // A root or code that is printed once.
          digits("occ/cash-in-lieu", "/2GDY1"),
          digits("occ/cash-merger", "/2WRN"),
          digits("euronext/reverse-split", "TJ6"),
          digits("euronext/split", "1PL, 2PL"),
          digits("euronext/split", "PL6 and PL8"),
          digits("eurex/rights", "BSD2"),
          // Eurex's size for LEPOs and its equalisation payments, whose rules are not confirmed.
          line("eurex/lepo", "LEPO Version 0"),
          line("eurex/rights-without-code", "Current Lepo"),
          line("eurex/whole-shares", "LEPO Version 0"),
          line("eurex/whole-shares", "SEP26 26.00 P"),
          line("eurex/whole-shares", "JUN26 32.00 C"),
          line("eurex/whole-shares", "JUN26 32.00 P"),
          digits("eurex/whole-shares", "SEP26 26.00 P = 0.07"),
          digits("eurex/whole-shares", "JUN26 32.00 C = 2"),
          digits("eurex/whole-shares", "JUN26 32.00 P = 0.08"),
          new Unchecked("eurex/whole-shares", Harm.CUT, "= 0.07"),
          new Unchecked("eurex/whole-shares", Harm.CUT, "= 0.08"),
          // A row of a list without a total, and the figures in it.
          line("occ/flex-consolidation", "1QRS 04/26/2024 C"),
          line("occ/flex-consolidation", "1QRS 04/26/2024 P"),
          line("occ/flex-other-root", "P 04/15/2024"),
          line("occ/flex-other-root", "C 04/17/2024"),
          digits("occ/flex-other-root", "04/15/2024 2925"),
          digits("occ/flex-other-root", "04/17/2024 3100"),
          line("occ/expiry-list", "Wren Media"),
          line("occ/expiry-list", "Meadow Bank"),
          digits("occ/expiry-list", "2WRN Wren Media, Inc. 06/16/2023"),
          digits("occ/expiry-list", "MDW1 Meadow Bank Corp. 07/21/2023"),
          // A date that is printed once.
          digits("occ/expiry-list", "June 1, 2023"),
          digits("occ/cash-in-lieu", "Date: August 9"),
          // A figure that is checked only against a rounded one.
          digits("occ/further-adjustment", "$7.98"),
          digits("occ/symbol-change", "12.40"),
          digits("eurex/rights", "22\n\nAdjusted contract size BSD"),
          digits("eurex/rights-without-code", "04\n\nOptions"),
          digits("occ/reverse-split-rounded", "1-for-15"),
          digits("euronext/rights-final", "593\nLot Size"),
          // A figure that follows from old terms which the notice does not print.
          digits("occ/further-adjustment", "1-for-10"),
          line("occ/further-adjustment", "1-for-10"),
          digits("euronext/rights-final", "11 for VG3"));

  private static Unchecked digits(String notice, String words) {
    return new Unchecked(notice, Harm.DIGIT, words);
  }

  private static Unchecked line(String notice, String words) {
    return new Unchecked(notice, Harm.LINE, words);
  }

  static Stream<String> fixtures() throws IOException, URISyntaxException {
    Path folder =
        Path.of(DamagedNoticesTest.class.getResource("occ/spin-off.txt").toURI())
            .getParent()
            .getParent();
    try (Stream<Path> files = Files.walk(folder, 2)) {
      return files
          .map(file -> folder.relativize(file).toString())
          .filter(name -> name.contains("/") && name.endsWith(".txt"))
          .map(name -> name.replace(".txt", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void damageGivesTheSameTermsOrReview(String name) {
    String text = NoticeFixtures.text(name);
    String amendment = amendment(read(text, ""));
    Notice sound = read(text, amendment);
    assertThat(sound.doubt() == null || name.equals("eurex/basket"))
        .as("%s is sound: %s", name, sound.doubt())
        .isTrue();
    var misread = new ArrayList<String>();
    for (Damage damage : damages(text, new Random(name.hashCode()))) {
      Notice notice = read(damage.text(), amendment);
      if (notice.status() == NoticeStatus.REVIEW) {
        assertThat(EuronextFixtures.reasons(notice)).isNotEmpty();
      } else if (!(hasTheTermsOf(sound, notice, damage) && keepsOrders(sound, notice, text, damage))
          && !isUnchecked(name, text, damage)) {
        misread.add(
            damage.harm()
                + " at "
                + context(text, damage.at())
                + " gives "
                + terms(notice).stream().filter(term -> !terms(sound).contains(term)).toList());
      }
    }
    assertThat(misread).isEmpty();
  }

  private static boolean isUnchecked(String name, String text, Damage damage) {
    return UNCHECKED.stream()
        .anyMatch(
            entry ->
                entry.notice().equals(name)
                    && entry.harm() == damage.harm()
                    && !damage.text().contains(entry.words())
                    && (damage.harm() != Harm.CUT || damage.at() > text.indexOf(entry.words())));
  }

  /** Euronext says once which orders are cancelled, and some of its notices do not say. */
  private static boolean keepsOrders(Notice sound, Notice damaged, String text, Damage damage) {
    boolean lost =
        sound.market() == Market.EURONEXT
            && text.lines()
                .anyMatch(
                    line -> line.startsWith("Outstanding orders") && !damage.text().contains(line));
    return lost
        || damaged.status() != NoticeStatus.READY
        || orders(sound).containsAll(orders(damaged));
  }

  private static List<String> orders(Notice notice) {
    return notice.classes().stream()
        .map(terms -> terms.root() + " " + terms.cancelsOrders())
        .toList();
  }

  @Test
  void uncheckedWordsStandOnceInTheirNotices() {
    assertThat(UNCHECKED)
        .allSatisfy(
            entry ->
                assertThat(NoticeFixtures.text(entry.notice())).containsOnlyOnce(entry.words()));
  }

  private static List<Damage> damages(String text, Random random) {
    var damages = new ArrayList<Damage>();
    for (MatchResult line : Pattern.compile(".+\n?").matcher(text).results().toList()) {
      damages.add(
          new Damage(
              Harm.LINE,
              line.start(),
              text.substring(0, line.start()) + text.substring(line.end())));
    }
    for (int at : sample(text, Character::isDigit, random)) {
      for (int by : ALL ? IntStream.range(1, 10).toArray() : new int[] {1 + random.nextInt(9)}) {
        int digit = (text.charAt(at) - '0' + by) % 10;
        damages.add(
            new Damage(Harm.DIGIT, at, text.substring(0, at) + digit + text.substring(at + 1)));
      }
    }
    for (int at : sample(text, character -> true, random)) {
      damages.add(new Damage(Harm.CUT, at, text.substring(0, at)));
    }
    return damages;
  }

  private static List<Integer> sample(String text, IntPredicate wanted, Random random) {
    var places =
        new ArrayList<>(
            IntStream.range(0, text.length())
                .filter(at -> wanted.test(text.charAt(at)))
                .boxed()
                .toList());
    Collections.shuffle(places, random);
    return places.stream().limit(SAMPLE).sorted().toList();
  }

  /**
   * A lost row of a strike table is worked out instead, and a printed strike is checked only to
   * within a cent.
   */
  private static boolean hasTheTermsOf(Notice sound, Notice damaged, Damage damage) {
    // Nothing marks the end of a Eurex result, so a cut may take whole products and rows with it.
    boolean mayBePart = sound.market() == Market.EUREX && damage.harm() == Harm.CUT;
    return (mayBePart
            ? terms(sound).containsAll(terms(damaged))
            : terms(damaged).equals(terms(sound)))
        && (damaged.status() != NoticeStatus.READY
            || (shares(sound).equals(shares(damaged))
                && damaged.classes().stream().allMatch(DamagedNoticesTest::printsItsOwnStrikes)));
  }

  private static boolean printsItsOwnStrikes(ClassTerms terms) {
    return terms.printedStrikes().entrySet().stream()
        .allMatch(
            row -> StrikeTable.fits(terms.strikeChange().applyTo(row.getKey()), row.getValue()));
  }

  private static List<String> shares(Notice notice) {
    return notice.shares().stream().map(DamagedNoticesTest::effect).toList();
  }

  /** All that changes a position. A notice that is not applied changes none. */
  private static List<String> terms(Notice notice) {
    var terms = new ArrayList<>(List.of(notice.status().toString()));
    if (notice.status() == NoticeStatus.READY) {
      terms.add(String.valueOf(notice.market()));
      for (ClassTerms each : notice.classes()) {
        terms.add(effect(new AdjustmentStep(notice, each)));
        each.printedSizes().stream()
            .filter(PrintedSize::lepo)
            .forEach(size -> terms.add(size.toString()));
        each.equalisations().forEach(cash -> terms.add(cash.toString()));
      }
    }
    return terms;
  }

  private static String effect(AdjustmentStep step) {
    ClassTerms terms = step.terms();
    BigDecimal lot =
        BigDecimal.valueOf(Map.of("VG3", 10, "VG8", 10_000).getOrDefault(terms.root(), 100));
    Series series = Series.parse(terms.root() + " 2099-01-16 C 50");
    return Stream.of(
            terms.effective(),
            terms.kind(),
            terms.root(),
            terms.newRoot(),
            terms.positionFactor(),
            terms.strikeChange(),
            terms.newPrice(BigDecimal.valueOf(60)).stripTrailingZeros().toPlainString(),
            step.newMultiplier(series, lot).stripTrailingZeros().toPlainString(),
            requireNonNullElse(terms.deliverable(), "100 " + terms.newRoot()),
            terms.lastExpiry(),
            terms.onlySeries())
        .toList()
        .toString();
  }

  private static String effect(ShareTerms terms) {
    return List.of(
            terms.effective(),
            terms.ticker(),
            terms.newTicker(),
            Figures.quotient(terms.gives(), terms.per()).stripTrailingZeros(),
            terms.additive())
        .toString();
  }

  private static String context(String text, int at) {
    return ("\""
            + text.substring(Math.max(0, at - 12), at)
            + "^"
            + text.substring(at, Math.min(text.length(), at + 14))
            + "\"")
        .replace('\n', '~');
  }

  /** What a person would add to a notice that prints no date or no product code. */
  private static String amendment(Notice notice) {
    String reasons = String.join(" ", EuronextFixtures.reasons(notice));
    boolean wholeShares =
        notice.classes().stream().anyMatch(terms -> !terms.equalisations().isEmpty());
    LocalDate day =
        requireNonNullElse(notice.issued(), LocalDate.of(wholeShares ? 2026 : 2024, 4, 29));
    String lines =
        (reasons.contains("effective: ") ? "\neffective: " + day : "")
            + (reasons.contains("symbol: ") ? "\nsymbol: ABC" : "");
    return lines.isEmpty() ? "" : "amends: notice.txt" + lines;
  }

  private static Notice read(String text, String amendment) {
    var notices = new ArrayList<>(EuronextFixtures.readAll("notice.txt", text.getBytes(UTF_8)));
    if (!amendment.isEmpty()) {
      notices.addAll(EuronextFixtures.readAll("amends.yml", amendment.getBytes(UTF_8)));
    }
    return Reissues.settle(notices).stream()
        .filter(notice -> notice.file().equals("notice.txt"))
        .findFirst()
        .orElseThrow();
  }
}
