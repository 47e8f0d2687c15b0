package org.exdate.ingest.notice.reissue;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.SizeChange;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.yaml.YamlReader;
import org.junit.jupiter.api.Test;

class CompletionsTest {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 20);

  private static ParsedNotice result(String file, String code, String ratio, String amount) {
    var builder = new NoticeBuilder();
    builder.market(Market.EUREX);
    builder.announces(new CompletionFacts.Announcement("acme", List.of(new BigDecimal(amount))));
    builder.lacksDate();
    builder.add(
        ClassTerms.builder(null, ClassKind.OPTION, code)
            .sizeChange(SizeChange.parse("/ " + ratio))
            .build());
    return builder.finish().in("input/memos/" + file);
  }

  private static ParsedNotice advance(String file, LocalDate day, String amount) {
    var builder = new NoticeBuilder();
    builder.market(Market.EUREX);
    builder.anticipated();
    builder.announces(new CompletionFacts.Announcement("acme", List.of(new BigDecimal(amount))));
    builder.add(ClassTerms.builder(day, ClassKind.OPTION, "ACM").build());
    return builder.finish().in("input/memos/" + file);
  }

  private static ParsedNotice typed(String file, String yaml) {
    return YamlReader.read(yaml).get(0).finish().in("input/memos/" + file);
  }

  private static Notice settled(String file, ParsedNotice... notices) {
    return Reissues.settle(List.of(notices)).stream()
        .filter(notice -> notice.file().endsWith(file))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> reasons(Notice notice) {
    return requireNonNull(notice.doubt()).reasons();
  }

  @Test
  void theReasonShowsTheLinesThatCompleteTheNotice() {
    ParsedNotice result = result("r.txt", "?", "0.9", "1");
    String lines = "{amends: r.txt, effective: YYYY-MM-DD, symbol: CODE}";

    assertThat(reasons(settled("r.txt", result)))
        .containsExactly(
            "it prints no effective date and no product code for one class; put a YAML file in input/memos/ that says "
                + lines);
    Notice notice =
        settled(
            "r.txt",
            result,
            typed("a.yml", lines.replace("YYYY-MM-DD", "2024-03-20").replace("CODE", "ACM")));
    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    assertThat(notice.classes())
        .extracting(ClassTerms::newRoot, ClassTerms::effective)
        .containsExactly(tuple("ACM", DAY));
  }

  @Test
  void aNoticeThatStillLacksItsCodeMayTouchAnyRootOnItsDay() {
    Notice notice =
        settled(
            "r.txt",
            result("r.txt", "?", "0.9", "1"),
            typed("a.yml", "{amends: r.txt, effective: 2024-03-20}"));

    assertThat(reasons(notice).get(0)).endsWith("{amends: r.txt, symbol: CODE}");
    assertThat(requireNonNull(notice.doubt()).roots()).isEmpty();
    assertThat(notice.possibleDates()).containsExactly(DAY);
  }

  @Test
  void anAmendmentOfNothingNeedsReview() {
    assertThat(reasons(settled("a.yml", typed("a.yml", "{amends: r.text, effective: 2024-03-20}"))))
        .containsExactly(
            "it amends r.text, but no notice has that number or file name; correct the name, or add the notice");
  }

  @Test
  void amendmentsThatDisagreeGiveNothing() {
    Notice notice =
        settled(
            "r.txt",
            result("r.txt", "ACM", "0.9", "1"),
            typed("a.yml", "{amends: r.txt, effective: 2024-03-20}"),
            typed("b.yml", "{amends: memos/r.txt, effective: 2024-03-21}"));

    assertThat(reasons(notice))
        .contains(
            "input/memos/a.yml and input/memos/b.yml amend r.txt differently; remove the wrong one");
  }

  @Test
  void anAmendmentMovesAPrintedDateAndSaysSo() {
    Notice notice =
        settled(
            "n.yml",
            typed(
                "n.yml",
                "{notice: 7, market: OCC, effective: 2024-03-18, shares: [{symbol: AB, gives: 2}]}"),
            typed("a.yml", "{amends: 7, effective: 2024-03-20}"));

    assertThat(notice.effectiveDates()).containsExactly(DAY);
    assertThat(notice.remarks()).contains("The notice itself gives 2024-03-18.");
  }

  @Test
  void aResultTakesDateAndCodeFromItsAdvanceNoticeAndReplacesIt() {
    ParsedNotice[] both = {result("r.txt", "?", "0.9", "1"), advance("adv.txt", DAY, "1.00")};

    assertThat(settled("r.txt", both).status()).isEqualTo(NoticeStatus.READY);
    assertThat(settled("r.txt", both).classes())
        .extracting(ClassTerms::root, ClassTerms::effective)
        .containsExactly(tuple("ACM", DAY));
    assertThat(settled("adv.txt", both).status()).isEqualTo(NoticeStatus.SUPERSEDED);
  }

  @Test
  void anotherYearsAdvanceNoticeGivesNoDate() {
    ParsedNotice result = result("r.txt", "ACM", "0.9", "1");
    ParsedNotice thisYear = advance("adv.txt", DAY, "1");

    assertThat(settled("r.txt", result, advance("old.txt", DAY.minusYears(1), "2")).status())
        .isEqualTo(NoticeStatus.REVIEW);
    assertThat(
            settled("r.txt", result, thisYear, advance("old.txt", DAY.minusYears(1), "2"))
                .effectiveDates())
        .containsExactly(DAY);
    assertThat(
            settled("r.txt", result, thisYear, advance("old.txt", DAY.minusYears(1), "1")).status())
        .isEqualTo(NoticeStatus.REVIEW);
    assertThat(settled("r.txt", result, thisYear, result("old.txt", "ACM", "0.8", "1")).status())
        .isEqualTo(NoticeStatus.REVIEW);
  }
}
