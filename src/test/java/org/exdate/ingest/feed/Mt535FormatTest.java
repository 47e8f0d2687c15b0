package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mt535FormatTest {
  private static final String TEXT = Fixture.MT535.text();
  private static final String FIRST_PAGE = TEXT.substring(0, TEXT.lastIndexOf("{1:"));

  @Test
  void aPageThatIsSentAgainCountsOnce() {
    assertThat(ReadResult.of(TEXT + FIRST_PAGE).rows()).isEqualTo(Fixture.MT535.rows());
  }

  @Test
  void messagesNeedNoHeaders() {
    assertThat(ReadResult.of(TEXT.replaceAll("(?m)^(\\{1:|-}).*\\n", "")).rows())
        .isEqualTo(Fixture.MT535.rows());
  }

  @Test
  void everyPageMustBeThere() {
    assertThatThrownBy(() -> ReadResult.of(FIRST_PAGE))
        .hasMessage(
            "book:10: the statement of account 007 lacks pages: the file has [1], and more follow; put them all in one file");
    assertThatThrownBy(() -> Fixture.MT535.readWith("2/LAST", "3/LAST"))
        .hasMessageContaining("the file has [1, 3] of 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NEWM|CANC|cancels a statement",
        "CODE//COMP|CODE//DELT|lists only changes",
        "2/LAST|1/LAST|a second statement of account 007",
        "O535|O536|no statement of holdings (MT535)",
        ":16S:SUBBAL|:16S:OTHER|is not the open block"
      })
  void whatIsNoWholeStatementStopsTheRun(String old, String changed, String why) {
    assertThatThrownBy(() -> Fixture.MT535.readWith(old, changed)).hasMessageContaining(why);
  }

  @Test
  void aFileCutAnywhereStopsTheRun() {
    for (int length = 0; length < TEXT.lastIndexOf("-}"); length += 7) {
      String cut = TEXT.substring(0, length);
      assertThatThrownBy(() -> ReadResult.of(cut)).isInstanceOf(CannotFinishException.class);
    }
  }
}
