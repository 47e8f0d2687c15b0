package org.exdate.ingest.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.NoticeFixtures.assertReview;
import static org.exdate.ingest.notice.NoticeFixtures.edited;
import static org.exdate.ingest.notice.NoticeFixtures.ready;
import static org.exdate.ingest.notice.NoticeFixtures.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.reissue.Reissues;
import org.exdate.ingest.notice.yaml.YamlWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notices as other authors word them, and as they come in several files. */
class OtherWordingsTest {
  private static final String DATED =
      "The adjustment is effective as of 2 March 2022.\nClosing price";
  private static final String RESULT = edited("eurex/dividend", "Closing price", DATED);
  private static final int FUTURES = RESULT.indexOf("Futures adjusted");

  /** Names and texts in turn. */
  private static Map<String, Notice> settled(String... files) {
    var all = new ArrayList<ParsedNotice>();
    for (int i = 0; i < files.length; i += 2) {
      all.addAll(EuronextFixtures.readAll(files[i], files[i + 1].getBytes(UTF_8)));
    }
    return Reissues.settle(ResultParts.joined(all)).stream()
        .collect(Collectors.toMap(Notice::file, notice -> notice));
  }

  private static String first(String mark) {
    return "Kone Oyj: Special Dividend " + mark + "\n" + RESULT.substring(0, FUTURES);
  }

  private static String second(String company, String mark) {
    return "XEUR : " + company + ": Special Dividend " + mark + "\n" + RESULT.substring(FUTURES);
  }

  @ParameterizedTest
  @CsvSource({"Part 1,Part 2", "(1/2),(2/2)", "Teil 1 von 2,Teil 2 von 2", "Part I,Part II"})
  void partsInSeveralFilesAreOneResult(String one, String two) {
    Map<String, Notice> notices = settled("b.txt", second("Kone Oyj", two), "a.txt", first(one));

    assertThat(notices.get("a.txt").status()).isEqualTo(NoticeStatus.READY);
    assertThat(notices.get("a.txt").classes()).isEqualTo(ready(RESULT).classes());
    assertThat(notices.get("b.txt").status()).isEqualTo(NoticeStatus.SUPERSEDED);
  }

  @Test
  void aPartThatIsMissingOrWrongLeavesTheResultUnderReview() {
    String second = second("Kone Oyj", "2/2");
    for (Map<String, Notice> notices :
        List.of(
            settled("a.txt", first("1/2")),
            settled("a.txt", first("1/3"), "b.txt", second("Kone Oyj", "2/3")),
            settled("a.txt", first("1/2"), "b.txt", second("Other AG", "2/2")),
            settled("a.txt", first("1/2"), "b.txt", second.replace("1014,78", "1014,79")),
            settled("a.txt", first("1/2"), "b.txt", second, "c.txt", second + "More."))) {
      assertThat(EuronextFixtures.reasons(notices.get("a.txt"))).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          The dividend has been cancelled. | it may have been called off
          No adjustment for KC4F while KC4G gets 100.7117 | a figure stands beside a product that is not adjusted
          This is an indicative R-factor. | its figures may not be final
          Positions will be multiplied by two. | it changes the number of contracts
          The product code KC4 will be changed to KC5. | a product code seems to change
          """)
  void aResultThatIsNotFinalOrNotWholeIsNotApplied(String sentence, String reason) {
    assertReview(RESULT + sentence, reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Futures KC4F (no open interest) and KC4G:\ncontract size 100 -> 100.7117",
        "No adjustment for KC4F, adjusted contract size for KC4G is 100.7117"
      })
  void aProductAfterOneWithoutOpenInterestIsAdjusted(String futures) {
    assertThat(ready(RESULT.substring(0, FUTURES) + futures).classes())
        .extracting(ClassTerms::root)
        .containsExactly("KC4", "KC4G");
  }

  @Test
  void aSeriesWithoutAnAmountIsNoPayment() {
    Notice notice = NoticeFixtures.read(RESULT + "KC4 Jun22 C 42.0000 -> 41.7032");

    assertThat(notice.classes()).isNotEmpty().allMatch(terms -> terms.equalisations().isEmpty());
    assertThat(EuronextFixtures.reasons(notice)).noneMatch(why -> why.contains("equalisation"));
  }

  @Test
  void anUpdatedAdvanceNoticeGivesTheDate() {
    String update =
        edited("eurex/advance-english", "Information", "Information (Update)")
            .replace("4 February", "14 February")
            .replace("2 March", "3 March");
    Map<String, Notice> notices =
        settled(
            "a.txt",
            text("eurex/advance-english"),
            "b.txt",
            update,
            "r.txt",
            text("eurex/dividend"));

    assertThat(notices.get("r.txt").effectiveDates()).containsExactly(LocalDate.of(2022, 3, 3));
    assertThat(List.of(notices.get("a.txt"), notices.get("b.txt")))
        .allMatch(notice -> notice.status() == NoticeStatus.SUPERSEDED);
  }

  @Test
  void anAdvanceNoticeMayLeaveItsDateOpen() {
    String open = edited("eurex/advance-english", "2 March 2022", "to be announced");

    assertThat(NoticeFixtures.read(open).status()).isEqualTo(NoticeStatus.ANTICIPATED);
  }

  @Test
  void aCircularOnUnitsIsCompletedByItsCode() {
    String units = text("montreal/split").replace("TMK", "TMK.UN");
    Notice notice = settled("c.txt", units, "a.yml", "{amends: 041-24, symbol: TMU}").get("c.txt");

    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    assertThat(notice.classes()).extracting(ClassTerms::newRoot).containsExactly("TMU");
    assertThat(notice.shares()).extracting(ShareTerms::ticker).containsExactly("TMK.UN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          montreal/split | two-for-one split | new | TMK 2 TMK
          montreal/split | Reduced by half | Will be reduced by 50% | TMK 2 TMK
          montreal/split | Double | Increased by a factor of 2 | TMK 2 TMK
          montreal/split | two-for-one split | two (2) post-split shares for every one (1) | TMK 2 TMK
          montreal/merger | 0.455 LUM | some | BIR 0.455 LUM
          montreal/merger | CAD $ | CAN$ | BIR 0.455 LUM
          asx/consolidation | 1 for 4 | 1 for 4 | JRH 0.25 JRH
          asx/consolidation | 1 for 4 | proposed | JRH 0.25 JRH
          """)
  void sharesFollowWheneverContractsDo(String name, String old, String words, String shares) {
    assertThat(ready(edited(name, old, words)).shares())
        .extracting(
            terms ->
                String.join(
                    " ",
                    terms.ticker(),
                    Decimals.text(terms.gives().divide(terms.per())),
                    terms.newTicker()))
        .containsExactly(shares);
  }

  @Test
  void sharesDoNotFollowWhereHoldersChoose() {
    assertThat(
            ready(edited("montreal/merger", "in cash.", "in cash, unless holders elect.")).shares())
        .isEmpty();
  }

  @Test
  void aRoundedDeliverableDoesNotGiveTheRatioOfShares() {
    assertReview(
        edited("montreal/merger", "0.455 LUM", "a rounded number of")
            .replaceFirst("ii\\) Cash in lieu.*\niii", "ii"),
        "it gives no ratio for holdings of BIR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Old Size New Size Old Strike | Old Contract Size (shares) New Contract Size (shares) Old Exercise Price
          Strike Factor = 100/103.3768 | Strike factor (100/103.3768)
          100/103.3768 | 100 \u00F7 103.3768
          truncated to 103 | and NC = 103
          truncated to 103 | and the new contract size was adjusted to 103
          """)
  void asxFiguresInOtherWords(String old, String words) {
    assertThat(ready(edited("asx/special-dividend", old, words)).classes())
        .isEqualTo(ready(text("asx/special-dividend")).classes());
  }

  @Test
  void aLepoThatKeepsItsPrintedStrikeIsReadBackFromYaml() {
    String table = "Old Size New Size Old Strike (Cents) New Strike (Cents)\n100 25 1 1\n";
    String text = text("asx/consolidation") + table;
    String yaml = YamlWriter.write(EuronextFixtures.readAll("n.txt", text.getBytes(UTF_8)));

    assertThat(settled("n.yml", yaml).get("n.yml").doubt()).isNull();
  }

  @Test
  void aRemedyIsGivenOnceForTheReasonsThatShareIt() {
    var review =
        new Notice.ReviewReasons(
            List.of("a; get it", "b; get it", "c; check it"), 0, List.of(), List.of(), false);

    assertThat(review.brief()).containsExactly("a", "b; get it", "c; check it");
    assertThat(EuronextFixtures.reasons(Notice.unreadable("input/memos/x"))).hasSize(1);
  }
}
