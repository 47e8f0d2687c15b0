package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Typed notices that change shares and no contract. */
class NoticesOfSharesTest {
  private static final String BEFORE = "2026-09-30";
  private static final String EX_DATE = "2026-10-01";
  private static final String AFTER = "2026-10-02";

  private TestHome home;

  @BeforeEach
  void typeTheNotices(@TempDir Path folder) {
    home =
        new TestHome(folder)
            .write(
                "input/memos/shares.yml",
                """
        - {notice: 1, market: OCC, effective: 2026-10-01, shares: [{symbol: OLD, new_symbol: NEW, gives: 1, per: 1}]}
        - {notice: 2, market: OCC, effective: 2026-10-01, shares: [{symbol: NEW, gives: 1, per: 10, added: true}]}
        - {notice: 3, market: OCC, effective: 2026-10-01, shares: [{symbol: SPL, gives: 3, per: 1}]}
        - {notice: 4, market: OCC, effective: 2026-10-01, shares: [{symbol: PAR, new_symbol: KID, gives: 1, per: 3, added: true}]}
        """);
  }

  @Test
  void aBreakKeepsItsIdAndItsAcceptance() {
    home.day(BEFORE, "A,OLD,200\nA,SPL,100\n", "A,OLD,100\nA,SPL,90\n").exdate("run");
    List<String> ids = home.rows(BEFORE, "exceptions.csv", "id");
    home.exdate(
        "breaks", "note", ids.get(0), ids.get(1), "--status", "accepted", "--text", "Held away");
    home.day(EX_DATE, "A,OLD,200\nA,SPL,100\n", "A,NEW,110\nA,SPL,270\n").exdate("run");

    assertThat(home.rows(EX_DATE, "exceptions.csv", "id", "symbol", "difference", "status"))
        .containsExactly(ids.get(0) + ",NEW,110,accepted", ids.get(1) + ",SPL,30,accepted");
  }

  @Test
  void theyExplainWhatTheBrokerHasMissed() {
    home.day(AFTER, "A,SPL,100\nB,PAR,100\n", "A,SPL,300\nB,PAR,100\nB,KID,33\n").exdate("run");

    assertThat(home.rows(AFTER, "exceptions.csv", "symbol", "cause", "notice"))
        .containsExactly("SPL,NOT_ADJUSTED_AT_BROKER,3", "KID,NOT_ADJUSTED_AT_BROKER,4");
  }
}
