package org.exdate.ingest.notice.occ;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.occ.Memos.classes;
import static org.exdate.ingest.notice.occ.Memos.edited;
import static org.exdate.ingest.notice.occ.Memos.read;
import static org.exdate.ingest.notice.occ.Memos.text;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.text.TextSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  /** Those that print every term twice, so that damage to one place can be told. */
  private static final List<String> REDUNDANT =
      List.of(
          "whole-split",
          "odd-split",
          "stock-dividend",
          "reverse-split",
          "reverse-split-rounded",
          "special-dividend",
          "spin-off",
          "stock-merger",
          "mixed-merger",
          "cash-less-fee");

  @ParameterizedTest
  @CsvSource({
    "damage-one-line, 3, 2024-06-10 option QRS>QRS x3 / 3 @100: 100 QRS",
    "damage-labels-first, 0, 2021-08-02 option GDY>GDY1 x1 @100: 12 GDY + cash in lieu of 0.5 GDY",
    "damage-columns-and-pages, 5, 2024-06-10 option QRS>QRS x2 / 2 @100: 100 QRS",
    "damage-markdown, 0, 2024-04-02 option HML>HML1 x1 @100: 100 HML + 25 SpinCo",
    "damage-value-between-labels, 0, 2023-03-28 option PINB>PINB1 x1 @100: 25 PINB"
  })
  void extractionDamageIsUndone(String name, int printedStrikes, String terms) {
    Notice notice = read(text(name));
    assertThat(notice.doubt()).isNull();
    assertThat(classes(notice)).containsExactly(terms);
    assertThat(notice.classes().get(0).printedStrikes()).hasSize(printedStrikes);
  }

  @Test
  void layoutDoesNotChangeTheTerms() {
    List<UnaryOperator<String>> layouts =
        List.of(
            text -> text.replace('\n', ' '),
            text -> text.replace("\n", "\r\n\r\n"),
            text -> text.replace(": ", ":\n"),
            text -> text.replace(' ', '\n'),
            text -> text.replace(" ", "\u00A0 "),
            text -> text.replaceAll("(?m)^", "> "),
            text -> text.replaceAll("(?m)^([A-Z][A-Za-z -]{2,30}:)", "**$1**"));
    for (String name : REDUNDANT) {
      Notice sound = read(text(name));
      for (UnaryOperator<String> layout : layouts) {
        Notice notice = read(layout.apply(text(name)));
        assertThat(notice.doubt()).as(name).isNull();
        assertThat(notice.classes()).as(name).isEqualTo(sound.classes());
        assertThat(notice.shares()).as(name).isEqualTo(sound.shares());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spin-off",
        "reverse-split",
        "special-dividend",
        "cash-merger",
        "symbol-change",
        "trading-halt"
      })
  void linesGluedTogetherAreParted(String name) {
    Notice notice = read(text(name).replace("\n", ""));
    assertThat(notice.doubt()).isNull();
    assertThat(notice.classes()).isEqualTo(read(text(name)).classes());
  }

  @Test
  void oneFileMayHoldSeveralMemos() {
    String file = "Forwarded for your attention.\n" + text("odd-split") + text("cash-in-lieu");
    assertThat(OccMemo.read(TextSpan.of(file)).stream().map(builder -> builder.finish().notice()))
        .extracting(notice -> notice.number() + " " + notice.status())
        .containsExactly("70102 ready", "70115 ready");
  }

  @Test
  void fundWhoseNameStartsLikeATickerIsReadByItsTicker() {
    String memo =
        edited(
            "damage-one-line",
            "100 Quarry Systems, Inc. (QRS) Common Shares",
            "100 QUARRY ETF Trust (QRS) Shares");
    assertThat(classes(read(memo)))
        .containsExactly("2024-06-10 option QRS>QRS x3 / 3 @100: 100 QRS");
  }

  @Test
  void memoWithoutItsHeaderIsRead() {
    String memo = text("odd-split");
    Notice notice = read(memo.substring(memo.indexOf("Tarn Valley Bancorp (TVB) will")));
    assertThat(notice.doubt()).isNull();
    assertThat(notice.classes()).isEqualTo(read(memo).classes());
    assertThat(notice.shares()).isEqualTo(read(memo).shares());
  }

  @Test
  void headingOfAStrikeTableIsNoLabel() {
    Notice notice =
        read(
            edited("stock-dividend", "Old Strike New Strike", "Old Strike Price New Strike Price"));
    assertThat(notice.doubt()).isNull();
    assertThat(notice.classes().get(0).printedStrikes()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"A/", "1) ", "(", "9", "ABC changes to ABC1 ", "Date: ", "A = A + ", "1.00 "})
  void endlessRepetitionGetsReview(String filler) {
    String memo = edited("odd-split", "New Multiplier:", "Option Symbol: " + filler.repeat(5_000));
    assertThat(read(memo).status()).isEqualTo(NoticeStatus.REVIEW);
  }

  @Provide
  Arbitrary<String> memos() {
    return Arbitraries.of(REDUNDANT).map(Memos::text);
  }

  @Property(seed = "3", tries = 200)
  void lineDropped(@ForAll("memos") String memo, @ForAll @IntRange(max = 9_999) int where) {
    List<String> lines = memo.lines().toList();
    int at = where % lines.size();
    assertSameOrReview(
        memo,
        String.join("\n", lines.subList(0, at))
            + "\n"
            + String.join("\n", lines.subList(at + 1, lines.size())));
  }

  @Property(seed = "3", tries = 400)
  void digitChanged(
      @ForAll("memos") String memo,
      @ForAll @IntRange(max = 9_999) int where,
      @ForAll @IntRange(min = 1, max = 9) int by) {
    int[] digits =
        IntStream.range(0, memo.length()).filter(i -> Character.isDigit(memo.charAt(i))).toArray();
    int at = digits[where % digits.length];
    assertSameOrReview(
        memo, memo.substring(0, at) + (memo.charAt(at) - '0' + by) % 10 + memo.substring(at + 1));
  }

  @Property(seed = "3", tries = 200)
  void endCutOff(@ForAll("memos") String memo, @ForAll @IntRange(max = 9_999) int where) {
    assertSameOrReview(memo, memo.substring(0, where % memo.length()));
  }

  private static void assertSameOrReview(String sound, String damaged) {
    Notice notice = read(damaged);
    if (notice.status() != NoticeStatus.REVIEW) {
      assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
      assertThat(classes(notice)).isEqualTo(classes(read(sound)));
    }
  }
}
