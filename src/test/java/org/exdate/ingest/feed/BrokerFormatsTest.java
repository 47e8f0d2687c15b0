package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.ingest.feed.Fixture.ACTIVITY_STATEMENT;
import static org.exdate.ingest.feed.Fixture.FIDELITY;
import static org.exdate.ingest.feed.Fixture.FLEX_XML;
import static org.exdate.ingest.feed.Fixture.SCHWAB;
import static org.exdate.ingest.feed.Fixture.TASTYTRADE;
import static org.exdate.ingest.feed.Fixture.TWS;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.ReadSummary;
import org.junit.jupiter.api.Test;

class BrokerFormatsTest {
  @Test
  void flexNamesEachRowThatDoesNotCount() {
    ReadResult outcome = FLEX_XML.read();
    assertThat(outcome.reading().passedOver())
        .containsExactly(
            new ReadSummary.PassedOver(4, "a position of an earlier day, 20210212"),
            new ReadSummary.PassedOver(7, "a lot of a holding that has a summary"),
            new ReadSummary.PassedOver(9, "a lot of a holding that has a summary"),
            new ReadSummary.PassedOver(14, "a currency balance"));
    assertThat(outcome.warnings())
        .containsExactly(
            "book: the file has 2 days of account U1; only the last, 20210216, is read");
    assertThat(outcome.positions.get(5).opened()).isEqualTo("2021-01-04");
  }

  @Test
  void aFlexAccountThatEndsFlatHoldsNothing() {
    String flat =
        "<FlexStatement accountId='U1' toDate='20210217'><OpenPositions/></FlexStatement>";
    assertThat(FLEX_XML.readWith("</FlexStatements>", flat + "</FlexStatements>").rows())
        .containsExactly("U2|ABC1 2021-03-19 C 11|-7", "U2|ABM1 2021-06-18 P 5|1");
  }

  @Test
  void aFlexHoldingInTwoStatementsIsNotDoubled() {
    String again =
        "<FlexStatement accountId='U1' toDate='20210216'><OpenPosition conid='5' symbol='ABC WS' position='50'/></FlexStatement>";
    assertThat(FLEX_XML.readWith("</FlexStatements>", again + "</FlexStatements>").rejected)
        .containsExactly(
            "book:20: an earlier statement in the file has this holding for the same account and day");
  }

  @Test
  void flexDaysInDoubtNeedTheSetting() {
    String text =
        FLEX_XML.text().replace("20210212", "01/02/2021").replace("20210216", "02/01/2021");
    assertThatThrownBy(() -> ReadResult.of(text))
        .hasMessageContaining("is the last cannot be told");
    assertThat(ReadResult.of(text, "dates: MDY").rows()).isEqualTo(FLEX_XML.rows());
  }

  @Test
  void aStatementWithoutItsPartsStopsTheRun() {
    assertThatThrownBy(() -> FLEX_XML.readWith("OpenPosition", "Trade"))
        .hasMessage(
            "book: the statement has no Open Positions section, only trades; add it to the Flex query");
    assertThatThrownBy(() -> FLEX_XML.readWith("count=\"3\"", "count=\"4\""))
        .hasMessage("book: the file states 4 statements, but holds 3");
    assertThatThrownBy(() -> ACTIVITY_STATEMENT.readUpTo("Open Positions"))
        .hasMessage("book: the statement has no Open Positions section");
  }

  @Test
  void aDerivativeWithoutItsTermsIsNoShare() {
    assertThat(ACTIVITY_STATEMENT.readUpTo("Financial").rows()).contains("U1|XY 2021-03-19|3");
    assertThat(TASTYTRADE.readWith("STOCK", "OPTION").rejected)
        .containsExactly("book:3: symbol \"ABC\" is called an option, but lacks the terms of one");
  }

  @Test
  void twsTakesTheMultiplierFromTheBrackets() {
    assertThat(TWS.read().positions.get(0).multiplier()).isEqualTo("100");
    assertThat(TWS.readWith(" [ABC1  210319C00011000 100]", "").rejected)
        .singleElement()
        .asString()
        .contains("book:3: ", "gives the month of its expiry but not the day");
  }

  @Test
  void schwabNamesASingleAccountInItsTitle() {
    assertThat(
            ReadResult.of(
                    """
        "Positions for account Trading XXXX-1234 as of 07:00 AM ET, 02/01/2021"
        "Symbol","Description","Quantity",
        "ABC","ABC CORP","5",
        """)
                .positions)
        .singleElement()
        .extracting(Position::account, Position::asOf)
        .containsExactly("Trading XXXX-1234", LocalDate.of(2021, 2, 1));
  }

  @Test
  void schwabWithoutAnyTotalIsSuspect() {
    assertThat(SCHWAB.read().warnings()).isEmpty();
    assertThat(SCHWAB.readUpTo("\"Positions Total").warnings())
        .containsExactly(
            "book: the file does not end with the account's total, so it may be cut short");
  }

  @Test
  void aTableThatOnlyLooksLikeABrokersKeepsItsColumns() {
    ReadResult outcome =
        ReadResult.of(
            """
        Positions for desk 7 as of 02/16/2021
        Symbol,Description,Quantity,Side
        ABC,ABC CORP,5,Short
        """);
    assertThat(outcome.rows()).containsExactly("|ABC|-5");
  }

  @Test
  void aRowWithShiftedCellsIsRejectedAndACutOneStopsTheRun() {
    assertThat(FIDELITY.readWith("CORP,100,", "CORP,1,000,").rejected)
        .singleElement()
        .asString()
        .startsWith("book:3: the row has 10 cells where the header has 8");
    assertThatThrownBy(() -> FIDELITY.readUpTo("0,$11.50"))
        .hasMessage(
            "book:3: the file is cut short: its last line has 5 cells where the header has 8");
  }

  @Test
  void aFundWithoutASymbolIsNotPassedOver() {
    assertThat(FIDELITY.readWith("000000AA1", "").rejected)
        .containsExactly("book:6: the symbol is missing");
  }

  @Test
  void readsAnExportThatWasSavedAsAWorkbook() throws IOException {
    var workbook = new XSSFWorkbook();
    Saved.addSheet(
        workbook,
        "Positions",
        List.of(
            List.of("Positions for account Trading ...123 as of 07:00 AM ET, 02/16/2021"),
            List.of("Symbol", "Description", "Qty (Quantity)", "Price"),
            List.of("ABC1 03/19/2021 11.00 C", "CALL ABC", -2, 0.45),
            List.of("Account Total", "--", "--", "--")));
    assertThat(ReadResult.of(Saved.bytes(workbook), "").rows())
        .containsExactly("Trading ...123|ABC1 2021-03-19 C 11|-2");
  }

  @Test
  void schwabStopsIfItsLastAccountIsCutShort() {
    for (String end : List.of("\"CASH\"", "\"Account Total")) {
      assertThatThrownBy(() -> SCHWAB.readUpTo(end))
          .hasMessage(
              "book: the file is cut short: its last account lacks the total that the others have");
    }
  }

  @Test
  void schwabIsKnownWithoutItsTitleAndPadsNoAccount() {
    String text = SCHWAB.text().replace("Individual ", "Individual        ");
    assertThat(ReadResult.of(text.substring(text.indexOf('\n'))).rows()).isEqualTo(SCHWAB.rows());
  }

  @Test
  void fidelityPassesOverLinkedAccountsAndCurrencies() {
    ReadResult outcome =
        FIDELITY.readWith(
            "0002,",
            "7,Plan,LINK,BROKERAGELINK,900.5,$1.00,$900.50,,\n7,Plan,EUR999995,EURO,,,$3.00,Cash,\n0002,");
    assertThat(outcome.rows()).isEqualTo(FIDELITY.rows());
    assertThat(outcome.rejected).isEmpty();
  }

  @Test
  void tastytradePutsTheMonthFirstAndShowsBondStrikesInTicks() {
    assertThat(
            ReadResult.of(
"""
Symbol,Type,Quantity,Exp Date,Strike Price,Call/Put,Net Liq
/XYM1,FUTURES,1,6/4/21,,,0
./XYM1 OXYK1 210507C133.5,FUTURES_OPTION,-1,5/7/21,133'160,Call,0
""")
                .rows())
        .containsExactly("|XY 2021-06-04|1", "|OXY 2021-05-07 C 133.5|-1");
  }

  @Test
  void twsMarksAClosingPrice() {
    assertThat(TWS.readWith(",11.5,", ",C11.5,").positions.get(1).price()).isEqualTo("11.5");
  }

  @Test
  void twsPositionsBelowACashBlockAreNoCash() {
    assertThat(
            ReadResult.of(TWS.text() + "Financial Instrument Description,Position\nXYZ,7\n").rows())
        .endsWith("|XYZ|7");
  }

  @Test
  void aStatementThatEndsWithinItsPositionsIsSuspect() {
    assertThat(ACTIVITY_STATEMENT.read().warnings()).isEmpty();
    assertThat(ACTIVITY_STATEMENT.readUpTo("Open Positions,Total").warnings())
        .singleElement()
        .asString()
        .endsWith("may be cut short");
  }

  @Test
  void aBondKeepsItsNameWhateverItsYield() {
    assertThat(
            ACTIVITY_STATEMENT
                .readWith("Stocks,USD,ABC,", "Bonds,USD,ABC 4 11/15/34 4.31%,")
                .rows())
        .startsWith("U1|ABC 4 11/15/34|1200");
  }

  @Test
  void flexTakesAEuropeanRootFromTheSymbol() {
    assertThat(FLEX_XML.readWith("XW3H1 P4200", "P OXY MAR 21 4200").rows())
        .contains("U1|OXY 2021-03-19 P 4200|-1");
  }

  @Test
  void flexRowsThatMayBeASummaryAndItsLotsAreSuspect() {
    assertThat(FLEX_XML.readWith("levelOfDetail", "other").warnings())
        .anyMatch(text -> text.startsWith("book:8: the holding has several rows"));
  }

  @Test
  void linesThatPeopleAddChangeNothing() {
    String schwab =
        SCHWAB.text().replaceFirst("\"Symbol", "Checked by operations\n$0") + "End of report\n";
    assertThat(ReadResult.of(schwab).rows()).isEqualTo(SCHWAB.rows());
    ReadResult fidelity = FIDELITY.readWith("\n\n\"This", "\nTotal,,,,10102,,,\n\"This");
    assertThat(fidelity.rows()).isEqualTo(FIDELITY.rows());
    assertThat(fidelity.rejected).isEmpty();
    ReadResult tws = TWS.readWith("\n\nCash", "\nTotal,,,5099,,,\nCash");
    assertThat(tws.rows()).isEqualTo(TWS.rows());
    assertThat(tws.rejected).isEmpty();
  }
}
