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

  /** A statement of one holding, whose lines are parted by ";". */
  private static ReadResult holding(String lines) {
    return ReadResult.of(
        (":16R:GENL;:28E:1/ONLY;:97A::SAFE//A;:16S:GENL;:16R:FIN;" + lines + ";:16S:FIN;")
            .replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      :35B:ISIN DE0000000002;BUND 15FEB30;:93B::AGGR//FAMT/4, # DE0000000002
      :35B:ISIN DE0000000002;2.5 15/02/2030;:93B::AGGR//FAMT/4, # DE0000000002
      :35B:ISIN DE0000000002;ABC 18DEC26 45 C;:16R:FIA;:12C::CLAS//RWSNCA;:16S:FIA;:93B::AGGR//UNIT/4, # DE0000000002
      :35B:/TS/XY;:16R:FIA;:12A::CLAS/ISIT/FUT;:98A::MATU//20260918;:16S:FIA;:93B::AGGR//UNIT/4, # XY 2026-09-18
      """)
  void theClassTellsAContractFromABondOrAWarrant(String lines, String series) {
    assertThat(holding(lines).rows()).containsExactly("A|" + series + "|4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      :35B:ISIN DE0000000002;CALL ABC DEC26 45 # the row calls it "CALL ABC DEC26 45"
      :35B:/TS/XY;:16R:FIA;:98A::EXPI//20260918;:36B::SIZE//UNIT/50,;:16S:FIA # but no class
      """)
  void aContractInDoubtIsNoShare(String lines, String why) {
    assertThat(holding(lines + ";:93B::AGGR//UNIT/4,").rejected)
        .singleElement()
        .asString()
        .contains(why);
  }
}
