package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.ingest.feed.Fixture.DEGIRO;
import static org.exdate.ingest.feed.Fixture.ETRADE;
import static org.exdate.ingest.feed.Fixture.FIDELITY;
import static org.exdate.ingest.feed.Fixture.TASTYTRADE;
import static org.exdate.ingest.feed.Fixture.THINKORSWIM_ACCOUNT;
import static org.exdate.ingest.feed.Fixture.THINKORSWIM_POSITIONS;
import static org.exdate.ingest.feed.Fixture.VANGUARD;

import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.result.ReadSummary;
import org.junit.jupiter.api.Test;

class RetailExportsTest {
  @Test
  void thinkorswimRejectsWhatItsLinesDoNotTell() {
    assertThat(
            THINKORSWIM_POSITIONS.readWith("100 MAR 21 11 CALL,+2,31,.40,.45,$0.00,\n", "")
                .rejected)
        .containsExactly("book:12: no line follows \"XYZ\"; expand every group before the export");
    assertThat(THINKORSWIM_POSITIONS.readWith("100 19 MAR", "50/100 19 MAR").rejected)
        .singleElement()
        .asString()
        .contains("book:10: ", "is no standard option");
    assertThat(THINKORSWIM_POSITIONS.readWith("(Weeklys) 26 FEB", "(Weeklys) FEB").rejected)
        .singleElement()
        .asString()
        .endsWith("gives the month of its expiry but not the day");
    assertThat(THINKORSWIM_POSITIONS.readWith("11 CALL,-2", "11 KALL,-2").rejected)
        .singleElement()
        .asString()
        .endsWith("is neither the share ABC nor an option in a known spelling");
  }

  @Test
  void thinkorswimFindsItsGroupsWithoutTheColumnOfBuyingPower() {
    assertThat(THINKORSWIM_POSITIONS.readWith("BP Effect", "Margin").rows())
        .isEqualTo(THINKORSWIM_POSITIONS.rows());
  }

  @Test
  void anAccountStatementIsFlatOnlyIfItIsWhole() {
    ReadResult flat =
        ReadResult.of(THINKORSWIM_ACCOUNT.text().replaceFirst("(?s)Equities.*(?=Profits)", ""));
    assertThat(flat.reading().rows()).isZero();
    assertThat(flat.warnings()).singleElement().asString().endsWith("the account is read as flat");
    assertThatThrownBy(() -> THINKORSWIM_ACCOUNT.readUpTo("Equities"))
        .hasMessage(
            "book: the file holds no positions, only orders and trades; export the positions, and put a table of trades in activity/");
  }

  @Test
  void positionsAreFoundBelowALongHistory() {
    String trade = "2/16/21,10:05:02,TRD,1,BOT +100 ABC @11,-1.00,900.00\n";
    assertThat(THINKORSWIM_ACCOUNT.readWith("BALANCE\n", "BALANCE\n" + trade.repeat(300)).rows())
        .isEqualTo(THINKORSWIM_ACCOUNT.rows());
  }

  @Test
  void etradeListsItsLotsAndCash() {
    assertThat(ETRADE.read().reading().passedOver())
        .contains(
            new ReadSummary.PassedOver(12, "a lot of the holding above"),
            new ReadSummary.PassedOver(13, "a lot of the holding above"),
            new ReadSummary.PassedOver(15, "cash"));
    assertThat(ETRADE.read().warnings()).isEmpty();
    assertThat(ETRADE.readWith(",All,", ",Options,").warnings())
        .containsExactly("book:8: a filter was applied, so holdings may be missing");
    assertThatThrownBy(() -> ETRADE.readWith("50.00\n\nView", "50.00\nRoth -0008,1.00,0\n\nView"))
        .hasMessageContaining("the summary names several accounts");
  }

  @Test
  void aVanguardBillIsRejectedByItsName() {
    assertThat(VANGUARD.readWith("XYZ INDEX ETF,XYZ", "TREASURY BILL MTD 2021-04-15,").rejected)
        .singleElement()
        .asString()
        .startsWith("book:4: symbol \"TREASURY BILL MTD 2021-04-15\" is a name");
  }

  @Test
  void degiroIsReadInAnyLanguageAndInItsOlderLayout() {
    ReadResult older =
        ReadResult.of(
            """
            Produit,Ticker/ISIN,Quantité,Clôture,Devise,Montant en EUR
            ABC SA,FR0000000007,13,"11,50",EUR 149.50,"149,50"
            """);
    assertThat(older.rows()).containsExactly("|FR0000000007|13");
    assertThat(older.positions.get(0).currency()).isEqualTo("EUR");
    assertThat(DEGIRO.readWith("C11.00 19MAR21", "X11.00 19MAR21").rejected)
        .singleElement()
        .asString()
        .endsWith("is neither a root nor a contract in a known spelling");
  }

  @Test
  void degiroTellsAFutureFromANameWithNumbers() {
    assertThat(DEGIRO.readWith("AB C11.00 19MAR21", "FXY MAR21").rows())
        .endsWith("|FXY 2021-03-19|-2");
    for (String name :
        List.of(
            "C3.XY INC",
            "ABC+XYZ(ST)",
            "CORE S P 500",
            "MARATHON 2030 FUND",
            "ABC TURBO CALL 500 DEC21")) {
      assertThat(DEGIRO.readWith("ABC,", name + ",").rows()).as(name).isEqualTo(DEGIRO.rows());
    }
  }

  @Test
  void fidelityIsKnownWithoutOneOfItsColumns() {
    for (String heading : List.of("Description", "Current Value", "Last Price")) {
      ReadResult read = FIDELITY.readWith(heading, "Other");
      assertThat(read.rows()).as(heading).isEqualTo(FIDELITY.rows());
      assertThat(read.rejected).as(heading).isEmpty();
    }
  }

  @Test
  void anOptionOnAFutureIsNotOccs() {
    assertThat(TASTYTRADE.read().positions)
        .filteredOn(row -> row.series().kind() == Series.Kind.OPTION)
        .extracting(row -> row.venue().admits(Market.OCC))
        .containsExactly(true, false);
  }

  @Test
  void aSharesNameOfOneWordStartsNoThinkorswimGroup() {
    ReadResult read =
        ReadResult.of(
            """
        Position Statement for 7 (margin) on 6/15/26 16:30:00
        Instrument,Qty,Trade Price,Mark,BP Effect
        ABC,,,,$0.00
        100 17 JUL 26 40 PUT,+1,1.00,1.00,
        ABECE,+100,40.00,40.10,
        ABECE,+50,41.00,40.10,
        100 17 JUL 26 45 CALL,-1,1.00,1.00,
        """);

    assertThat(read.rows())
        .containsExactly(
            "7|ABC 2026-07-17 P 40|1", "7|ABC|100", "7|ABC|50", "7|ABC 2026-07-17 C 45|-1");
  }

  @Test
  void degirosValuesShowThatAPriceHasDecimals() {
    ReadResult read =
        ReadResult.of(
            """
        Product,Symbool/ISIN,Aantal,Slotkoers,Lokale waarde,,Waarde in EUR
        ABC DEC 2026 TERM CORP UCITS,IE0000000001,100,"1,234",EUR,"123,40","123,40"
        """);

    assertThat(read.rows()).containsExactly("|IE0000000001|100");
    assertThat(read.positions.get(0).price()).isEqualByComparingTo("1.234");
  }

  @Test
  void vanguardsPlanTransactionsArePassedOverAndAnOptionIsNoShare() {
    ReadResult read =
        ReadResult.of(
            """
        Account Number,Investment Name,Symbol,Shares,Share Price,Total Value,
        7,ABC INC,ABC,10,20,200,
        7,CALL ABC INC $45 EXP 07/17/26,ABC,-1,1,-100,

        Account Number,Trade Date,Run Date,Transaction Activity,Investment Name,Share Price,Transaction Shares,
        7,2026-06-01,2026-06-02,Contribution,Target Trust,10,5,
        """);

    assertThat(read.rows()).containsExactly("7|ABC|10");
    assertThat(read.rejected).singleElement().asString().startsWith("book:3: ");
  }

  @Test
  void aTotalWithAQuantityIsCheckedAndIsNoHolding() {
    String export = "Symbol,Last Price $,Quantity,Price Paid $\nABC,2,5,1\nSUM,2,7,1\nTOTAL,,%d,\n";

    assertThat(ReadResult.of(export.formatted(12)).rows()).containsExactly("|ABC|5", "|SUM|7");
    assertThatThrownBy(() -> ReadResult.of(export.formatted(13)))
        .hasMessageContaining("the rows add up to 12");
  }
}
