package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;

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
}
