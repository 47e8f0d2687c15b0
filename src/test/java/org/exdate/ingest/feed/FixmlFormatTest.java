package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.ingest.feed.Fixture.FIXML;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.Quantity;
import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixmlFormatTest {
  private static final String REPORT =
      "<PosRpt Acct='A'><Instrmt Sym='ABC'/><Qty Typ='FIN' Long='1'/></PosRpt>";

  @Test
  void keepsLongAndShortApartWithPriceAndMarket() {
    Position first = FIXML.read().positions.get(0);
    assertThat(first.quantity())
        .isEqualTo(Quantity.ofGross(BigDecimal.valueOf(20), BigDecimal.valueOf(6)));
    assertThat(first.price()).isEqualTo("0.45");
    assertThat(first.source().line()).isEqualTo(5);
    assertThat(FIXML.read().positions)
        .extracting(Position::venue)
        .containsExactly(Venue.of(Market.OCC), Venue.ofCurrency("USD"), Venue.of(Market.EURONEXT));
  }

  @Test
  void aBatchShortOfItsTotalStopsTheRun() {
    assertThatThrownBy(() -> FIXML.readWith("TotMsg=\"4\"", "TotMsg=\"5\""))
        .hasMessage("book:3: the batch states TotMsg=\"5\", but holds 4 messages");
  }

  @Test
  void aFileCutAnywhereStopsTheRun() {
    assertThatThrownBy(() -> FIXML.readUpTo("Short=\"3\""))
        .hasMessage("book:16: the file is cut short");
    String text = FIXML.text().strip();
    for (int length = 0; length < text.length(); length += 7) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> ReadResult.of(cut)).isInstanceOf(CannotFinishException.class);
    }
  }

  @Test
  void aReportInDoubtIsRejected() {
    assertThat(FIXML.readWith("Typ=\"FIN\" Short", "Typ=\"SOD\" Short").rejected)
        .containsExactly("book:14: the report has no closing quantity (type FIN)");
    assertThat(FIXML.readWith("Typ=\"SOD\"", "Typ=\"FIN\"").rejected)
        .containsExactly("book:5: the report has 2 closing quantities");
    assertThat(FIXML.readWith("CFI=", "PutCall=\"0\" CFI=").rejected)
        .containsExactly("book:5: put_call \"0\" contradicts the CFI code \"OCASPN\"");
    assertThat(FIXML.readWith(" Mat=\"2021-06-18\"", "").rejected)
        .containsExactly("book:18: symbol \"XY6\" is called a future, but lacks the terms of one");
  }

  @Test
  void readsOneDocumentAfterAnother() {
    String document = "<?xml version='1.0'?><FIXML>" + REPORT + "</FIXML>\n";
    assertThat(ReadResult.of("\n" + document + document).positions)
        .extracting(position -> position.source().line())
        .containsExactly(2L, 3L);
  }

  @Test
  void otherMessagesAloneAreNoEmptyBook() {
    assertThat(ReadResult.of("<FIXML><Batch TotMsg='0'/></FIXML>").rows()).isEmpty();
    assertThatThrownBy(() -> ReadResult.of("<FIXML><TrdCaptRpt/></FIXML>"))
        .hasMessage("book: the FIXML holds other messages, but no position report (PosRpt)");
  }

  @Test
  void neverLoadsAnEntityOrADtd(@TempDir Path folder) throws IOException {
    Path entity = Files.writeString(folder.resolve("report.xml"), REPORT);
    assertThatThrownBy(
            () ->
                ReadResult.of(
                    "<!DOCTYPE FIXML [<!ENTITY e SYSTEM '"
                        + entity.toUri()
                        + "'>]><FIXML>&e;</FIXML>"))
        .hasMessageStartingWith("book:1: the XML cannot be read: Undeclared general entity");
    Path dtd = Files.writeString(folder.resolve("broken.dtd"), "not a DTD");
    assertThat(
            ReadResult.of(
                    "<!DOCTYPE FIXML SYSTEM '" + dtd.toUri() + "'><FIXML>" + REPORT + "</FIXML>")
                .rows())
        .containsExactly("A|ABC|1");
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> ReadResult.of("<FIXML>" + "<a>".repeat(200)))
        .hasMessageContaining("book:1: ")
        .hasMessageContaining("Depth limit (100)");
  }

  @Test
  void refusesAReportWithoutEnd() {
    assertThatThrownBy(() -> ReadResult.of("<PosRpt>" + "<Qty/>".repeat(1001)))
        .hasMessage("book:1: the report is past the limit of 1000 elements");
  }
}
