package org.exdate.domain.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentStepTest {
  private static final LocalDate DAY = LocalDate.of(2024, 9, 17);

  private static AdjustmentStep step(Market market, ClassTerms.Builder terms) {
    ClassTerms built = terms.build();
    return new AdjustmentStep(Notice.ready("N", market, built), built);
  }

  private static ClassTerms.Builder options(LocalDate day, String strikes, String sizes) {
    return ClassTerms.builder(day, ClassKind.OPTION, "AB")
        .strikeChange(StrikeChange.parse(strikes))
        .sizeChange(SizeChange.parse(sizes));
  }

  private static Series call(String strike) {
    return Series.parse("AB 2026-12-18 C " + strike);
  }

  @ParameterizedTest
  @CsvSource({
    "EUREX, 2025-11-13, x 0.95, / 0.95, 28 v0, 26.6 v1, 105.2632",
    "EUREX, 2025-11-14, x 0.95, / 0.95, 28 v2, 26.6 v3, 105",
    "EUREX, 2025-11-14, x 0.95, / 0.95, 28, 26.6, 105",
    "EUREX, 2025-11-14, x 0.95, / 0.95, 12.3457 v0, 11.7284 v1, 105",
    "EUREX, 2025-11-14, x 0.25, / 0.25, 0.01 v0, 0.01 v1, 400",
    "EUREX, 2025-11-14, '', '', 28 v0, 28 v0, 100",
    "EURONEXT, 2024-01-02, x 0.937, / 0.937, 28 v0, 26.24 v0, 107",
    "ASX, 2024-01-02, x 0.937, / 0.937, 28, 26.24, 106",
    "NSE, 2024-01-02, / 1.5, x 1.5, 1700, 1133.35, 150",
    "HKEX, 2024-01-02, x 0.9371, / 0.9371, 28, 26.24, 106.7073",
    "HKEX, 2024-01-02, x 0.9371, / 0.9371, 30, 28.11, 106.7236"
  })
  void eachMarketRoundsAndVersionsInItsOwnWay(
      Market market,
      LocalDate day,
      String strikes,
      String sizes,
      String old,
      String next,
      String size) {
    AdjustmentStep step = step(market, options(day, strikes, sizes));

    assertThat(step.newSeries(call(old))).isEqualTo(call(next));
    assertThat(step.newMultiplier(call(old), new BigDecimal("100"))).isEqualByComparingTo(size);
  }

  @Test
  void eurexFuturesKeepFractionalSizesAndTheirVersion() {
    var futures =
        ClassTerms.builder(LocalDate.of(2026, 1, 5), ClassKind.FUTURE, "ABF")
            .sizeChange(SizeChange.parse("/ 0.95"));
    AdjustmentStep step = step(Market.EUREX, futures);
    Series future = Series.parse("ABF 2026-12-18 v0");

    assertThat(step.newSeries(future)).isEqualTo(future);
    assertThat(step.newMultiplier(future, new BigDecimal("100"))).isEqualByComparingTo("105.2632");
    assertThat(step.terms().newPrice(new BigDecimal("40"))).isEqualByComparingTo("38");
  }

  @ParameterizedTest
  @CsvSource({
    "20 v0, 100, 265.9702",
    "20 v0, , 265.9702",
    "20 v1, , 300.5471",
    "0.01 v0, 100, 660.0002",
    "20 v2, 150, 398.9552",
    "20, , "
  })
  void aPrintedSizeHoldsForItsOwnSeriesOnly(String series, BigDecimal old, BigDecimal expected) {
    var hundred = new BigDecimal("100");
    var printed =
        List.of(
            new PrintedSize(hundred, new BigDecimal("265.9702"), 0, false),
            new PrintedSize(new BigDecimal("113.0003"), new BigDecimal("300.5471"), 1, false),
            new PrintedSize(hundred, new BigDecimal("660.0002"), 0, true));
    AdjustmentStep step =
        step(Market.EUREX, options(DAY, "x 0.37598204", "/ 0.37598204").printedSizes(printed));

    assertThat(step.newMultiplier(call(series), old)).isEqualTo(expected);
  }

  @Test
  void aRoundingThatIsOnlyAssumedHasACaveat() {
    var hundred = new BigDecimal("100");
    AdjustmentStep nordic = step(Market.NASDAQ_NORDIC, options(DAY, "/ 3", "x 3"));
    AdjustmentStep eurex = step(Market.EUREX, options(DAY, "/ 3", "x 3"));

    assertThat(nordic.caveat(call("30"), hundred)).isEmpty();
    assertThat(nordic.caveat(call("20"), hundred))
        .contains("prints no new strike, and Nasdaq Nordic's rounding is not confirmed");
    assertThat(eurex.caveat(call("20"), hundred)).isEmpty();
    assertThat(eurex.caveat(call("0.01"), hundred))
        .contains("prints no size for LEPOs, whose size follows a rule of its own");
  }
}
