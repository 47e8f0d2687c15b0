package org.exdate.ingest.notice.asx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.NoticeFixtures.assertReview;
import static org.exdate.ingest.notice.NoticeFixtures.edited;
import static org.exdate.ingest.notice.NoticeFixtures.ready;
import static org.exdate.ingest.notice.NoticeFixtures.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.EuronextFixtures;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.reissue.Reissues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsxNoticeTest {
  private static final String DIVIDEND = "asx/special-dividend";

  @ParameterizedTest
  @CsvSource({
    "special-dividend, WTL, 2024-09-16, 10, 100, 9.67, 103",
    "special-dividend, WTL, 2024-09-16, 12.01, 150, 11.62, 155",
    "consolidation, JRH, 2024-04-02, 3.10, 100, 12.40, 25",
    "consolidation, JRH, 2024-04-02, 3.10, 102, 12.40, 25"
  })
  void resultMovesStrikesAndCutsTheSize(
      String name,
      String root,
      LocalDate day,
      String strike,
      BigDecimal size,
      BigDecimal newStrike,
      BigDecimal newSize) {
    Notice notice = ready(text("asx/" + name));
    var step = new AdjustmentStep(notice, notice.classes().get(0));
    Series series = Series.parse(root + " 2024-12-19 C " + strike);
    assertThat(step.market()).isEqualTo(Market.ASX);
    assertThat(step.effective()).isEqualTo(day);
    assertThat(step.newSeries(series).root()).isEqualTo(root);
    assertThat(step.newSeries(series).strike()).isEqualByComparingTo(newStrike);
    assertThat(step.newMultiplier(series, size)).isEqualByComparingTo(newSize);
  }

  @Test
  void sizeBelow102StaysAt100() {
    // 100 + 15 / (12.3456 - 0.10 - 0.15) is 101.2401, and 100 / 101.2401 is 0.987751.
    String text =
        text(DIVIDEND)
            .replaceAll("(?s)Old Size.*", "")
            .replace("0.40", "0.15")
            .replace("103.3768", "101.2401")
            .replace("to 103", "to 100")
            .replace("0.3768", "1.2401")
            .replace("0.967335", "0.987751");
    assertThat(ready(text).classes().get(0).printedSizes())
        .singleElement()
        .hasToString("100 becomes 100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $VWAP | S
          Strike Factor = 100/ | = 100/
          in cash. | in cash, assuming a premium of $0.50.
          1161 A | 1161 A 2024 ASX Limited ABN 98 008 624 691 2/4
          """)
  void otherWordsGiveTheSameTerms(String old, String words) {
    assertThat(ready(edited(DIVIDEND, old, words)).classes())
        .isEqualTo(ready(text(DIVIDEND)).classes());
  }

  @Test
  void printedStrikeWins() {
    assertThat(ready(edited(DIVIDEND, "1201 1162", "1201 1163")).classes().get(0).printedStrikes())
        .containsEntry(new BigDecimal("12.01"), new BigDecimal("11.63"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          special-dividend | $12.3456 | $13.3456 | its working gives 103.1139
          special-dividend | 0.967335 | 0.967353 | 100 / 103.3768 is 0.967335
          special-dividend | truncated to 103 | truncated to 104 | the new size is 104
          special-dividend | 1200 1161 | 1200 1116 | the table turns the strike 12.00 into 11.16
          special-dividend | 100 103 1200 | 100 102 1200 | the table turns the size 100 into 102
          special-dividend | Monday, 16 | Tuesday, 16 | is not a Tuesday
          special-dividend | Friday, 13 | Thursday, 12 | the last day on the old terms is 2024-09-12
          special-dividend | = 0.967335 | '' | it lacks the strike factor
          special-dividend | (ASX Code: WTL) | '' | product code
          special-dividend | ASX determined that | We assume that | may be only an example
          consolidation | 1 for 4 | 1 for 5 | the consolidation is 1 for 5
          consolidation | = $12.00 | = $15.00 | the example gives 15.00
          consolidation | will remain unchanged | will change to JR7 | this notice has more
          """)
  void whatCannotBeAppliedIsNamed(String name, String old, String words, String reason) {
    assertReview(edited("asx/" + name, old, words), reason);
  }

  @Test
  void resultThatLostItsFiguresIsNoMethodNotice() {
    assertReview(
        text(DIVIDEND).replaceAll("(?s)ASX determined.*", "ASX will publish a list."),
        "it lacks the theoretical contract size");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Notice reference.*|Date published.*"})
  void resultReplacesItsMethodNotice(String lostHeader) {
    var notices = new ArrayList<ParsedNotice>();
    for (String name : List.of("special-dividend", "method")) {
      String file = notices.size() + ".txt";
      notices.addAll(
          EuronextFixtures.readAll(
              file, text("asx/" + name).replaceAll(lostHeader, "").getBytes(UTF_8)));
    }
    assertThat(notices.get(1).notice().status()).isEqualTo(NoticeStatus.ANTICIPATED);
    assertThat(Reissues.settle(notices))
        .extracting(notice -> notice.file() + " " + notice.status())
        .containsExactly("1.txt superseded", "0.txt ready");
  }
}
