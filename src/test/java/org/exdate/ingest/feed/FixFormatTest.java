package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.ingest.feed.Fixture.FIX;

import org.exdate.domain.result.ReadSummary;
import org.junit.jupiter.api.Test;

class FixFormatTest {
  @Test
  void readsMessagesThatRunOnWithSoh() {
    String raw = FIX.text().replaceAll("(?m)^.* : |\n", "").replace('|', '\u0001');
    assertThat(ReadResult.of(raw).rows()).isEqualTo(FIX.rows());
  }

  @Test
  void reportsWhatItPassesOver() {
    assertThat(FIX.read().reading().passedOver())
        .containsExactly(
            new ReadSummary.PassedOver(1, "a message that is no position report: 35=0"),
            new ReadSummary.PassedOver(3, "a report that was sent again"));
  }

  @Test
  void aChangedMessageAmongSoundOnesStopsTheRun() {
    assertThatThrownBy(() -> FIX.readWith("705=3", "705=4"))
        .hasMessage(
            "book:4: the message is damaged: its body length (9) or checksum (10) does not fit it");
  }

  @Test
  void checksumsThatAreAllStaleProveNothing() {
    ReadResult masked = FIX.readWith("|35=", "|49=MASKED|35=");
    assertThat(masked.rows()).isEqualTo(FIX.rows());
    assertThat(masked.reading().choices())
        .contains("body lengths and checksums: not checked, since none fits its message");
  }

  @Test
  void aFileCutShortStopsTheRun() {
    assertThatThrownBy(() -> FIX.readUpTo("705=3"))
        .hasMessage("book:4: the message is cut short: it has no checksum (10)");
    assertThatThrownBy(() -> FIX.readUpTo("20210216-22:00:03"))
        .hasMessage(
            "book: the messages state 2 position reports (727, TotRpts), but the file has 1");
  }

  @Test
  void readsADayOfMaturityAClassOfSharesAndACustomersAccount() {
    assertThat(
            ReadResult.of(
"""
8=FIX.4.4|35=AP|448=C7|452=24|55=ABC|167=OPT|200=202103|205=5|201=1|202=11|704=5|
8=FIX.4.4|35=AP|1=A|55=XYZ|65=B|167=CS|704=7|
""")
                .rows())
        .containsExactly("C7|ABC 2021-03-05 C 11|5", "A|XYZ.B|7");
  }
}
