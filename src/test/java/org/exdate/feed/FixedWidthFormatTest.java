package org.exdate.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.feed.Fixture.FIXED_WIDTH;

import org.exdate.contract.Decimals;
import org.exdate.problem.WrongUseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedWidthFormatTest {
  @Test
  void readsOverpunchedSigns() {
    assertThat(FIXED_WIDTH.readWith("0000120{", "0000120N").positions)
        .extracting(position -> Decimals.text(position.price()))
        .containsExactly("0.45", "-1.205", "");
  }

  @Test
  void theHeaderAndTheTrailerMustHold() {
    assertThatThrownBy(() -> FIXED_WIDTH.readWith("T000003", "T000004"))
        .hasMessage(
            "book:6: the trailer states \"000004\" records, but the file has 3 (counts: positions)");
    assertThatThrownBy(() -> FIXED_WIDTH.readUpTo("T000003"))
        .hasMessage("book:5: the file is cut short: it does not end with its trailer record");
    assertThatThrownBy(() -> FIXED_WIDTH.readWith("H02162021\n", ""))
        .hasMessage("book:1: the file does not start with the header record of its layout");
  }

  @ParameterizedTest
  @CsvSource({"details, T000004", "all, T000006"})
  void theTrailerMayCountOtherRecords(String counts, String trailer) {
    String settings =
        FIXED_WIDTH.settings().replace("T, count: 2-7", "T, count: 2-7, counts: " + counts);
    assertThat(Outcome.of(FIXED_WIDTH.text().replace("T000003", trailer), settings).rows())
        .isEqualTo(FIXED_WIDTH.rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0001200+ | 00012 | quantity "00012" is cut short: the record ends at column 33
          0001200+ | 0001200* | quantity "0001200" cannot have the sign "*"
          0001200+ | 00012X0+ | quantity "00012X0" is not a number
          ABC   000000 | ABC   210230 | expiry "210230" is not a date in the layout's format
          D000043 | Q000043 | the layout has no such type of record
          """)
  void aBadRecordIsRejected(String part, String replacement, String reason) {
    assertThat(FIXED_WIDTH.readWith(part, replacement).rejected)
        .singleElement()
        .asString()
        .startsWith("book:5: " + reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          account: 2-7 | account: 7-2 | layout.fields.account: "7-2" is not a column or a range
          account: 2-7 | acount: 2-7 | unknown key "layout.fields.acount"
          account: 2-7 | account: {at: 2-7, decimals: 1} | unknown key "layout.fields.account.decimals"
          YYMMDD | YYMM | "YYMM" is not a date format
          quantity: | long: | layout.fields: needs "quantity", or "long" and "short"
          """)
  void aWrongLayoutNamesItsKey(String part, String replacement, String message) {
    assertThatThrownBy(() -> Outcome.settings(FIXED_WIDTH.settings().replace(part, replacement)))
        .isInstanceOf(WrongUseException.class)
        .hasMessageContaining(message);
  }
}
