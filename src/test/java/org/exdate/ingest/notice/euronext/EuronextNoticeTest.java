package org.exdate.ingest.notice.euronext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.domain.terms.ClassKind.DIVIDEND_FUTURE;
import static org.exdate.domain.terms.ClassKind.FUTURE;
import static org.exdate.domain.terms.ClassKind.OPTION;
import static org.exdate.ingest.notice.EuronextFixtures.reasons;
import static org.exdate.ingest.notice.EuronextFixtures.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.EuronextFixtures;
import org.exdate.ingest.notice.draft.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EuronextNoticeTest {
  private static Notice read(String text) {
    return EuronextFixtures.read("notice.txt", text);
  }

  private static Notice changed(String fixture, String from, String to) {
    assertThat(text(fixture)).contains(from);
    return read(text(fixture).replace(from, to));
  }

  private static ClassTerms.Builder terms(String day, ClassKind kind, String code, String ratio) {
    ClassTerms.Builder terms = ClassTerms.builder(LocalDate.parse(day), kind, code);
    return kind == OPTION
        ? terms.strikeChange(StrikeChange.parse("x " + ratio))
        : terms.priceRatio(new BigDecimal(ratio));
  }

  private static ClassTerms quartered(ClassKind kind, String code, boolean cancelsOrders) {
    return terms("2024-06-10", kind, code, "0.25")
        .positionFactor(figure("4"))
        .cancelsOrders(cancelsOrders)
        .build();
  }

  private static ClassTerms.Builder afterRights(ClassKind kind, String code, String lot) {
    return terms("2024-04-02", kind, code, "0.92592593").multiplier(figure(lot));
  }

  private static BigDecimal figure(String text) {
    return new BigDecimal(text);
  }

  @Test
  void splitMultipliesPositionsAndCancelsOnlyTheListedOrders() {
    Notice notice = read(text("split"));

    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    assertThat(notice.number()).isEqualTo("CA240502DE1");
    assertThat(notice.market()).isEqualTo(Market.EURONEXT);
    assertThat(notice.issued()).isEqualTo("2024-05-02");
    assertThat(notice.subject()).isEqualTo("Polder Marine - Share split");
    assertThat(notice.remarks())
        .containsExactly("The ISIN changes from NL0099900019 to NL0099900027.");
    assertThat(notice.classes())
        .containsExactly(
            quartered(OPTION, "PLD", true),
            quartered(OPTION, "1PL", false),
            quartered(OPTION, "2PL", false),
            quartered(FUTURE, "PL6", true),
            quartered(FUTURE, "YPL", false),
            quartered(DIVIDEND_FUTURE, "PL8", true));
  }

  @Test
  void finalNoticeGivesEachCodeItsLotSizeAndPrintedStrikes() {
    // 18 x 0.92592593 rounds to 16.67, and the printed strike wins.
    var strikes =
        Map.of(
            figure("16"),
            figure("14.81"),
            figure("18"),
            figure("16.66"),
            figure("20"),
            figure("18.52"));
    Notice notice = read(text("rights-final"));

    assertThat(reasons(notice)).isEmpty();
    assertThat(notice.number()).isEqualTo("CA240328DE2");
    assertThat(notice.classes())
        .containsExactly(
            afterRights(OPTION, "VG1", "108").printedStrikes(strikes).build(),
            afterRights(OPTION, "VG3", "11").printedStrikes(strikes).build(),
            afterRights(FUTURE, "VG6", "108").build(),
            afterRights(DIVIDEND_FUTURE, "VG8", "10800").build());
  }

  @Test
  void lotSizeForNoCodeIsNotThatOfTheDividendFuture() {
    Notice notice = changed("rights-final", " for VG1 and VG6, 11 for VG3, and 10,800 for VG8", "");

    assertThat(notice.classes())
        .extracting(
            terms ->
                new AdjustmentStep(notice, terms)
                    .newMultiplier(Series.share("VG"), figure("10000")))
        .containsExactly(figure("108"), figure("108"), figure("108"), figure("10800"));
  }

  @Test
  void lotSizeThatIsNotPrintedFollowsTheRatio() {
    Notice notice = read(text("bonus"));

    assertThat(reasons(notice)).isEmpty();
    assertThat(notice.classes())
        .containsExactly(
            terms("2022-06-06", OPTION, "SCH", "0.90909091")
                .sizeChange(SizeChange.parse("/ 0.90909091"))
                .build());
  }

  @Test
  void reverseSplitShrinksTheLot() {
    Notice notice = read(text("reverse-split"));

    assertThat(reasons(notice)).isEmpty();
    assertThat(notice.classes())
        .containsExactly(
            terms("2023-09-25", FUTURE, "TJ6", "10")
                .multiplier(BigDecimal.TEN)
                .cancelsOrders(true)
                .build());
  }

  @Test
  void noticeWithoutARatioOrADateIsAnticipated() {
    assertThat(read(text("rights-first")).status()).isEqualTo(NoticeStatus.ANTICIPATED);
    assertThat(changed("bonus", "0.90909091", "See the Final Notice.").status())
        .isEqualTo(NoticeStatus.ANTICIPATED);
    assertThat(changed("bonus", "6 June 2022", "to be announced").status())
        .isEqualTo(NoticeStatus.ANTICIPATED);
    assertThat(changed("bonus", "0.90909091", "0.90909091 (indicative)").status())
        .isEqualTo(NoticeStatus.ANTICIPATED);
  }

  @Test
  void tradingCodeCanChange() {
    Notice notice =
        changed(
            "bonus", "For further", "The trading code will change from SCH to SGA. For further");

    assertThat(reasons(notice)).isEmpty();
    assertThat(notice.classes()).extracting(ClassTerms::newRoot).containsExactly("SGA");
  }

  @Test
  void noticeThatSaysSoAdjustsNothing() {
    String head = text("bonus").substring(0, text("bonus").indexOf("Adjustments:"));

    assertThat(read(head + "Adjustments: No adjustment will be made.").status())
        .isEqualTo(NoticeStatus.NO_ADJUSTMENT);
    assertThat(reasons(read(head))).containsExactly("it names no method of adjustment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split | 0.25000000 | 0,25
          split | Ratio: 0.25000000 | Ratio = 1/4 = 0.25000000
          split | Ratio: 0.25000000 | The Ratio is 0.25000000.
          split | 4-for-1 | 1:4
          split | multiplied by four | multiplied by a factor of 4
          split | multiplied by four | divided by the Ratio
          split | Positions: Whatever is open | All open positions
          split | They will be multiplied by the Ratio | They will be divided by 4
          split | Effective Date: 10 June 2024 | Effective date: Monday, 10 June 2024
          split | Effective Date: 10 June 2024 | Effective Date: 10/06/2024
          split | For further | No equalisation payment is made. For further
          split | Individual Equity Options (COB & Flex) PLD, | Equity Options (American style): PLD and Weekly Options:
          rights-final | gives 108 for VG1 and VG6, 11 for VG3, and 10,800 for VG8 | gives VG1, VG6: 108, VG3: 11, VG8: 10800
          rights-final | 108 for VG1 and VG6, | 108 for VG1 and for single stock futures,
          rights-final | Old exercise price New exercise price | Exercise price Adjusted exercise price
          reverse-split | It goes from 100 to 10. | The lot size of 100 will be divided by the Ratio. The adjusted lot size is 10 shares.
          reverse-split | Lot Size: It goes from 100 to 10. | Adjusted lot size: 10
          """)
  void otherWordsGiveTheSameTerms(String fixture, String from, String to) {
    Notice notice = changed(fixture, from, to);

    assertThat(reasons(notice)).isEmpty();
    assertThat(notice.classes()).isEqualTo(read(text(fixture)).classes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          split | by four | by five | the ratio is 0.25 (line 15), but positions are multiplied by 5 (line 17)
          split | 4-for-1 | 3-for-1 | the ratio is 0.25 (line 15), but the split is 3 for 1 (line 13)
          split | into 4 | into 2 | the ratio is 0.25 (line 15), but a share becomes 2 (line 13)
          split | No adjustment is made | It is divided by the Ratio | positions are multiplied (line 17), but the lot size changes too (line 16)
          split | will be multiplied by four | stays unchanged | it adjusts neither the positions nor the lot size (line 15: "Ratio: 0.25000000")
          split | They will be multiplied | They will be divided | the ratio is 0.25 (line 15), but strikes are divided by the Ratio (line 19)
          split | business on 7 | business on 6 | the effective date is 2024-06-10 (line 5), but the last day on the old terms is 2024-06-06 (line 14)
          split | margin on 10 | margin on 11 | the effective date is 2024-06-10 (line 5), but it acts on 2024-06-11 (line 21)
          split | in PLD, | in PLX, | it speaks of PLX (line 23), but its contracts are PLD, 1PL, 2PL, PL6, YPL, PL8 (line 7)
          split | Single Stock Futures ( | Total Return Swaps ( | "Total" is no known kind of contract (line 8)
          split | 1PL, 2PL | 1PL-5PL | codes are given as a range (line 7)
          split | NL0099900019 | NL0099900010 | the ISIN NL0099900010 ends in 0, but its check digit is 9 (line 11)
          bonus | every 10 | every 20 | the ratio is 0.90909091 (line 12), but the bonus is one for 20 (line 10)
          reverse-split | to 10. | to 20. | the new lot size is 20 (line 13), but 100 / 10 is 10 (line 12)
          rights-final | (18.00 - 1.3333333) / 18.00 | (Cum Event Price - EUR 1.50) / Cum Event Price | the ratio is 0.92592593 (line 15), but its formula gives 0.91666667 (line 15)
          rights-final | 108 | 180 | the new lot size is 180 (line 16), but 100 / 0.92592593 is 108 (line 15)
          rights-final | (18.00 - 1.3333333) / 18.00 = 0.92592593 | to be announced | its ratio cannot be read
          """)
  void contradictionNamesBothValuesAndTheirLines(
      String fixture, String from, String to, String reason) {
    assertThat(reasons(changed(fixture, from, to))).contains(reason);
  }

  @Test
  void printedStrikeMayDifferByOnlyACent() {
    assertThat(reasons(changed("rights-final", "16.66", "16.69")))
        .first()
        .asString()
        .contains("16.69", "16.67");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Package Method", "Fair Value", "O-class", "equalisation payment"})
  void otherMethodsNeedReviewAndNameWhatTheyMayTouch(String method) {
    Notice notice = changed("bonus", "For further", "The " + method + " is used. For further");

    assertThat(notice.doubt())
        .isEqualTo(
            new Notice.ReviewReasons(
                List.of(
                    "Exdate applies the plain ratio method only, and this notice says \""
                        + method
                        + "\" (line 16); "
                        + Remedy.DOUBTED),
                16,
                List.of("SCH"),
                List.of(LocalDate.of(2022, 6, 6)),
                false));
  }

  @Test
  void anotherExchangesNoticeIsNotTakenForEuronexts() {
    Notice notice = changed("bonus", "Corporate Action Notice", "Eurex Corporate Action Notice");

    assertThat(notice.status()).isEqualTo(NoticeStatus.REVIEW);
    assertThat(notice.market()).isNull();
  }

  @Test
  void twoNoticesInOneTextNeedReview() {
    assertThat(reasons(read(text("bonus") + text("split"))))
        .contains("it holds a second notice; give each its own file (line 28)");
  }
}
