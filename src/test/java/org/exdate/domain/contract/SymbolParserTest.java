package org.exdate.domain.contract;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ABC1  200717P00002000 | ABC1 2020-07-17 P 2
          O:ABC1220204C00003000 | ABC1 2022-02-04 C 3
          2ABC1 190507P00083270 | 2ABC1 2019-05-07 P 83.27
          -abc250516c.5 | ABC 2025-05-16 C 0.5
          ABC---200717P00002000 | ABC 2020-07-17 P 2
          $ABC 04/01/2020 32.00 P | ABC 2020-04-01 P 32
          ABC_071720P2.5 | ABC 2020-07-17 P 2.5
          ABC 24JUL20 64.0 P | ABC 2020-07-24 P 64
          ABC Dec17'27 2.5 CALL | ABC 2027-12-17 C 2.5
          ABC MAY 16 2025 $5,700 PUT | ABC 2025-05-16 P 5700
          ABC 04/01/2020 5,700.00 P | ABC 2020-04-01 P 5700
          AB C17,50 15OKT21 | AB 2021-10-15 C 17.5
          AB P1.200,00 17DEC21 | AB 2021-12-17 P 1200
          C ABC  20211217 40 M | ABC 2021-12-17 C 40
          ./XYZ4 XW4U4 240927P5650 | XW4 2024-09-27 P 5650
          ./MXYZ4XX3V4 241018C1.1 | XX3 2024-10-18 C 1.1
          XY6 15DEC17 | XY6 2017-12-15
          """)
  void readsAContract(String text, String expected) {
    assertThat(SymbolParser.parse(text)).contains(Series.parse(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ABC",
        "ABC1",
        "2ABC",
        "ABC.B",
        "021ESC017",
        "US0000000001",
        "ABC HOLDINGS INC",
        "ABC US Equity",
        "FUND 123456"
      })
  void aRootOrATickerIsNoContract(String text) {
    assertThat(SymbolParser.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ABC 210230C00011000 | has the expiry 210230, which is no date
          ABC 17/12/2021 40 C | has the expiry 17/12/2021, which is no date
          ABC 210319C00000000 | has the strike 00000000, which is no price
          ABC 210319C0001100 | has the strike 0001100, which is no price
          ABC 17DEC21 1.2.3 C | has the strike 1.2.3, which is no price
          AB C1,200 17DEC21 | has the strike 1,200, whose comma may mark thousands or decimals
          ABC JUN2022 4200 P | gives the month of its expiry but not the day
          210319C00011000 | has no root
          """)
  void saysWhyAContractIsImpossible(String text, String reason) {
    assertThatThrownBy(() -> SymbolParser.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("\"" + text + "\" " + reason);
  }

  @Property(seed = "41", tries = 300)
  void anyOptionInAnySpellingParsesBack(@ForAll("options") Series option) {
    for (String text : spellingsOf(option)) {
      assertThat(SymbolParser.parse(text)).as(text).contains(option);
      assertThat(SymbolParser.parse("  " + text.toLowerCase(Locale.ROOT) + " "))
          .as(text)
          .contains(option);
    }
  }

  @Provide
  Arbitrary<Series> options() {
    Arbitrary<String> roots =
        Combinators.combine(
                Arbitraries.of("", "", "2", "4"),
                Arbitraries.strings().withCharRange('A', 'Z').ofMinLength(1).ofMaxLength(4),
                Arbitraries.of("", "", "1", "7", "W"))
            .as((flex, name, suffix) -> flex + name + suffix);
    return Combinators.combine(
            roots,
            Arbitraries.integers().between(0, 20_000).map(LocalDate.of(2000, 1, 1)::plusDays),
            Arbitraries.of(PutCall.class),
            Arbitraries.longs().between(1, 99_999_999).map(units -> BigDecimal.valueOf(units, 3)))
        .as(Series::option);
  }

  private static List<String> spellingsOf(Series option) {
    String root = option.root();
    String right = requireNonNull(option.putCall()).letter();
    String strike = Decimals.text(option.strike());
    String compact = expiry(option, "yyMMdd") + right;
    String osi =
        compact
            + String.format(
                Locale.ROOT, "%08d", new BigDecimal(strike).movePointRight(3).longValueExact());
    String padded = String.format(Locale.ROOT, "%-6s%s", root, osi);
    return List.of(
        option.toString(),
        padded,
        "O:" + root + osi,
        "-" + root + compact + strike,
        "." + root + compact + strike,
        String.join(" ", root, expiry(option, "ddMMMyy"), strike, right),
        String.join(" ", root, expiry(option, "MM/dd/yyyy"), strike, right),
        String.join(" ", root, right + strike, expiry(option, "ddMMMyy")),
        String.join(
            " ",
            root,
            expiry(option, "MMM d ''yy"),
            "$" + strike,
            requireNonNull(option.putCall()).name()),
        String.join(" ", root, "US", expiry(option, "MM/dd/yy"), right + strike, "Equity"),
        String.join(" ", "XYZ", expiry(option, "MMMyyyy"), strike, right, "[" + padded, "100]"));
  }

  private static String expiry(Series option, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(requireNonNull(option.expiry()));
  }
}
