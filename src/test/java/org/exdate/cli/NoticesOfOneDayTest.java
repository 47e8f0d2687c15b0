package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesOfOneDayTest {
  private static final String DAY = "2026-06-03";
  private static final String SPLIT =
      "- {notice: %s, market: OCC, issued: 2026-05-2%1$s, effective: %s, classes: [{symbol: %s, position_factor: 2%s}],"
          + " shares: [{symbol: QRS, gives: 2, per: 1}]}\n";
  private static final String OPTIONS =
      SPLIT.formatted(1, "2026-06-02", "QRS", ", strike_change: / 2");

  private TestHome home;

  @BeforeEach
  void holdShares(@TempDir Path folder) {
    home =
        new TestHome(folder)
            .day(DAY, "", "A,IBM,1\n")
            .write(
                "input/" + DAY + "/broker/book.csv",
                "account,symbol,quantity,as_of\nA,QRS,59,2026-06-01\nA,IBM,1,2026-06-01\n");
  }

  private List<String> holdingsUnder(String notices) {
    home.write("input/memos/notices.yml", notices).exdate("run");
    return home.rows(DAY, "exceptions.csv", "symbol", "broker_quantity");
  }

  private static String shares(String terms) {
    return "{notice: 1, market: OCC, effective: 2026-06-03, shares: [" + terms + "]}";
  }

  @Test
  void eachDistributionIsCutFromTheHoldingOfTheDayBefore() {
    String bonus = "{symbol: QRS, gives: %d, per: 10, added: true}";
    assertThat(
            holdingsUnder(
                shares(
                    String.join(
                        ", ", bonus.formatted(12), bonus.formatted(8), bonus.formatted(8)))))
        .containsExactly("QRS," + (59 + 70 + 47 + 47));
  }

  @Test
  void aDistributionMayNameTheTickerOfTheSameDay() {
    assertThat(
            holdingsUnder(
                shares(
                    "{symbol: QRS, new_symbol: NEW, gives: 1, per: 1}, {symbol: NEW, new_symbol: KID, gives: 1, per: 4, added: true}")))
        .containsExactly("KID,14", "NEW,59");
  }

  @Test
  void aSecondNoticeOfTheDayDoesNotReplaceADistributionOfOtherShares() {
    String notice =
        "- {notice: %d, market: OCC, issued: 2026-05-2%1$d, effective: 2026-06-03, shares: [{symbol: QRS, new_symbol: %s, gives: 1, per: 4, added: true}]}\n";
    assertThat(holdingsUnder(notice.formatted(1, "AAA") + notice.formatted(2, "BBB")))
        .containsExactly("AAA,14", "BBB,14", "QRS,59");
  }

  @Test
  void sharesSplitOnceUnderANoticeForOptionsAndOneForFutures() {
    assertThat(holdingsUnder(OPTIONS + SPLIT.formatted(2, DAY, "QRS1C", ", kind: future")))
        .containsExactly("QRS,118");
  }

  @Test
  void twoNoticesOfOneSplitAreBothHeldBack() {
    home.write(
            "input/memos/notices.yml",
            OPTIONS + SPLIT.formatted(2, DAY, "QRS", ", strike_change: / 2"))
        .exdate(4, "run");

    assertThat(home.rows(DAY, "problems.csv", "kind", "blocking"))
        .containsExactly("SUSPECT_FILE,no", "NOTICE_REVIEW,yes", "NOTICE_REVIEW,yes");
    assertThat(home.rows(DAY, "adjustments.csv", "notice")).isEmpty();
  }

  @Test
  void theSameSplitElevenBusinessDaysLaterIsAnother() {
    assertThat(
            holdingsUnder(
                OPTIONS + SPLIT.formatted(2, "2026-06-17", "QRS", ", strike_change: / 2")))
        .containsExactly("QRS,118");
  }

  @ParameterizedTest
  @CsvSource({
    "4 June 2026 and 18.12.2026,0",
    "3 juin 2026 and 18 December 2026,4",
    "04/06/2026,4",
    "a day to be named,4"
  })
  void aNoticeThatCannotBeReadLeavesTheDaysBeforeAllItsDates(String dates, int exit) {
    home.write(
            "input/memos/unknown.txt",
            "Some Exchange\nThe contract size changes on " + dates + ".\n")
        .exdate(exit, "run");

    assertThat(home.rows(DAY, "problems.csv", "kind", "blocking"))
        .contains("NOTICE_REVIEW," + (exit == 0 ? "no" : "yes"));
  }
}
