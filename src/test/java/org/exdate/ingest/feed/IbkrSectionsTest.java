package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.ingest.feed.Fixture.ACTIVITY_STATEMENT;
import static org.exdate.ingest.feed.Fixture.FLEX_CSV;
import static org.exdate.ingest.feed.Fixture.FLEX_XML;

import java.util.List;
import org.exdate.domain.contract.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IbkrSectionsTest {
  private static final String ACCRUALS =
      "ClientAccountID,Symbol,ExDate,PayDate,Quantity,GrossRate,LevelOfDetail\nU1,XYZ,20210201,20210216,200,1.4,DETAIL\n";
  private static final String LOANS =
      "ClientAccountID,Symbol,Date,Quantity,FeeRate,CollateralAmount,LevelOfDetail\nU1,XYZ,20210216,-200,0.3,900,SUMMARY\n";
  private static final String RATES =
      "Date/Time,FromCurrency,ToCurrency,Rate\n20210216,EUR,USD,1.2\n";
  private static final String FRAMED =
      """
      BOF,U1,query,2,20210201,20210216,20210217;010101,100,100
      BOA,U1
      BOS,POST,Position
      Symbol,Quantity
      EOS,5
      ABC,7
      EOS,POST,2,0
      BOS,CDIV,Change in Dividend Accruals
      Symbol,Quantity
      XYZ,200
      EOS,CDIV,1,0
      EOA,U1,9
      EOF,U1,11
      """;

  @Test
  void otherSectionsAreNoPositionsWhereverTheyStand() {
    for (String other : List.of(ACCRUALS, LOANS, RATES)) {
      String longer = other + other.substring(other.indexOf('\n') + 1).repeat(250);
      for (String text : List.of(FLEX_CSV.text() + other, longer + FLEX_CSV.text())) {
        ReadResult read = ReadResult.of(text);
        assertThat(read.rows()).isEqualTo(FLEX_CSV.rows());
        assertThat(read.rejected).isEmpty();
      }
    }
  }

  @Test
  void aStatementWithoutPositionsSaysWhatItHolds() {
    assertThatThrownBy(() -> ReadResult.of(ACCRUALS + LOANS))
        .hasMessage(
            "book: the file holds no positions, only dividends or accruals and stock loans; export the positions");
  }

  @Test
  void framesGiveTheSectionTheAccountAndTheDay() {
    ReadResult read = ReadResult.of(FRAMED);
    assertThat(read.rows()).containsExactly("U1|EOS|5", "U1|ABC|7");
    assertThat(read.positions.get(0).asOf()).isEqualTo("2021-02-16");
  }

  @Test
  void framesMustCloseAndCountRightly() {
    assertThatThrownBy(() -> ReadResult.of(FRAMED.replace("EOF,U1,11\n", "")))
        .hasMessage("book:1: the file is cut short: no EOF closes this BOF");
    assertThatThrownBy(() -> ReadResult.of(FRAMED.substring(0, FRAMED.indexOf("EOS,POST"))))
        .hasMessage("book:3: the file is cut short: no EOS closes this BOS");
    assertThatThrownBy(() -> ReadResult.of(FRAMED.replace("ABC,7\n", "")))
        .hasMessage("book:6: the section's end states 2 rows, but it has 1");
  }

  @Test
  void ofSeveralSymbolsInACellTheAdjustedOneCounts() {
    String adjusted = "ABC1  210319C00011000";
    for (String cell :
        List.of(
            "ABC   210319C00011000, " + adjusted,
            adjusted + ", ABC   210319C00011000",
            "ABC2  210319C00022000, " + adjusted)) {
      assertThat(ACTIVITY_STATEMENT.readWith(adjusted, '"' + cell + '"').rows())
          .isEqualTo(ACTIVITY_STATEMENT.rows());
    }
  }

  @Test
  void aDescriptionThatFitsTwoContractsIsRejected() {
    String standard =
        "Financial Instrument Information,Data,Equity and Index Options,ABC   210319C00011000,ABC 19MAR21 11.0 C,9,100,2021-03-19\n";
    assertThat(ReadResult.of(ACTIVITY_STATEMENT.text() + standard).rejected)
        .singleElement()
        .asString()
        .startsWith("book:10: symbol \"ABC 19MAR21 11.0 C\" may be any of");
  }

  @Test
  void aConsolidatedStatementIsNoOneAccounts() {
    String text =
        ACTIVITY_STATEMENT
            .text()
            .replace(
                "Consolidated)\n",
                "Consolidated)\nAccount Information,Data,Accounts Included,\"U1, U2\"\n");
    assertThatThrownBy(() -> ReadResult.of(text))
        .hasMessageStartingWith(
            "book:7: the statement is consolidated: it sums the accounts U1, U2;");
    assertThat(ReadResult.of(text, "account: ALL").rows()).startsWith("ALL|ABC|1200");
  }

  @Test
  void aTranslatedStatementsLanguageIsNamed() {
    assertThatThrownBy(
            () ->
                ReadResult.of(
                    "Statement,Header,Nom du champ,Valeur du champ\nPositions ouvertes,Header,Symbole,Quantité\nPositions ouvertes,Data,ABC,5\n"))
        .hasMessage(
            "book: the statement is in French; choose English as its language, and export it again");
  }

  @Test
  void anOptionOnAFutureIsNotOccsAndMayHaveANegativeStrike() {
    assertThat(FLEX_XML.read().positions.get(1).venue().admits(Market.OCC)).isFalse();
    assertThat(ACTIVITY_STATEMENT.read().positions.get(3).venue().admits(Market.OCC)).isFalse();
    assertThat(
            ReadResult.of(
                    ACTIVITY_STATEMENT.text().replace("4200 P", "-5 P").replace("P4200", "P-500"))
                .rows())
        .endsWith("U1|XW3 2021-03-19 P -5|1");
  }

  @Test
  void anAsianRootIsANumber() {
    assertThat(
            ACTIVITY_STATEMENT.readWith("USD,ABC 19MAR21 11.0 C", "JPY,7203 19MAR21 11.0 C").rows())
        .contains("U1|7203 2021-03-19 C 11|-2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ABC   271217C00002500, ABC1  271217C00002500|ABC", "''|ABC1"})
  void flexKeepsAnAdjustedRootsDigit(String symbol, String underlying) {
    String xml =
        "<FlexQueryResponse><OpenPosition accountId='U1' assetCategory='OPT' symbol='%s' underlyingSymbol='%s' description='ABC 17DEC27 2.5 C' position='3'/></FlexQueryResponse>";
    String csv =
        "ClientAccountID,AssetClass,Symbol,UnderlyingSymbol,Description,Quantity,MarkPrice\nU1,OPT,\"%s\",%s,ABC 17DEC27 2.5 C,3,1\n";

    for (String form : List.of(xml, csv)) {
      assertThat(ReadResult.of(form.formatted(symbol, underlying)).rows())
          .containsExactly("U1|ABC1 2027-12-17 C 2.5|3");
    }
  }

  @Test
  void aCategoryThatNamesAnAffiliateStillFindsItsInstrument() {
    ReadResult read =
        ReadResult.of(
            """
        Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity
        Open Positions,Data,Summary,Equity and Index Options - Held with an affiliate,USD,ABC 17DEC27 2.5 C,10
        Financial Instrument Information,Header,Asset Category,Symbol,Description
        Financial Instrument Information,Data,Equity and Index Options,ABC1  271217C00002500,ABC 17DEC27 2.5 C
        """);

    assertThat(read.rows()).containsExactly("|ABC1 2027-12-17 C 2.5|10");
  }

  @Test
  void anAccountCellThatListsSeveralIsAConsolidatedStatement() {
    assertThatThrownBy(
            () ->
                ReadResult.of(
                    """
        Account Information,Header,Field Name,Field Value
        Account Information,Data,Account,"U1, U2"
        Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity
        Open Positions,Data,Summary,Stocks,USD,ABC,10
        """))
        .hasMessageContaining("it sums the accounts U1, U2");
  }
}
