package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,020|1020",
        "1.020,5|1020.5",
        "1,020.5|1020.5",
        "(25)|-25",
        "7-|-7",
        "+7|7",
        "$11.00|11",
        "-$1,234.50|-1234.5",
        "$(25)|-25",
        "17,5 €|17.5",
        "1 020,5|1020.5",
        "1'020.5|1020.5",
        "\u22123|-3",
        ".5|0.5",
        "1.5E+3|1500",
        "1.200.000|1200000",
        "12,34,567|1234567",
        "0,125|0.125",
        "0.1234567891|0.1234567891"
      })
  void readsNumbers(String text, String number) {
    assertThat(ReadResult.of("symbol\tquantity\nABC\t" + text + "\n").rows())
        .containsExactly("|ABC|" + number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ten", "1,02,0", "(25", "-7-", "(-7)", "1 2", "5%", "1.2.3", "1E999", "NaN", "0x10"
      })
  void rejectsWhatIsNoNumber(String text) {
    assertThat(ReadResult.of("symbol\tquantity\nABC\t" + text + "\n").rejected)
        .containsExactly("book:2: quantity \"" + text + "\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20210319",
        "2021/3/19",
        "3/19/21",
        "19.03.2021",
        "19-Mar-21",
        "19MAR2021",
        "March 19, 2021",
        "Fri, 19 Mar 2021",
        "19th March 2021",
        "19 mars 2021",
        "2021-03-19T00:00:00Z",
        "2021-03-19 16:00:00.000",
        "3/19/2021 12:00:00 AM",
        "20210319;160000",
        "2021-03",
        "202103",
        "03/2021",
        "Mar 2021",
        "MAR21",
        "2021-03-20"
      })
  void readsExpiries(String text) {
    assertThat(ReadResult.of("symbol|expiry|quantity\nXY6|" + text + "|1\n").rows())
        .containsExactly("|XY6 2021-03-19|1");
  }

  @Test
  void aMonthExpiresBeforeAHoliday() {
    assertThat(ReadResult.of("symbol,expiry,quantity\nXY6,2025-04,1\n").rows())
        .containsExactly("|XY6 2025-04-17|1");
  }

  @Test
  void oneValueDecidesItsWholeColumn() {
    assertThat(
            ReadResult.of(
                    "symbol,expiry,put_call,strike,quantity\nA,01/12/2017,C,1.200,1\nA,15/12/2017,C,\"17,5\",1\n")
                .rows())
        .containsExactly("|A 2017-12-01 C 1200|1", "|A 2017-12-15 C 17.5|1");
  }

  @Test
  void otherColumnsDecideWhereAColumnCannot() {
    assertThat(
            ReadResult.of(
                    "symbol;expiry;quantity;price;as_of\nA;01/12/2017;1.200;17,5;16/10/2017\n")
                .rows())
        .containsExactly("|A 2017-12-01|1200");
  }

  @Test
  void plainStrikesWithThreeDecimalsAreNotInDoubt() {
    assertThat(
            ReadResult.of(
                    "symbol,expiry,put_call,strike,quantity\nA,2021-03-19,C,135.000,10.000\nA,2021-03-19,C,12.125,1\n")
                .rows())
        .containsExactly("|A 2021-03-19 C 135|10", "|A 2021-03-19 C 12.125|1");
  }

  @Test
  void aStrayCommaDoesNotMultiplyAPlainStrike() {
    assertThat(
            ReadResult.of(
                    "symbol,expiry,put_call,strike,quantity\nA,2021-03-19,C,135.000,\"1,5\"\n")
                .rejected)
        .singleElement()
        .asString()
        .contains("135.000", "numbers: point");
  }

  @Test
  void doubtNamesTheValueAndTheSettingThatDecides() {
    String date = "symbol,expiry,quantity\nA,01/12/2017,1\n";
    assertThat(ReadResult.of(date).rejected)
        .singleElement()
        .asString()
        .contains("01/12/2017", "dates: DMY");
    assertThat(ReadResult.of(date, "dates: MDY").rows()).containsExactly("|A 2017-01-12|1");

    String number = "symbol;quantity\nA;1.200\n";
    assertThat(ReadResult.of(number).rejected)
        .singleElement()
        .asString()
        .contains("1.200", "numbers: comma");
    assertThat(ReadResult.of(number, "numbers: comma").rows()).containsExactly("|A|1200");
    assertThat(ReadResult.of(number, "numbers: point").rows()).containsExactly("|A|1.2");
  }

  @Test
  void twoDigitsWithHyphensMayStartWithTheYear() {
    assertThat(ReadResult.of("symbol,expiry,quantity\nA,21-03-19,1\n").rejected)
        .singleElement()
        .asString()
        .contains("21-03-19", "year");
  }

  @Test
  void aColumnOfMixedStylesIsNotReadRowByRow() {
    assertThat(ReadResult.of("symbol,expiry,quantity\nA,15/12/2017,1\nA,12/15/2017,1\n").rejected)
        .hasSize(2)
        .allMatch(why -> why.contains("\"15/12/2017\" on line 2 and \"12/15/2017\" on line 3"));
    assertThat(ReadResult.of("symbol;quantity\nA;12.5\nA;1.200\nA;17,5\n").rejected).hasSize(2);
  }
}
