package org.exdate.ingest.notice.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.EuronextFixtures.read;
import static org.exdate.ingest.notice.EuronextFixtures.readAll;
import static org.exdate.ingest.notice.EuronextFixtures.reasons;
import static org.exdate.ingest.notice.EuronextFixtures.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.AnyNotice;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlNoticeTest {
  private static final String DIVIDEND =
      """
      notice: 70001
      market: OCC
      effective: 2024-06-10
      classes:
        - symbol: [AB, 2AB]
          strike_change: - 0.18
      """;

  private static String yamlOf(String file, String text) {
    return YamlWriter.write(readAll(file, text.getBytes(UTF_8)));
  }

  private static String released(String yaml) {
    return yaml.replaceAll("(?m)^review:\n(?:  .*\n)*", "");
  }

  @Property(seed = "31")
  void whatIsWrittenReadsBackTheSame(
      @ForAll Random random, @ForAll @IntRange(min = 1, max = 3) int count) {
    List<ParsedNotice> written =
        Stream.generate(() -> AnyNotice.draw(random)).limit(count).toList();
    String yaml = YamlWriter.write(written);

    assertThat(YamlReader.read(yaml).stream().map(NoticeBuilder::finish).toList())
        .as(yaml)
        .allMatch(read -> read.reissue().typed())
        .zipSatisfy(
            written,
            (read, original) -> {
              assertThat(read.notice()).isEqualTo(original.notice());
              assertThat(read.reissue())
                  .usingRecursiveComparison()
                  .ignoringFields("typed")
                  .isEqualTo(original.reissue());
            });
  }

  @Test
  void sixLinesMakeANoticeUnderAnyName() {
    Notice notice = read("terms.txt", DIVIDEND);

    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    assertThat(notice.number()).isEqualTo("70001");
    assertThat(notice.classes())
        .isEqualTo(
            Stream.of("AB", "2AB")
                .map(
                    root ->
                        ClassTerms.builder(LocalDate.of(2024, 6, 10), ClassKind.OPTION, root)
                            .strikeChange(new StrikeChange.Reduce(new BigDecimal("0.18")))
                            .build())
                .toList());
  }

  @Test
  void noticeUnderReviewStaysSoUntilAPersonReleasesIt() {
    String yaml = yamlOf("n.txt", text("split").replace("4-for-1", "3-for-1"));
    Notice notice = read("n.yml", yaml);

    assertThat(reasons(notice))
        .contains("the ratio is 0.25 (line 15), but the split is 3 for 1 (line 13)");
    assertThat(notice.doubt().roots()).containsExactly("1PL", "2PL", "PL6", "PL8", "PLD", "YPL");
    assertThat(notice.doubt().dates()).containsExactly(LocalDate.of(2024, 6, 10));
    assertThat(read("n.yml", released(yaml) + "review:\n").status()).isEqualTo(NoticeStatus.REVIEW);
    assertThat(read("n.yml", released(yaml)).status()).isEqualTo(NoticeStatus.READY);
  }

  @Test
  void releasingANoticeWithoutTermsDoesNotMakeItAdjustNothing() {
    Notice notice = read("n.yml", released(yamlOf("empty.pdf", "")));

    assertThat(notice.number()).isEqualTo("empty.pdf");
    assertThat(reasons(notice))
        .containsExactly(
            "give \"classes\" or \"shares\", or else \"status: no-adjustment\" (line 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          strike_change: - 0.18 | strike: 5 | 6 | unknown key "classes.strike"
          - 0.18 | half | 6 | classes.strike_change: "half" is not like / 3, x 0.5 or - 0.18
          strike_change: - 0.18 | position_factor: 0 | 6 | classes.position_factor: it must be above zero
          strike_change: - 0.18 | new_symbol: CD | 5 | classes.symbol: give one symbol
          strike_change: - 0.18 | deliverable: some AB | 6 | classes.deliverable: "some AB" is not like
          strike_change: - 0.18 | printed_strikes: {10: 5} | 6 | classes.printed_strikes.10: it is 5, but strike_change gives 10
          strike_change: - 0.18 | deliverable: 39 AB~price_formula: 0.93 AB | 7 | classes.price_formula: the deliverable 39 AB
          strike_change: - 0.18 | only_series: {CD: AB} | 6 | classes.only_series.CD: expected series of this class
          2AB] | 2AB]~kind: future | 7 | classes.strike_change: a future has no strike
          [AB, 2AB] | ab | 5 | classes.symbol: "ab" is not a symbol
          2AB] | 2AB | 6 | not valid YAML
          2024-06-10 | 10/06/2024 | 3 | effective: "10/06/2024" is not a date
          effective: 2024-06-10 | subject: x | 5 | classes: give "effective"
          market: OCC | market: NYSE | 2 | market: unknown value "NYSE"
          market: OCC | subject: x | 1 | the key "market" is missing
          market: OCC | format: 2 | 2 | format: it was written for a later version
          market: OCC | status: no-adjustment | 2 | status: a notice that adjusts nothing has no classes
          market: OCC | status: review | 2 | its status is review
          """)
  void mistakeNamesItsLineAndKeyAndKeepsTheNumber(String from, String to, int line, String reason) {
    Notice notice = read("n.yml", DIVIDEND.replace(from, to.replace("~", "\n    ")));

    assertThat(reasons(notice)).first().asString().startsWith(reason);
    assertThat(notice.doubt().line()).isEqualTo(line);
    assertThat(notice.number()).isEqualTo("70001");
  }
}
