package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfxFormatTest {
  @Test
  void versionTwoIsTheSameAsVersionOne() {
    String xml =
        "<?xml version=\"1.0\"?>\n<?OFX OFXHEADER=\"200\"?>\n"
            + Fixture.OFX
                .text()
                .substring(Fixture.OFX.text().indexOf("<OFX>"))
                .replaceAll("<(\\w+)>([^<\\n]+)", "<$1>$2</$1>")
                .replace("ABC Holdings", "<![CDATA[A > <TICKER>B]]>");

    assertThat(ReadResult.of(xml).rows()).isEqualTo(Fixture.OFX.rows());
  }

  @Test
  void theSideDecidesTheSign() {
    assertThat(Fixture.OFX.readWith("<UNITS>-2", "<UNITS>2").rows()).isEqualTo(Fixture.OFX.rows());
    assertThat(Fixture.OFX.readWith("SHORT", "LONG").rejected)
        .containsExactly("book:12: quantity \"-2\" does not fit the side \"LONG\"");
  }

  @Test
  void anOptionThatTheListLacksIsNoShare() {
    assertThat(
            Fixture.OFX.readWith(
                    "<UNIQUEID>O1<UNIQUEIDTYPE>OTHER</SECID><SECNAME>",
                    "<UNIQUEID>O2<UNIQUEIDTYPE>OTHER</SECID><SECNAME>")
                .rejected)
        .containsExactly("book:12: the list of securities gives no root for the option \"O1\"");
  }

  @Test
  void whatIsNoListOfPositionsIsNoEmptyBook() {
    assertThatThrownBy(
            () ->
                Fixture.OFX.readWith(
                    "<CODE>0<SEVERITY>INFO", "<CODE>15500<SEVERITY>ERROR<MESSAGE>Signon invalid"))
        .hasMessage(
            "book:6: the server refused the request with code 15500 Signon invalid; download it again");
    assertThatThrownBy(
            () ->
                ReadResult.of(Fixture.OFX.text().replaceAll("(?s)<INVPOSLIST>.*</INVPOSLIST>", "")))
        .hasMessage(
            "book: the OFX file holds transactions or balances, but no list of positions (INVPOSLIST); download it with positions");
    assertThatThrownBy(() -> ReadResult.of(Fixture.OFX.text().repeat(2)))
        .hasMessageContaining("a second list of positions for account 007");
  }

  @Test
  void aFileCutAnywhereStopsTheRun() {
    String text = Fixture.OFX.text();
    for (int length = 0; length < text.indexOf("</OFX>"); length += 11) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> ReadResult.of(cut)).isInstanceOf(CannotFinishException.class);
    }
  }

  /** Two of the security 111111111, beside the share ABC, whose id is 2. */
  private static ReadResult holding(String kind, String inPosition, String security) {
    return ReadResult.of(
        """
        <OFX><INVSTMTRS><CURDEF>USD<ACCTID>A<INVPOSLIST>
        <POS%1$s><UNIQUEID>111111111<UNIQUEIDTYPE>CUSIP<UNITS>2<UNITPRICE>3%2$s</POS%1$s>
        </INVPOSLIST></INVSTMTRS><SECLIST>
        <%1$sINFO><UNIQUEID>111111111%3$s</%1$sINFO>
        <STOCKINFO><UNIQUEID>2<TICKER>ABC</STOCKINFO></SECLIST></OFX>
        """
            .formatted(kind, inPosition, security));
  }

  @ParameterizedTest
  @CsvSource({
    "STOCK,<TICKER>ABC260717C45,ABC 2026-07-17 C 45",
    "DEBT,<TICKER>ABC,111111111",
    "OPT,<TICKER>111111111<OPTTYPE>PUT<STRIKEPRICE>45<DTEXPIRE>20260717<UNIQUEID>2,ABC 2026-07-17 P 45",
    "OPT,<TICKER>ABC1<OPTTYPE>PUT<STRIKEPRICE>45<DTEXPIRE>20260717<UNIQUEID>2,ABC1 2026-07-17 P 45"
  })
  void aTickerCountsOnlyForWhatItCanBe(String kind, String security, String series) {
    assertThat(holding(kind, "", security).rows()).containsExactly("A|" + series + "|2");
  }

  @Test
  void anOptionAmongOtherHoldingsIsNoShare() {
    assertThat(holding("OTHER", "", "<SECNAME>CALL ABC $45 EXP 07/17/26").rejected)
        .singleElement()
        .asString()
        .contains("the row calls it");
  }

  @Test
  void aConvertedPriceIsLeftOut() {
    assertThat(
            holding("STOCK", "<ORIGCURRENCY><CURSYM>CAD</ORIGCURRENCY>", "")
                .positions
                .get(0)
                .price())
        .isNull();
    assertThat(holding("STOCK", "<CURRENCY><CURSYM>CAD</CURRENCY>", "").positions.get(0).price())
        .isEqualByComparingTo("3");
  }
}
