package org.exdate.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.exdate.app.settings.Settings;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerancesTest {
  private static final String HEADER = "account,symbol,expiry,put_call,strike,quantity,price,as_of";
  private static final String TODAY = "2026-09-29";

  private final Day day = new Day(TODAY);

  /**
   * Each book has the position in three accounts, since a root's later rows take a quicker path.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}            | 50    | 2026-09-29 | 5  | 3 | 0
      {shares: 1}   | 50    | 2026-09-29 | 5  | 3 | 0
      {price: 1%}   | 50    | 2026-09-29 | 5  | 0 | 0
      {price: 1%}   | 5     | 2026-09-29 | 5  | 3 | 0
      {price: 1%}   | 5.05  | 2026-09-29 | 5  | 3 | 3
      {price: 1%}   | 4.949 | 2026-09-29 | 5  | 0 | 0
      {price: 1%}   | -5.05 | 2026-09-29 | -5 | 3 | 3
      {price: 0.10} | 5.1   | 2026-09-29 | 5  | 3 | 3
      {price: 0.10} | 5.11  | 2026-09-29 | 5  | 0 | 0
      {price: 0}    | 5.01  | 2026-09-29 | 5  | 0 | 0
      {price: 1%}   | 50    | 2026-09-28 | 5  | 3 | 0
      {price: 1%}   | 50    | ''         | 5  | 3 | 0
      {price: 1%}   | ''    | 2026-09-29 | 5  | 3 | 0
      {price: 1%}   | 50    | 2026-09-29 | '' | 3 | 0
      """)
  void pricesAreComparedWhenAskedAndBothAreOfTheDay(
      String tolerances,
      String brokerPrice,
      String asOf,
      String clearingPrice,
      int matched,
      int within) {
    Day.Result result =
        day.settings("tolerances: " + tolerances)
            .broker(inThreeAccounts(",KO,2026-12-18,C,60,10," + brokerPrice + "," + asOf))
            .clearing(inThreeAccounts(",KO,2026-12-18,C,60,10," + clearingPrice + ","))
            .reconcile();

    assertThat(result.totals().matched()).isEqualTo(matched);
    assertThat(requireNonNullElse(result.totals().withinTolerance(), 0L)).isEqualTo(within);
    assertThat(result.breaks())
        .hasSize(3 - matched)
        .allMatch(one -> one.startsWith("PRICE_DIFFERS"));
  }

  @Test
  void everyLotsPriceCountsButADifferenceInQuantityComesFirst() {
    day.settings("tolerances: {price: 1%}")
        .broker(
            HEADER,
            "A,KO,,,,1,5," + TODAY,
            "A,KO,,,,1,5.01," + TODAY,
            "A,KO,,,,1,50," + TODAY,
            "B,KO,,,,1,50," + TODAY)
        .clearing(HEADER, "A,KO,,,,3,5,", "B,KO,,,,2,5,");

    assertThat(day.reconcile().breaks())
        .containsExactly("PRICE_DIFFERS A KO: 3 against 3", "QUANTITY B KO: 1 against 2");
  }

  @Test
  void aFractionOfAShareMayPassButNoneOfAContract() {
    Day.Result result =
        day.settings("tolerances: {shares: 0.001}")
            .broker(
                HEADER,
                "A,PEP,,,,10.334,,",
                "B,PEP,,,,10.3341,,",
                "C,PEP,,,,0.0004,,",
                "D,XOM,2026-12-18,C,110,4.0005,,")
            .clearing(
                HEADER, "A,PEP,,,,10.333,,", "B,PEP,,,,10.333,,", "D,XOM,2026-12-18,C,110,4,,")
            .reconcile();

    assertThat(result.breaks())
        .containsExactly(
            "QUANTITY B PEP: 10.3341 against 10.333",
            "QUANTITY D XOM 2026-12-18 C 110: 4.0005 against 4");
    assertThat(result.totals().matched()).isEqualTo(2);
    assertThat(result.totals().withinTolerance()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {price: -1%}     | expected a percentage such as 1%, or an amount such as 0.05
      {price: wide}    | expected a percentage such as 1%, or an amount such as 0.05
      {shares: 1%}     | expected a number of shares such as 0.001
      {contracts: 1}   | expected one of price, shares
      """)
  void aToleranceThatCannotBeReadIsRefused(String tolerances, String message) {
    assertThatThrownBy(() -> new Settings(("tolerances: " + tolerances).getBytes(UTF_8)))
        .isInstanceOf(WrongUseException.class)
        .hasMessageContainingAll("config/exdate.yml:1", message);
  }

  private static String[] inThreeAccounts(String row) {
    return new String[] {HEADER, "A" + row, "B" + row, "C" + row};
  }
}
