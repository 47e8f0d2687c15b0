package org.exdate.ingest.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.NoticeFixtures.assertReview;
import static org.exdate.ingest.notice.NoticeFixtures.read;
import static org.exdate.ingest.notice.NoticeFixtures.ready;
import static org.exdate.ingest.notice.NoticeFixtures.text;

import java.util.List;
import java.util.function.UnaryOperator;
import org.exdate.domain.contract.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarketReadersTest {
  private static final String MEMO = text("occ/odd-split");
  private static final String LABELS_ALONE =
      MEMO.substring(MEMO.indexOf("Tarn Valley Bancorp (TVB) will"));

  @Test
  void labelsAloneAreThoseOfOcc() {
    assertThat(ready(LABELS_ALONE).market()).isEqualTo(Market.OCC);
  }

  @ParameterizedTest
  @CsvSource({
    "ICE Futures Europe, ICE",
    "The Stock Exchange of Hong Kong Limited, HKEX",
    "National Stock Exchange of India Limited, NSE",
    "Nasdaq Derivatives Markets, NASDAQ_NORDIC",
    "CME Clearing, CME"
  })
  void marketWithoutAReaderAsksForYaml(String letterhead, Market market) {
    String text = letterhead + "\n" + LABELS_ALONE;
    assertThat(read(text).market()).isEqualTo(market);
    assertThat(read(text).classes()).isEmpty();
    assertReview(text, "give its terms as YAML, with \"market: " + market + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Euronext", "Eurex", "CDCC", "ASX Clear"})
  void labelsDoNotSufficeBesideAnotherMarketsName(String name) {
    assertThat(read(name + "\n" + LABELS_ALONE).market()).isNotEqualTo(Market.OCC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Euronext", "CDCC", "ASX Limited", "ICE Futures U.S."})
  void ownNumberOutweighsAnotherMarketsName(String name) {
    assertThat(ready(MEMO + "It is also listed with " + name + ".").market()).isEqualTo(Market.OCC);
  }

  @Test
  void noticesOfTwoMarketsInOneFileGetReview() {
    assertReview(text("montreal/split") + MEMO, "it has the marks of OCC and Montreal");
  }

  @Test
  void noticeOfAnyMarketMayComeInAnyLayout() {
    List<UnaryOperator<String>> layouts =
        List.of(
            text -> text.replace('\n', ' '),
            text -> text.replace("\n", "\r\n\r\n"),
            text -> text.replace(' ', '\n'),
            text -> text.replace(" ", "\u00A0 "),
            text -> text.replaceAll("(?m)^", "> "));
    for (String name :
        List.of(
            "montreal/split",
            "montreal/merger",
            "montreal/special-dividend",
            "montreal/back-to-standard",
            "asx/special-dividend",
            "asx/consolidation",
            "occ/cash-then-strikes",
            "occ/futures-doubled",
            "occ/flex-other-root")) {
      for (UnaryOperator<String> layout : layouts) {
        assertThat(ready(layout.apply(text(name))).classes())
            .as(name)
            .isEqualTo(ready(text(name)).classes());
      }
    }
  }
}
