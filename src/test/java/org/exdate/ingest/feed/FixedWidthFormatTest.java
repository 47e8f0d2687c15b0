package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.ingest.feed.Fixture.FIXED_WIDTH;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.contract.Decimals;
import org.exdate.support.error.WrongUseException;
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
    assertThat(ReadResult.of(FIXED_WIDTH.text().replace("T000003", trailer), settings).rows())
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
    assertThatThrownBy(() -> ReadResult.settings(FIXED_WIDTH.settings().replace(part, replacement)))
        .isInstanceOf(WrongUseException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 100, seed = "46")
  void aRandomBookReadsBack(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder("H02162021\n");
    var expected = new ArrayList<String>();
    int count = random.nextInt(20);
    for (int row = 0; row < count; row++) {
      String account = "%06d".formatted(random.nextInt(1_000_000));
      String root = List.of("A", "NA", "ABC1", "2ABCD1").get(random.nextInt(4));
      LocalDate expiry = LocalDate.of(2021, 3, 19).plusWeeks(random.nextInt(200));
      String right = random.nextBoolean() ? "C" : "P";
      int thousandths = 1 + random.nextInt(99_999_999);
      int quantity = random.nextInt(-9_999_999, 10_000_000);
      text.append(
          "D%s%-6s%s%s%08d%07d%s\n"
              .formatted(
                  account,
                  root,
                  expiry.format(DateTimeFormatter.ofPattern("uuMMdd")),
                  right,
                  thousandths,
                  Math.abs(quantity),
                  quantity < 0 ? "-" : "+"));
      expected.add(
          "%s|%s %s %s %s|%d"
              .formatted(
                  account,
                  root,
                  expiry,
                  right,
                  Decimals.text(BigDecimal.valueOf(thousandths, 3)),
                  quantity));
    }
    text.append("T%06d".formatted(count));
    assertThat(ReadResult.of(text.toString(), FIXED_WIDTH.settings()).rows()).isEqualTo(expected);
  }
}
