package org.exdate.ingest.notice.eurex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.Remedy;
import org.exdate.ingest.notice.reissue.Completions;
import org.exdate.ingest.notice.reissue.Reissues;
import org.exdate.ingest.notice.text.TextSpan;
import org.exdate.ingest.notice.yaml.YamlReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EurexNoticeTest {
  private static final String KONE =
      """
      The company Kone Oyj will pay a special dividend of EUR 0.35 and a regular one of EUR 1.75.
      Closing price: 51.28
      R-factor: 0.99293358
      """;
  private static final String ROWS = "|Adjusted series|4200 0 -> 4170 1 5200 0 -> 5163 1";

  private static String text(String name) throws IOException {
    try (InputStream in =
        requireNonNull(EurexNoticeTest.class.getResourceAsStream(name + ".txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static ParsedNotice parse(String text, String file) {
    return EurexNotice.READER.read().apply(TextSpan.of(text)).get(0).finish().in(file);
  }

  /** As it is once a person has given its date. */
  private static Notice dated(String text) {
    ParsedNotice date =
        YamlReader.read("{amends: n.txt, effective: 2026-04-30}").get(0).finish().in("d.yml");
    return Reissues.settle(List.of(parse(text, "n.txt"), date)).stream()
        .filter(notice -> notice.file().equals("n.txt"))
        .findFirst()
        .orElseThrow();
  }

  private static String classes(Notice notice) {
    return notice.classes().stream()
        .map(terms -> terms.kind() + " " + terms.root() + " " + terms.printedSizes())
        .collect(Collectors.joining("; "));
  }

  private static String reasons(Notice notice) {
    return notice.doubt() == null ? "" : String.join("\n", notice.doubt().reasons());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split | 0.5 | option NVJ [100 becomes 200]; future NVJG [100 becomes 200]
          dividend | 0.99293358 | option KC4 [version 0: 100 becomes 100.7117]; future KC4K [100 becomes 100.7117]; dividend_future K2C4 [1007.6092 becomes 1014.7801]
          rights | 0.98355622 | option BSD2 [100 becomes 101.6719]; future SANG [100 becomes 101.6719]; dividend_future S2SD [1000 becomes 1016.7187]
          lepo | 0.97018779 | option RSH [LEPO version 0: 100 becomes 103.0736, version 0: 100 becomes 103.0728]
          whole-shares | 0.8723748 | option RGS [LEPO version 0: 100 becomes 115, version 0: 100 becomes 115]
          """)
  void readsAResultHoweverItsLinesAreWrapped(String name, String ratio, String expected)
      throws IOException {
    for (String text : List.of(text(name), text(name).replace('\n', ' '))) {
      Notice notice = dated(text);

      assertThat(reasons(notice)).isEmpty();
      assertThat(classes(notice)).isEqualTo(expected);
      assertThat(notice.classes())
          .allMatch(
              terms -> terms.sizeChange().toString().equals("/ " + ratio) && terms.cancelsOrders());
      assertThat(notice.classes().get(0).strikeChange()).hasToString("x " + ratio);
      assertThat(notice.remarks()).noneMatch(remark -> remark.contains("R-factor is"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Adjusted contract size KC4 and KC4K: 100 => 100.7117" + ROWS,
        "Contract size old: 100|Contract size new: 100.7117 (KC4, KC4K)" + ROWS,
        "New contract size for KC4, KC4K: 100,7117" + ROWS,
        "The contract size of KC4 and KC4K changes from 100 to 100.7117." + ROWS,
        "Adjusted contract size: 100.0000 -> 100.7117 for KC4 and KC4K" + ROWS,
        "KC4 (Option)|Version 0 -> 1: 100 -> 100.7117"
            + ROWS
            + "|KC4K (Future)|Size 100 \u2192 100.7117|Settlement price Mar 22 49.6679 49.3169",
        "Options (KC4)|Adjusted contract size version 1: 100.7117|Strike old Version Strike new Version|42.00 0 41.70 1|52.00 0 51.63 1|Futures (KC4K)|Adjusted contract size: 100.7117",
        "Optionen KC4|Kontraktgr\u00F6\u00DFe Version 0 100 -> Version 1 100,7117|Basispreise|4200 -> 4170|5200 -> 5163|Futures KC4K|Kontraktgr\u00F6\u00DFe 100 -> 100,7117|Abrechnungspreise|M\u00E4r 22: 49,6679 -> 49,3169",
        "Adjusted contract sizes|KC4 0 100.0000 -> 1 100.7117|KC4K 100.0000 -> 100.7117" + ROWS,
        "Adjusted contract size KC4: 100 (version 0) -> 100.7117 (version 1)|KC4K: 100 -> 100.7117"
            + ROWS,
        "Adjusted contract size KC4/KC4K|100 -> 100.7117"
            + ROWS
            + "|K2C4 and K3C4 will not be adjusted.|Questions go to +49-69-211-1 12 10, from 8:00 CET. Eurex 2022",
        "Futures KC4K|Adjusted contract size 100 -> 100.7117|A new future KC4L with the standard contract size 100 will be introduced.|Options KC4|Adjusted contract size 100 -> 100.7117"
            + ROWS,
        "Adjusted contract size KC4/KC4K|100 -> 100.7117|Adjusted settlement prices|KC4K 202203 49.6679 -> 49.3169|KC4K 17.06.2022 49.6679 -> 49.3169"
            + ROWS,
        "Option KC4"
            + ROWS
            + "|Adjusted contract size 100 -> 100.7117|Futures|Adjusted contract size 100 -&gt; 100.7117|Settlement prices KC4K|MAR22 49.6679 -> 49.3169",
        "Adjusted contract size: 100.7117|Adjusted settlement prices KC4K|MAR22 49.6679 -> 49.3169|Adjusted series KC4|4200 0 -> 4170 1",
        "No adjustment of K2C4 due to no open interest|Adjusted contract size KC4/KC4K|100 -> 100.7117"
            + ROWS
      })
  void readsOtherAuthorsLayouts(String terms) {
    Notice notice = dated(KONE + terms.replace('|', '\n'));

    assertThat(reasons(notice)).isEmpty();
    assertThat(classes(notice).replace("version 0: ", ""))
        .isEqualTo("option KC4 [100 becomes 100.7117]; future KC4K [100 becomes 100.7117]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dividend | 5200 0 -> 5163 | 5200 0 -> 5164 | the table turns the strike 5200 into 5164 (line 14), but 5200 x 0.99293358 is 5163 (line 7)
          dividend | 5163 1 | 5163 2 | the table turns version 0 of the strike 5200 into version 2, and not the next (line 14)
          dividend | 1014,7801 | 1014,7802 | the contract size 1007.6092 becomes 1014,7802 (line 20), but 1007.6092 / 0.99293358 is 1014.7801 (line 7)
          dividend | 49,3169 | 49,3769 | the settlement price 49,6679 becomes 49,3769 (line 23), but 49,6679 x 0.99293358 is 49.3169 (line 7)
          dividend | 0,99293358 | 0,99293359 | the R-factor is 0,99293359, but (51.28 - 1.75 - 0.35) / (51.28 - 1.75) gives 0.99293358 (line 7)
          dividend | size 100.7117 | size 101.0000 | the contract size of KC4 becomes 101 (line 11), but 100 / 0.99293358 is 100.7117 (line 7)
          dividend | KC4K 100.0000 --> 100,7117 | '' | it prints no contract size for KC4K
          dividend | Mar 02, 2022 | Part 1/2 | it is only "Part 1/2" of a result; put the other parts beside it under the same title, or all the parts into one file
          dividend | size KC4 | size KC4 -> KC5 | the product code KC4 seems to become KC5
          lepo | 103.0736 | 103.0739 | the contract size 100.0000 becomes 103.0739 (line 5), but the closing price and R give a LEPO 103.0736 (line 3)
          lepo | R-factor: 0.97018779 | '' | it prints no R-factor
          lepo | 'Version 0: 100.0000 -> Version 1: 103.0728' | 'Version 0: 100.0001 -> Version 1: 103.0729' | version 0 has the size 100.0001, which is no standard size
          rights | 100.0000 -> 101.6719 | '' | it prints no contract size for BSD2
          split | 2:1 | 3:1 | the R-factor is 0.50000000, but a split of 3 for 1 gives 0.33333333
          rights | 280 0 -> 275 1     525 0 -> 516 1     900 0 -> 885 1 | 28000 0 -> 27540 1 | the strikes, read as cents, run from 280 to 280
          whole-shares | 26.00 P | 27.00 P | an equalisation payment is for the strike 27.00, which is no old strike in the table
          basket | '' | '' | it adjusts a basket (line 10), whose parts Exdate cannot prove; give its terms as YAML
          """)
  void whatCannotBeProvedNeedsReview(String name, String old, String changed, String reason)
      throws IOException {
    Notice notice = dated(text(name).replace(old, changed));

    assertThat(reasons(notice)).contains(reason);
    assertThat(requireNonNull(notice.doubt()).reasons()).allMatch(Remedy::ends);
  }

  @Test
  void anOrdinaryDividendThatIsLeftOutIsOnlyARemark() throws IOException {
    Notice notice = dated(text("dividend").replace(", on top of its regular EUR 1.75", ""));

    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    assertThat(notice.remarks())
        .anyMatch(remark -> remark.contains("(51.28 - 0.35) / (51.28) gives 0.99317473"));
  }

  @Test
  void aResultThatLeavesEveryProductAsItIsAdjustsNothing() {
    assertThat(parse(KONE + "KC4K: no open interest", "n.txt").notice().status())
        .isEqualTo(NoticeStatus.NO_ADJUSTMENT);
  }

  @Test
  void aFutureThatLostItsPricesDoesNotTakeTheStrikes() throws IOException {
    assertThat(classes(dated(text("split").replace("MAR18: 75.1461 -> 37.5731", ""))))
        .isEqualTo("option NVJ [100 becomes 200]; future NVJG [100 becomes 200]");
  }

  @Test
  void keepsPricesAndCashAsPrinted() throws IOException {
    assertThat(dated(text("dividend")).classes().get(2).newPrice(new BigDecimal("1.750")))
        .isEqualTo("1.738");
    assertThat(dated(text("whole-shares")).classes().get(0).equalisations())
        .extracting(payment -> payment.series() + " " + payment.amount())
        .containsExactly("2026-09 P 26 0.07", "2026-06 C 32 2", "2026-06 P 32 0.08");
  }

  @Test
  void aResultNamesWhatItLacks() throws IOException {
    Notice notice = Completions.alone(parse(text("rights-without-code"), "n.txt")).notice();

    assertThat(reasons(notice)).endsWith("{amends: n.txt, effective: YYYY-MM-DD, symbol: CODE}");
    assertThat(notice.possibleDates())
        .containsExactly(LocalDate.of(2024, 3, 19), LocalDate.of(2024, 3, 20));
    assertThat(classes(notice))
        .isEqualTo(
            "option ? [version 0: 100 becomes 265.9702, version 1: 113.0003 becomes 300.5471, LEPO version 0: 100 becomes 660.0002]");
    assertThat(notice.remarks()).contains("MBTF is not adjusted.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          advance-german | 2016-11-14 | future OBKF []
          advance-english | 2022-03-02 | option KC4 []; future KC4K []; dividend_future K2C4 []; dividend_future K3C4 []
          """)
  void anAdvanceNoticeIsAnticipated(String name, LocalDate day, String expected)
      throws IOException {
    Notice notice = parse(text(name), "a.txt").notice();

    assertThat(notice.status()).isEqualTo(NoticeStatus.ANTICIPATED);
    assertThat(notice.effectiveDates()).containsExactly(day);
    assertThat(classes(notice)).isEqualTo(expected);
  }

  @Test
  void aResultTakesItsDateFromItsAdvanceNotice() throws IOException {
    List<Notice> notices =
        Reissues.settle(
            List.of(parse(text("dividend"), "r.txt"), parse(text("advance-english"), "a.txt")));

    assertThat(notices)
        .extracting(Notice::status)
        .containsExactly(NoticeStatus.SUPERSEDED, NoticeStatus.READY);
    assertThat(notices.get(1).effectiveDates()).containsExactly(LocalDate.of(2022, 3, 2));
    assertThat(notices.get(1).remarks())
        .contains("K3C4 is in the advance notice but not in this result, and is not adjusted.");
  }

  @Test
  void aLabelledDateIsTheEffectiveDate() throws IOException {
    assertThat(parse("Ex-date: 02.03.2022\n" + text("dividend"), "n.txt").notice())
        .extracting(Notice::status, Notice::effectiveDates)
        .containsExactly(NoticeStatus.READY, List.of(LocalDate.of(2022, 3, 2)));
  }
}
