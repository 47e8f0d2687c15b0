package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.exdate.domain.result.ReadSummary;
import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
  private static final String BOOK = "account,symbol,quantity\nA,ABC,10\nB,XYZ,-3\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Open positions as of 02/16/2021",
        "As of:,2021-02-16",
        "Position report - 16 Feb 2021",
        "Positions as of 06:04 PM ET, February 16, 2021",
        "Printed 2021-02-17\nBusiness date 20210216",
        "As of 2021-02-16, generated 2021-02-17",
        "HDR,20210216",
        "Date,2021-02-16,",
        "Positions 2021-02-16T18:00"
      })
  void aTitleDatesTheRows(String title) {
    ReadResult read = ReadResult.of(title + "\n" + BOOK);
    assertThat(read.positions)
        .hasSize(2)
        .allMatch(row -> LocalDate.of(2021, 2, 16).equals(row.asOf()));
    assertThat(read.rejected).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Generated on 2021-02-17",
        "Options expiring 19 Mar 2021",
        "Account 20210216",
        "Desk 12 report 2021"
      })
  void otherDatesInATitleDoNot(String title) {
    assertThat(ReadResult.of(title + "\n" + BOOK).positions)
        .hasSize(2)
        .allMatch(row -> row.asOf() == null);
  }

  @Test
  void aHeaderAloneIsAnEmptyBookThatKeepsItsDate() {
    ReadSummary summary = ReadResult.of("As of 2021-02-16\nsymbol,quantity").reading();
    assertThat(summary.rows()).isZero();
    assertThat(summary.fileDates()).containsExactly(LocalDate.of(2021, 2, 16));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,,7",
        ",Grand Total,7",
        ",TOTAL,7",
        "Total,,13",
        "Total,--,7",
        "Total,2 positions,7",
        "Total",
        "Total long,,10",
        "TRAILER,2",
        "Record count: 2",
        "(2 rows affected)",
        "Total rows,,2",
        "TRL,,000002",
        "*** End of report ***",
        "-----,-----,-----",
        "Page 1 of 1",
        "Generated 2021-02-17 06:00",
        "ACCOUNT,SYMBOL,QUANTITY",
        "These figures are not a statement of account."
      })
  void passesOverWhatIsKnownToBeNoPosition(String line) {
    ReadResult read = ReadResult.of(BOOK + line + "\n");
    assertThat(read.reading().rows()).isEqualTo(2);
    assertThat(read.reading().passedOver())
        .extracting(ReadSummary.PassedOver::line)
        .containsExactly(4L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TOTAL,ABC,7",
        "A,TOTAL,7",
        ",TOTAL,8",
        "TOTAL,ABC,ten",
        "A,,7",
        "A",
        "#1,ABC,",
        "T,COUNT,2",
        "A,T,"
      })
  void neverPassesOverWhatMayBeAPosition(String line) {
    assertThat(ReadResult.of(BOOK + line + "\n").reading().rows()).isEqualTo(3);
  }

  @Test
  void subtotalsCountFromAnEarlierTotal() {
    assertThat(ReadResult.of(BOOK + "Subtotal,,7\nC,ABC,5\nSubtotal,,5\nTotal,,12\n").rows())
        .hasSize(3);
  }

  @Test
  void aRowAboveTheHeaderIsRejected() {
    assertThat(ReadResult.of("C,ABC,5\n" + BOOK).rejected)
        .containsExactly("book:1: the row stands above the header");
  }

  @Test
  void anotherHeaderBindsTheColumnsAgain() {
    assertThat(ReadResult.of(BOOK + "Qty,Ticker,Acct\n5,ABC,C\n").rows()).endsWith("C|ABC|5");
  }

  @Test
  void aCellMayHoldLineEndsAndLinesKeepTheirNumbers() {
    ReadResult read = ReadResult.of("symbol,quantity,note\nABC,1,\"one\ntwo\"\nXYZ,2,5\" disk\n");
    assertThat(read.positions).extracting(row -> row.source().line()).containsExactly(2L, 4L);
  }

  @Test
  void aTrailingDelimiterIsHarmlessUnlessItMayBeAShift() {
    assertThat(ReadResult.of("symbol,quantity,price\nABC,1,2,\nXYZ,2,3,\n").rows()).hasSize(2);
    assertThat(ReadResult.of("symbol,quantity,price\nABC,1,2\nXYZ,1,020,\n").rejected).hasSize(1);
  }

  @Test
  void vagueHeadingsAreKnownByTheirValues() {
    assertThat(
            ReadResult.of(
                    "Ticker,Expiry,Type,Strike (USD),Action,Qty\nABC,2021-03-19,Put,5,Sell,2\n")
                .rows())
        .containsExactly("|ABC 2021-03-19 P 5|-2");
  }

  @Test
  void theSettingsNameAHeading() {
    assertThat(
            ReadResult.of("symbol,quantity,Bestand\nABC,1,4\n", "columns: {quantity: bestand}")
                .rows())
        .containsExactly("|ABC|4");
    assertThatThrownBy(() -> ReadResult.of(BOOK, "columns: {quantity: Bestand}"))
        .hasMessageContainingAll("book:1", "Bestand");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|book: the file is empty",
        " ~,,~|book: the file is empty",
        "account,symbol,size~A,ABC,1|book: the header has no column for quantity",
        "Dear all|book: the format is not known",
        "symbol,qty,Qty~ABC,1,2|book:1: two columns are headed \"qty\"",
        "symbol,expiry,quantity~ABC,,1~XYZ,2021|book:3: the file is cut short",
        "symbol,quantity,note~ABC,1,\"open~XYZ,2,~|book: the quote that opens on line 2 is never closed",
        "symbol,quantity,note~ABC,1,\"open~XYZ,2,\"b\"~|book: the quote that opens on line 2 is never closed",
        "account,symbol,quantity~A,ABC,5~Total,,9|book:3: the total row states a quantity of 9, but the rows add up to 5",
        "symbol,quantity~ABC,5~Records: 2~|book:3: the control total states 2 rows, but the file has 1",
        "symbol,quantity~ABC,5~TRAILER,2~|book:3: the control total states 2 rows, but the file has 1",
        "account,symbol,quantity~Total,,9|book:2: the total row states a quantity of 9, but the rows add up to 0",
        "As of 01/02/2021~symbol,quantity~|book:1: the file's date cannot be read"
      })
  void stopsTheRun(String text, String message) {
    assertThatThrownBy(() -> ReadResult.of(text.replace('~', '\n')))
        .isInstanceOf(CannotFinishException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void contractsWithTermsUnderUnknownHeadingsNeverPassForShares() {
    String table = "Symbol,Runs To,Level,Kind,Qty\nXYZ,,,,1\nABC,2021-03-19,5,Call,4\n";
    assertThatThrownBy(() -> ReadResult.of(table))
        .hasMessageStartingWith(
            "book:1: line 3 calls \"ABC\" \"Call\", but no column is known to give its expiry");
    assertThat(ReadResult.of(table, "columns: {expiry: Runs To, strike: Level}").rows())
        .containsExactly("|XYZ|1", "|ABC 2021-03-19 C 5|4");
    assertThat(ReadResult.of("Symbol,Kind,Qty\nABC210319C5,Option,4\n").rows())
        .containsExactly("|ABC 2021-03-19 C 5|4");
  }

  @Test
  void tradesBelowThePositionsAreNotAddedToThem() {
    assertThatThrownBy(() -> ReadResult.of(BOOK + "Trade Date,Symbol,Shares\n2021-02-16,ABC,10\n"))
        .hasMessageStartingWith("book:4: a table of trades follows the positions");
  }

  @Test
  void anExpiryInDoubtNeedOnlyFitTheWholeSymbol() {
    ReadResult read =
        ReadResult.of("symbol,expiry,quantity\nABC210507C5,5/7/21,1\nABC210507C5,6/7/21,2\n");
    assertThat(read.rows()).containsExactly("|ABC 2021-05-07 C 5|1");
    assertThat(read.rejected).singleElement().asString().startsWith("book:3: expiry \"6/7/21\"");
  }

  @Test
  void aWebPageIsNamedAsOne() {
    assertThatThrownBy(() -> ReadResult.of("<html><table></table></html>"))
        .hasMessageContaining("XML or HTML of a kind that is not read");
  }

  @Test
  void aStrikeInDoubtNeedOnlyFitTheWholeSymbol() {
    ReadResult read =
        ReadResult.of("symbol;strike;quantity\nABC210507C4200;4,200;1\nABC210507C4200;4,300;2\n");
    assertThat(read.rows()).containsExactly("|ABC 2021-05-07 C 4200|1");
    assertThat(read.rejected).singleElement().asString().startsWith("book:3: strike \"4,300\"");
  }
}
