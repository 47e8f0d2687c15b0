package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.domain.contract.Market;
import org.exdate.domain.result.ReadSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for a table of any maker. */
class AnyTableTest {
  private static ReadResult symbol(String symbol) {
    return ReadResult.of("symbol,quantity\n\"" + symbol + "\",1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12345P104                          | 12345P104
          1234567C8                          | 1234567C8
          US123456P108                       | US123456P108
          IE00B4L5Y983                       | IE00B4L5Y983
          37833100                           | 037833100
          2824100                            | 002824100
          37833101                           | 37833101
          7203                               | 7203
          P911 GY                            | P911 GY
          3V64.DE                            | 3V64.DE
          BRK\u00a0A                         | BRK A
          VOD LN Equity                      | VOD LN EQUITY
          BAJAJ-AUTO                         | BAJAJ-AUTO
          F250516C9                          | F 2025-05-16 C 9
          BA250516C190                       | BA 2025-05-16 C 190
          ABC19Feb27C55.00                   | ABC 2027-02-19 C 55
          ABC5Feb27P5                        | ABC 2027-02-05 P 5
          ABC119Feb27C55.00                  | ABC1 2027-02-19 C 55
          ABC 100 (Weeklys) 5 JUN 26 71 PUT  | ABC 2026-06-05 P 71
          ABC B 16OCT26 65 P                 | ABC B 2026-10-16 P 65
          ./XYZ6 XOZ6 261117P-5              | XO 2026-11-17 P -5
          """)
  void reads(String text, String series) {
    assertThat(symbol(text).rows()).containsExactly("|" + series + "|1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100 17 JUL 26 45 CALL",
        "ABC_2027_X_55_FEB19",
        "ABC-FEB-55-CALL",
        "NIFTY24DEC24000CE",
        "ABC FEB27 X 55",
        "ABCFEB55C",
        "BA250532C190",
        "ABC INC",
        "FORD MOTOR",
        "ABC 16OCT26 -5 P"
      })
  void neverTakesForAShare(String text) {
    assertThat(symbol(text).positions).isEmpty();
    assertThat(symbol(text).rejected).hasSize(1);
  }

  @Test
  void aNameGivesWayToTheIdentifierBesideIt() {
    for (String heading : List.of("Product", "Name")) {
      ReadResult read =
          ReadResult.of(
              heading
                  + """
                  ,ISIN,Quantity
                  ABC HOLDING NV,NL0000000001,1
                  XYZ,NL0000000002,2
                  AB C11.00 19MAR21,NL0000000003,3
                  AB MAR21 11 X,NL0000000004,4
                  """);
      assertThat(read.rows())
          .containsExactly("|NL0000000001|1", "|NL0000000002|2", "|AB 2021-03-19 C 11|3");
      assertThat(read.rejected).hasSize(1);
    }
    assertThat(ReadResult.of("Symbol,CUSIP,Qty\nABC,000000AA1,1\n,37833100,2\n").rows())
        .containsExactly("|ABC|1", "|037833100|2");
    assertThat(ReadResult.of("CUSIP,Qty\n000000AA1,1\n").rows()).containsExactly("|000000AA1|1");
  }

  @Test
  void cashIsListedAndMayBeInTheTotals() {
    ReadResult read =
        ReadResult.of(
            """
            Symbol,Description,Quantity,Price
            ABC,ABC CORP,5,10
            FUNDX**,,100,1
            CASH,,,150.00
            USD,US Dollar,20,1
            MMDA1,FDIC INSURED DEPOSIT ACCOUNT,30,1
            Cash & Cash Investments,,--,--
            ,Cash balance,,12.00
            CASH,A BANK,25,70
            COWZ,US CASH COWS ETF,1,50
            Total,,181,
            Record count: 9
            """);
    assertThat(read.rows()).containsExactly("|ABC|5", "|CASH|25", "|COWZ|1");
    assertThat(read.reading().rows()).isEqualTo(3);
    assertThat(read.reading().passedOver())
        .filteredOn(line -> line.why().equals("cash"))
        .extracting(ReadSummary.PassedOver::line)
        .containsExactly(3L, 4L, 5L, 6L, 7L, 8L);
  }

  @Test
  void aRowWithoutASymbolIsALotOnlyIfItDetailsTheHoldingAbove() {
    ReadResult read =
        ReadResult.of(
            """
            Symbol,Quantity,Acquired
            ABC,100,
            ,60,2021-01-04
            ,40,2021-01-05
            XYZ,10,
            01/14/2021,4,
            --,6,
            QRS,1,
            ,5000,2021-01-05
            """);
    assertThat(read.rows()).containsExactly("|ABC|100", "|XYZ|10", "|QRS|1");
    assertThat(read.reading().passedOver())
        .extracting(ReadSummary.PassedOver::line)
        .containsExactly(3L, 4L, 6L, 7L);
    assertThat(read.rejected)
        .containsExactly(
            "book:9: the symbol is missing, and the row is no lot of a holding above it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time Placed,Symbol,Qty,TIF            | 10:01,XYZ,5,DAY             | orders
          Side,Symbol,Qty,Status                | Buy,XYZ,5,Cancelled         | orders
          Trade ID,Symbol,Qty,Price             | T1,XYZ,5,10                 | trades
          Date,Symbol,Quantity,Action           | 2021-02-16,XYZ,5,Buy        | trades
          Symbol,Quantity,Ex Date,Pay Date      | XYZ,5,2021-02-16,2021-03-01 | dividends or accruals
          Symbol,Quantity,Fee Rate,Collateral   | XYZ,5,0.3,900               | stock loans
          Symbol,Quantity,Date Sold,Gain        | XYZ,5,2021-02-16,9          | profits and losses
          """)
  void otherTablesAreNeverPositions(String header, String row, String contents) {
    String other = header + "\n" + row + "\n";
    String positions = "Symbol,Quantity\nABC,1\n";
    assertThatThrownBy(() -> ReadResult.of(other))
        .hasMessageStartingWith("book: the file holds no positions, only " + contents + ";");
    for (String text : List.of(other + "Holdings\n" + positions, positions + "History\n" + other)) {
      ReadResult read = ReadResult.of(text);
      assertThat(read.rows()).containsExactly("|ABC|1");
      assertThat(read.rejected).isEmpty();
    }
  }

  @Test
  void anOptionThatOnlyItsDescriptionNamesIsNoShare() {
    for (String symbol : List.of("ABC", "000000AA1")) {
      String table = "Symbol,Description,Qty\n" + symbol + ",ABC 19MAR21 11 C,4\n";
      assertThatThrownBy(() -> ReadResult.of(table))
          .hasMessageStartingWith("book:1: line 2 describes an option");
      assertThat(ReadResult.of(table, "columns: {symbol: Description}").rows())
          .containsExactly("|ABC 2021-03-19 C 11|4");
    }
    assertThat(
            ReadResult.of("Symbol,Description,Qty\n000000AA1,ABC 5% 01/15/2030 CALL 100,4\n")
                .rows())
        .containsExactly("|000000AA1|4");
  }

  @Test
  void aRootMayBeANameWhereColumnsGiveItsTerms() {
    assertThat(ReadResult.of("symbol,expiry,quantity\nCAC 40,2021-03-19,1\n").rows())
        .containsExactly("|CAC 40 2021-03-19|1");
    for (String damaged : List.of("\"ABC\nSECOND LINE\"", "ABC \ud83d\ude00")) {
      assertThat(ReadResult.of("symbol,expiry,quantity\n" + damaged + ",2021-03-19,1\n").rejected)
          .hasSize(1);
    }
  }

  @Test
  void aStatementsTitlesAndItsCashWithoutANameAreNoHoldings() {
    ReadResult read =
        ReadResult.of(
            "Symbol/CUSIP,Description,Quantity,Price\nStocks,,,\nABC,ABC CORP,5,10\nCore Account,,,\nCASH,150.25,1,150.25\n");
    assertThat(read.rows()).containsExactly("|ABC|5");
    assertThat(read.rejected).isEmpty();
  }

  @Test
  void openLotsAreNoTrades() {
    assertThat(
            ReadResult.of(
                    "Trade Date,B/S,Symbol,Qty,Trade Price,Settlement Price\n2021-02-01,Sell,ABC,2,10,11\n")
                .rows())
        .containsExactly("|ABC|-2");
  }

  @Test
  void aSheetOfTradesIsLeftOut() throws IOException {
    var workbook = new XSSFWorkbook();
    Saved.addSheet(workbook, "Held", List.of(List.of("Symbol", "Qty"), List.of("ABC", 1)));
    Saved.addSheet(
        workbook,
        "Done",
        List.of(List.of("Exec Time", "Symbol", "Qty"), List.of("10:01", "XYZ", 5)));
    ReadResult read = ReadResult.of(Saved.bytes(workbook), "");
    assertThat(read.rows()).containsExactly("|ABC|1");
    assertThat(read.warnings())
        .singleElement()
        .asString()
        .contains("the sheet is not read", "only trades");
  }

  @Test
  void onlyAnOptionOnAFutureHasANegativeStrike() {
    ReadResult read =
        ReadResult.of(
            """
            symbol,expiry,put_call,strike,quantity,market,currency,asset class
            XO,2026-08-17,P,-5,1,XNYM,USD,
            XO,2026-08-17,P,5,2,,USD,FOP
            XO,2026-08-17,P,-5,3,,USD,OPT
            """);
    assertThat(read.rows()).containsExactly("|XO 2026-08-17 P -5|1", "|XO 2026-08-17 P 5|2");
    assertThat(read.positions).noneMatch(row -> row.venue().admits(Market.OCC));
    assertThat(read.rejected)
        .containsExactly(
            "book:4: strike \"-5\" is negative; if the option is on a future, state its market");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ABC JUL 17 2026 45 CALL,", "ABC CALL JUL26 45,", ",Option", ",FUT"})
  void aContractThatOnlyALabelNamesIsNoShareHoweverFarDown(String labels) {
    ReadResult read =
        ReadResult.of(
            "symbol,quantity,description,type\n"
                + "ABC,1,ABC 500 INC,Cash\n".repeat(300)
                + "ABC,2,"
                + labels
                + "\n");

    assertThat(read.plainRows).isEqualTo(300);
    assertThat(read.rejected)
        .singleElement()
        .asString()
        .startsWith("book:302: symbol \"ABC\" is a share's, but the row calls it");
  }

  @Test
  void aDepositIsCashUnderAnyCodeAndAShareAtOneIsNot() {
    ReadResult read =
        ReadResult.of(
            """
        symbol,description,quantity,price
        ABCDE,ABC BANK DEPOSIT PROGRAM,100,1.00
        999999001,INSURED DEPOSIT SWEEP,100,1
        FCASH,,100,1
        CAD,Canadian Dollar,100,1
        EUR,EUROPEAN METALS,5000,1.00
        ABC,core position,7,40
        """);

    assertThat(read.rows()).containsExactly("|EUR|5000", "|ABC|7");
    assertThat(read.rejected).isEmpty();
  }

  @Test
  void aCountThatOnlyThePricesWouldMakeSmallIsInDoubt() {
    String book = "symbol;quantity;price\nABC;10.000;1.25\nDEF;%s;2.50\n";

    assertThat(ReadResult.of(book.formatted("5")).rejected)
        .singleElement()
        .asString()
        .contains("\"10.000\" may have decimals or thousands", "numbers: point");
    assertThat(ReadResult.of(book.formatted("5").replace('.', ',')).rejected).hasSize(1);
    assertThat(ReadResult.of(book.formatted("5"), "numbers: point").rows())
        .containsExactly("|ABC|10", "|DEF|5");
    assertThat(ReadResult.of(book.formatted("5.000")).rows()).containsExactly("|ABC|10", "|DEF|5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"ABC\nDEF GHIJ\"", "ABC 😀", "ABC😀", "ABCM6 P5000"})
  void anOptionsRootIsATickerOrAPlainName(String root) {
    assertThat(
            ReadResult.of(
                    "symbol,expiry,put_call,strike,quantity\n" + root + ",2026-07-17,C,45,1\n")
                .rejected)
        .hasSize(1);
  }

  @Test
  void aShortCodeIsATickerUnlessItHasAStrikeAndARight() {
    List<String> tickers =
        List.of(
            "IS3C",
            "C38U",
            "C1TV34",
            "OMXC25",
            "CAC40",
            "P911",
            "130A",
            "0700.HK",
            "M&MFIN",
            "21STCENMGM",
            "PETR4",
            "600519");
    ReadResult read =
        ReadResult.of(
            "symbol,quantity\nQRS45C,1\nQRS450P,1\n" + String.join(",1\n", tickers) + ",1\n");

    assertThat(read.rejected).hasSize(2);
    assertThat(read.positions).extracting(row -> row.series().root()).isEqualTo(tickers);
  }

  @Test
  void aTickerBetweenStarsIsNoSweepFund() {
    assertThat(ReadResult.of("symbol,quantity\n**ABC**,5\n").rejected).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Open Orders",
        "Trades",
        "Pending Dividends",
        "Securities on Loan",
        "Closed positions"
      })
  void aTitleAloneCanSayThatATableListsNoPositions(String title) {
    String held = "symbol,quantity\nABC,5\n";
    String other = title + "\nsymbol,quantity\nDEF,7\nsymbol,quantity\nGHI,8\n";

    assertThat(ReadResult.of(held + other).rows()).containsExactly("|ABC|5");
    assertThat(ReadResult.of(other + "Open trades\n" + held).rows()).containsExactly("|ABC|5");
    assertThatThrownBy(() -> ReadResult.of(other)).hasMessageContaining("holds no positions, only");
  }

  @Test
  void anOptionOnARootWithASlashIsNotOccs() {
    ReadResult read =
        ReadResult.of(
            "symbol,expiry,put_call,strike,currency,quantity\n/XY,2026-06-19,C,50,USD,1\n");

    assertThat(read.positions.get(0).venue().admits(Market.OCC)).isFalse();
  }

  @Test
  void anIndianContractIsNoShareAndACallableBondIsNoOption() {
    ReadResult read =
        ReadResult.of(
            "symbol,description,quantity\nABC26JUNFUT,,1\nABC45CE,,1\n12345DAB1,STATE 5.000 08/01/2035 CALL 08/01/28,5\n");

    assertThat(read.rows()).containsExactly("|12345DAB1|5");
    assertThat(read.rejected).hasSize(2);
  }
}
