package org.exdate.ingest.notice.reissue;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReissuesTest {
  /**
   * A notice from words such as {@code #1 i3 e10 x2 marked}: number 1, issued on 3 June, effective
   * on 10 June, doubling the root AB.
   */
  private static ParsedNotice notice(String words, String file) {
    var builder = new NoticeBuilder();
    builder.market(Market.OCC);
    var roots = new ArrayList<>(List.of("AB"));
    var days = new ArrayList<LocalDate>();
    BigDecimal factor = BigDecimal.TEN;
    for (String word : words.strip().split(" ", -1)) {
      switch (word) {
        case "marked" -> builder.marked();
        case "typed" -> builder.typed();
        case "follow-up" -> builder.followUp();
        case "anticipated" -> builder.anticipated();
        case "damaged" -> builder.doubt("it is damaged", 1);
        case "paris" -> builder.market(Market.EURONEXT);
        case "split", "merger" -> builder.event(word);
        case "CD" -> roots.set(0, word);
        case "2AB" -> roots.add(word);
        default -> {
          int figure = Integer.parseInt(word.substring(1));
          switch (word.charAt(0)) {
            case '#' -> builder.number(word.substring(1));
            case 'i' -> builder.issued(june(figure));
            case 'e' -> days.add(june(figure));
            default -> factor = BigDecimal.valueOf(figure);
          }
        }
      }
    }
    roots.forEach(builder::namesOldRoot);
    for (LocalDate day : days) {
      builder.mayTakeEffect(day);
      for (String root : roots) {
        builder.add(ClassTerms.builder(day, ClassKind.OPTION, root).positionFactor(factor).build());
      }
    }
    return builder.finish().in(file);
  }

  private static LocalDate june(int day) {
    return LocalDate.of(2024, 5, 31).plusDays(day);
  }

  private static List<ParsedNotice> notices(String all) {
    String[] each = all.split(";", -1);
    return IntStream.range(0, each.length).mapToObj(i -> notice(each[i], "file" + i)).toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one effective date | #1 i1 e10; #2 i2 e10 x3 | superseded ready
          the issue date counts before the number | #2 i1 e10; #1 i2 e10 x3 | superseded ready
          issued on one day | #9 i1 e10; #10 i1 e10 x3 | superseded ready
          anticipated | #1 i1 anticipated; #2 i20 e25 | superseded ready
          marked and in time | #1 i1 e10; #2 i9 e12 marked | superseded ready
          postponed without a date | #1 i1 e10; #2 i9 anticipated marked | superseded anticipated
          called off | #1 i1 e10 split; #2 i9 split marked | superseded no-adjustment
          a chain | #1 i1 e10; #2 i9 e20 marked; #3 i15 e20 x3 | superseded superseded ready
          marked after it took effect | #1 i1 e10; #2 i11 e12 marked x3 | ready ready
          two events | #1 i1 e10; #2 i2 e12 x3 | ready ready
          one split twice | #1 i1 e10; #2 i2 e12 | review review
          the next event is anticipated | #1 i1 e10; #2 i2 anticipated | ready anticipated
          another root | #1 i1 e10; #2 i2 e10 CD marked | ready ready
          another market | #1 i1 e10; #2 i2 e10 paris marked | ready ready
          a follow-up | #1 i1 e10; #2 i2 e10 x3 follow-up marked | ready ready
          a follow-up to an anticipated notice | #1 i1 anticipated; #2 i2 e2 follow-up | anticipated ready
          another subject that adjusts nothing | #1 i1 e10 split; #2 i2 marked | ready no-adjustment
          the same after an anticipated notice | #1 i1 anticipated merger; #2 i2 | anticipated no-adjustment
          a sound reissue of a damaged notice | #1 i1 e10 damaged; #2 i2 e10 | superseded ready
          a damaged reissue | #1 i1 e10; #2 i2 e10 damaged | review review
          a damaged notice that may be a reissue | #1 i1 e10; #2 i2 damaged | review review
          a damaged notice long after | #1 i1 e10; #2 i11 damaged | ready review
          marked on the effective date | #1 i1 e10; #2 i10 e12 marked | review review
          marked, about another event | #1 i1 e10 split; #2 i2 e12 merger marked | review review
          some roots in common | #1 i1 e10; #2 i2 e10 2AB x3 | review review
          some roots in common, on equal terms | #1 i1 e10; #2 i2 e10 2AB | ready ready
          a step that had taken effect is left out | #1 i1 e5 e10; #2 i7 e10 marked | review review
          no order between them | #1 i1 e10; e10 x3 | review review
          two follow-ups that differ | #1 i1 e2 follow-up; #2 i2 e2 x3 follow-up | review review
          one notice in two files | #1 i1 e10; #1 i1 e10 | ready
          the same without a number | i1 e10; i1 e10 | superseded ready
          a damaged copy | #1 i1 e10 damaged; #1 i1 e10 | superseded ready
          copies that differ | #1 i1 e10; #1 i1 e10 x3 | review review
          a later version under one number | #1 i1 e10; #1 i2 e12 | superseded ready
          YAML overrides | #1 i1 e10 damaged; #1 e12 typed | superseded ready
          YAML with a mistake overrides too | #1 i1 e10; #1 typed damaged | superseded review
          YAML keeps its document's place | #1 i1 e10; #2 i2 e12 marked; #2 e13 typed | superseded superseded ready
          YAML is replaced as its document is | #1 i1 e10; #1 e10 x3 typed; #2 i2 e10 | superseded superseded ready
          two YAML files that differ | #1 i1 e10 typed; #1 i2 e10 x3 typed | review review
          """)
  void settles(String story, String notices, String statuses) {
    assertThat(
            Reissues.settle(notices(notices)).stream()
                .sorted((one, other) -> one.file().compareTo(other.file()))
                .map(notice -> notice.status().toString())
                .collect(Collectors.joining(" ")))
        .as(story)
        .isEqualTo(statuses);
  }

  @Test
  void saysWhatReplacedANoticeOrPutItInDoubt() {
    assertThat(Reissues.settle(notices("#1 i1 e10; #2 i2 e10 x3")).get(0).remarks())
        .containsExactly("It is replaced by 2 (file1).");
    assertThat(Reissues.settle(notices("#1 i1 e10; #2 i9 e12 2AB marked")).get(0).doubt())
        .isEqualTo(
            new Notice.ReviewReasons(
                List.of(
                    "2 (file1) may replace it, but the two name different roots; " + Remedy.RIVAL),
                0,
                List.of("2AB", "AB"),
                List.of(june(10), june(12)),
                false));
  }

  @Property(seed = "41", tries = 1_000)
  void orderOfFilesChangesNothingAndNoClassGetsTwoSetsOfTerms(@ForAll Random random) {
    var notices =
        new ArrayList<>(
            notices(Stream.generate(() -> draw(random)).limit(5).collect(Collectors.joining(";"))));
    List<Notice> settled = Reissues.settle(notices);
    Collections.shuffle(notices, random);

    assertThat(Reissues.settle(notices)).isEqualTo(settled);
    assertThat(
            settled.stream()
                .filter(notice -> notice.status() == NoticeStatus.READY)
                .flatMap(notice -> notice.classes().stream())
                .distinct()
                .map(terms -> terms.root() + terms.effective()))
        .as(settled.toString())
        .doesNotHaveDuplicates();
  }

  private static String draw(Random random) {
    return Stream.of("marked", "typed", "damaged", "2AB", "split", "merger", "x3", "e8")
        .filter(word -> random.nextInt(4) == 0)
        .map(word -> " " + word)
        .collect(
            Collectors.joining(
                "",
                "#" + random.nextInt(7) + " i" + random.nextInt(7) + " e" + (4 + random.nextInt(3)),
                ""));
  }

  @Test
  void onlyTheLastOfVeryManyReissuesStands() {
    List<ParsedNotice> many =
        IntStream.range(0, 20_000).mapToObj(i -> notice("#" + i + " i1 e10", "file" + i)).toList();

    assertThat(Reissues.settle(many))
        .filteredOn(notice -> notice.status() != NoticeStatus.SUPERSEDED)
        .extracting(Notice::number)
        .containsExactly("19999");
  }
}
