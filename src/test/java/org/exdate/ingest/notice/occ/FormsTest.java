package org.exdate.ingest.notice.occ;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.NoticeFixtures.assertReview;
import static org.exdate.ingest.notice.occ.Memos.classes;
import static org.exdate.ingest.notice.occ.Memos.edited;
import static org.exdate.ingest.notice.occ.Memos.read;
import static org.exdate.ingest.notice.occ.Memos.ready;
import static org.exdate.ingest.notice.occ.Memos.text;

import java.util.List;
import java.util.Map;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.NoticeStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rarer ways in which memos lay their terms out. */
class FormsTest {
  private static final String MERGED = " x1 @100: 172 ANV + cash in lieu of 0.34 ANV + 850 USD";

  @ParameterizedTest
  @ValueSource(strings = {"6-$1-24", "June $1, 2024", "Effective 6/$1/2024"})
  void labelMayHaveAValueForEachOfTwoDays(String day) {
    assertThat(classes(ready(text("cash-then-strikes").replaceAll("6-([45])-24", day))))
        .containsExactly(
            "2024-06-04 option GALE>GALE x1 @100: 100 GALE + 345.67 USD",
            "2024-06-05 option GALE>GALE x1 - 3.4567 @100: 100 GALE");
  }

  @Test
  void rootMayChangeWithEachDatedValue() {
    String moves = "6-4-24 - GALE changes to GALE1\n6-5-24 - GALE1 changes to GALE";
    assertThat(classes(ready(edited("cash-then-strikes", "GALE remains GALE", moves))))
        .containsExactly(
            "2024-06-04 option GALE>GALE1 x1 @100: 100 GALE + 345.67 USD",
            "2024-06-05 option GALE1>GALE x1 - 3.4567 @100: 100 GALE");
  }

  @ParameterizedTest
  @CsvSource({
    "6-5-24 - Strike, 6-6-24 - Strike, has values for",
    "6-4-24, 6-3-24, the terms start on another day"
  })
  void datedValuesMustAgree(String old, String words, String reason) {
    assertReview(edited("cash-then-strikes", old, words), reason);
  }

  @ParameterizedTest
  @CsvSource({"Doubled, 2", "Tripled, 3", "Will be quadrupled, 4"})
  void countMayBeAWord(String word, String factor) {
    String memo =
        edited("futures-doubled", "Doubled", word)
            .replaceAll("2(?= (?i:for) 1| and keeping)", factor);
    assertThat(classes(ready(memo)))
        .containsExactly("2024-05-15 future KEEL1D>KEEL1D x" + factor + " @100: 100 KEEL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Twice as many", "x2", ""})
  void labelNeverTakesTheNextLabelsValue(String value) {
    String memo = edited("futures-doubled", "Doubled", value);
    assertReview(memo, "the position factor is not understood");
    ClassTerms draft = read(memo).classes().get(0);
    assertThat(draft.positionFactor()).isEqualByComparingTo("1");
    assertThat(draft.multiplier()).isEqualByComparingTo("100");
  }

  @Test
  void flexSeriesMayMoveToARootOfAnotherName() {
    assertThat(ready(text("flex-other-root")).classes().get(0).onlySeries())
        .isEqualTo(
            Map.of(
                Series.parse("4HBX 2024-04-15 P 2925"), Series.parse("HBXW 2024-04-15 P 2925"),
                Series.parse("4HBX 2024-04-17 C 3100"), Series.parse("HBXW 2024-04-17 C 3100")));
    assertReview(edited("flex-other-root", "HBXW C", "HBXQ C"), "both HBXQ and HBXW");
    assertReview(text("flex-other-root").replaceAll("(?s)Disclaimer.*", ""), "it ends in its list");
  }

  @Test
  void headerAloneMaySayThatARootRemainsForADay() {
    String memo = text("mixed-merger").replaceAll("02/14/22 - LFG remains.*\n02/15/22 - ", "");
    assertThat(classes(ready(memo)))
        .containsExactly(
            "2022-02-14 option LFG>LFG" + MERGED, "2022-02-15 option LFG>ANV1" + MERGED);
  }

  @Test
  void rootThatRemainsBeforeItsTermsNeedsNone() {
    String memo =
        text("mixed-merger")
            .replaceAll("02/14/22 - LFG remains.*\n", "")
            .replace("Date: 02/14/2022", "Date: 02/15/2022")
            .replace("\nDate: February 14, 2022\nOption", "\nDate: February 15, 2022\nOption");
    assertThat(classes(ready(memo))).containsExactly("2022-02-15 option LFG>ANV1" + MERGED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (0.5 x $100.44) - $0.05 fee = $50.17 | true
          0.5 x ($100.44 - $0.10) = $50.17 | true
          0.5 x $100.44 less a $0.05 ADR fee = $50.17 | true
          There is a fee of $0.10 on each share. 0.5 x $100.44 = $50.22 | true
          A $0.05 cancellation fee is kept back. 0.5 x $101.54 = $50.77 | true
          There is a fee of $0.20 on each share. 0.5 x $100.44 = $50.22 | false
          (0.5 x $100.44) - $0.15 fee = $50.17 | false
          """)
  void feeMayComeOffTheCashInLieu(String working, boolean agrees) {
    assertThat(read(edited("cash-in-lieu", "0.5 x $100.34 = $50.17", working)).status())
        .isEqualTo(agrees ? NoticeStatus.READY : NoticeStatus.REVIEW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"less a $0.05 fee", "less an ADR fee of $0.05 per ADS"})
  void feeOnCashInLieuThatIsStillOpenIsRemarkedOn(String fee) {
    String memo =
        text("reverse-split").replaceFirst("fractional GDY.*", "$0, " + fee.replace("$", "\\$"));
    assertThat(ready(memo).remarks()).contains("The cash in lieu is paid " + fee + ".");
  }

  @Test
  void otherMemosUnderTheSubjectRaiseNoAlarm() {
    String memo = text("list-of-memos");
    for (String layout : List.of(memo, memo.replaceAll("(?<=PRICES|\\d\\)) ", "\n"))) {
      assertThat(read(layout).status()).isEqualTo(NoticeStatus.NO_ADJUSTMENT);
    }
  }
}
