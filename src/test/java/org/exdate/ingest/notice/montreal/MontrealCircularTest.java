package org.exdate.ingest.notice.montreal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.NoticeFixtures.assertReview;
import static org.exdate.ingest.notice.NoticeFixtures.edited;
import static org.exdate.ingest.notice.NoticeFixtures.read;
import static org.exdate.ingest.notice.NoticeFixtures.ready;
import static org.exdate.ingest.notice.NoticeFixtures.text;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.text.TextSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MontrealCircularTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split | 041-24 | 2024-04-08 TMK>TMK x2 / 2: 100 TMK
          special-dividend | 088-24 | 2024-06-27 UNG>UNG x1 - 0.85: 100 UNG
          merger | 120-24 | 2024-09-05 BIR>LUM1 x1 : 45 LUM + cash in lieu of 0.5 LUM + 420 CAD
          back-to-standard | 171-24 | 2024-12-16 YKO3>YKO x1 : 100 YKO
          """)
  void circularGivesItsTerms(String name, String number, String terms) {
    Notice notice = ready(text("montreal/" + name));
    assertThat(notice.market()).isEqualTo(Market.MONTREAL);
    assertThat(notice.number()).isEqualTo(number);
    assertThat(classes(notice)).containsExactly(terms);
    assertThat(notice.classes()).allMatch(ClassTerms::cancelsOrders);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split | Double | Doubled
          split | Double | Will be multiplied by 2
          split | Reduced by half | Divided by two (see the table below)
          split | Reduced by half | Halved
          split | Reduced by half | Half
          split | No change | TMK
          split | shares of Tamarack Pipelines | shares of Tamarack Pipelines Corp.
          special-dividend | Reduced by CAD $0.85 | Strike prices will be reduced by $0.85
          special-dividend | Reduced by CAD $0.85 | Reduced by C$0.85
          split | shares of Tamarack Pipelines | shares of Tamarack
          special-dividend | Reduced by CAD $0.85 | Reduced by CAD 0.85
          merger | will become | will be renamed
          merger | CAD $420.00 in cash | $420.00 CAD cash ($4.20 x 100)
          """)
  void otherWordsGiveTheSameTerms(String name, String old, String words) {
    assertThat(classes(ready(edited("montreal/" + name, old, words))))
        .isEqualTo(classes(read(text("montreal/" + name))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          merger | CAD $420.00 | US$420.00 | not in Canadian dollars
          special-dividend | by CAD $0.85 | by US$0.85 | not in Canadian dollars
          split | Double | Twice as many | the position factor is not understood
          merger | will become | will trade as | a new symbol is not given
          split | Double | Not doubled | the position factor is not understood
          split | (TMK) | (TMK.UN) | it prints no product code
          split | (TMK) | (TMK) (TMX) | the symbol that stays is not printed
          split | All Tamarack options | The share futures and all options | no terms are given for the share futures
          split | Open orders | Orders in the TMK1 class | no terms are given for TMK1
          back-to-standard | 100 common | 90 common | its terms are not those of 100 shares
          back-to-standard | Monday, December 16 | December 17 | the prose says
          """)
  void whatCannotBeAppliedIsNamed(String name, String old, String words, String reason) {
    assertReview(edited("montreal/" + name, old, words), reason);
  }

  @Test
  void adjustedRootHasASectionOfItsOwn() {
    String section =
        """
        The UNG1 option class takes these terms:
        EFFECTIVE DATE: June 27, 2024
        OPTIONS SYMBOL: No change
        STRIKE PRICES: Reduced by CAD $0.85
        DELIVERABLE PER CONTRACT: 100 common shares of UNG and 20 common shares of Ore Inc. (ORE)
        """;
    assertThat(
            classes(
                ready(
                    edited("montreal/special-dividend", "The Bourse -", section + "The Bourse -"))))
        .containsExactly(
            "2024-06-27 UNG>UNG x1 - 0.85: 100 UNG",
            "2024-06-27 UNG1>UNG1 x1 - 0.85: 100 UNG + 20 ORE");
  }

  @Test
  void shareFuturesHaveTheirOwnRootAndMoveNoShares() {
    String section =
        """
        FUTURES SYMBOL: FTM remains FTM
        NUMBER OF CONTRACTS: Double
        DELIVERABLE PER CONTRACT: 100 common shares of TMK
        """;
    Notice notice = ready(edited("montreal/split", "The Bourse -", section + "The Bourse -"));
    assertThat(classes(notice)).contains("2024-04-08 FTM>FTM x2 : 100 TMK");
    assertThat(notice.shares()).extracting(ShareTerms::ticker).containsExactly("TMK");
  }

  @Test
  void circularWithoutItsTermsNamesWhatItLacksAndMayTouch() {
    String whole = text("montreal/special-dividend");
    String cut = whole.substring(0, whole.indexOf("CDCC - "));
    assertReview(cut, "it lacks CDCC's terms");
    assertThat(read(cut).doubt().roots()).containsExactly("UNG");
    assertThat(read(cut).doubt().dates()).containsExactly(LocalDate.of(2024, 6, 27));
  }

  @Test
  void anticipatedCircularIsNotApplied() {
    assertThat(read(edited("montreal/merger", "FINAL", "ANTICIPATED")).status())
        .isEqualTo(NoticeStatus.ANTICIPATED);
  }

  @Test
  void termsKeepTheirLinesAcrossAFooter() {
    assertThat(
            MontrealCircular.READER
                .read()
                .apply(TextSpan.of(text("montreal/split")))
                .get(0)
                .citations())
        .extracting(citation -> citation.term() + " " + citation.line())
        .contains("position factor 17", "deliverable 25", "strike change 26");
  }

  private static List<String> classes(Notice notice) {
    return notice.classes().stream()
        .map(
            terms ->
                "%s %s>%s x%s %s: %s"
                    .formatted(
                        terms.effective(),
                        terms.root(),
                        terms.newRoot(),
                        terms.positionFactor(),
                        terms.strikeChange(),
                        terms.deliverable()))
        .toList();
  }
}
