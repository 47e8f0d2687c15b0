package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A 2-for-1 split, which the clearer has booked rightly in account A and one short in B. */
class AuditOfNoticesTest {
  private static final String DAY = "2024-06-10";
  private static final String AUDIT = "audit/2024-Q2";
  private static final String MEMO = "input/memos/split.yml";
  private static final String HEADER = "account,symbol,expiry,put_call,strike,quantity\n";
  private static final String SPLIT =
      """
      notice: 70001
      market: OCC
      effective: 2024-06-10
      classes:
        - symbol: ABC
          position_factor: 2
          strike_change: / 2
      """;

  private TestHome home;

  @BeforeEach
  void writeTheDay(@TempDir Path root) {
    home =
        new TestHome(root)
            .write(
                "input/" + DAY + "/broker/book.csv",
                HEADER + "A,ABC,2024-09-20,C,70,10\nB,ABC,2024-09-20,C,70,4\n")
            .write(
                "input/" + DAY + "/clearing/report.csv",
                HEADER + "A,ABC,2024-09-20,C,35,20\nB,ABC,2024-09-20,C,35,7\n");
  }

  @Test
  void aLateNoticeThatMovesNoPositionIsNoDifference() {
    home.day(DAY, "A,XYZ240920C70,1\n", "A,XYZ240920C70,1\n").exdate("run");
    home.write(
        MEMO,
        "{notice: 2, market: OCC, effective: 2024-06-10, classes: [{symbol: XYZ, multiplier: 102}]}");

    home.exdate("audit", "--quarter", "2024-Q2", "--current-notices");

    assertThat(home.rows(AUDIT, "days.csv", "date", "result")).contains(DAY + ",REPRODUCED");
  }

  @Test
  void aLateNoticeShowsOnlyWithCurrentNotices() throws IOException {
    home.exdate("run");
    home.write(MEMO, SPLIT).exdate("audit", "--quarter", "2024-Q2");
    var output = RecordedHome.hashes(home.path("output/" + DAY));
    String breaks = home.exdate("breaks", "list").out();

    assertThat(home.exdate(1, "audit", "--quarter", "2024-Q2", "--current-notices").out())
        .contains(DAY + " DIFFERS", "is complete, matched 1, exceptions 1");

    assertThat(home.rows(AUDIT, "differences.csv", "change", "cause", "account", "strike"))
        .containsExactlyInAnyOrder(
            "REMOVED,UNKNOWN_ADJUSTMENT,A,35",
            "REMOVED,MISSING_AT_CLEARING,B,70",
            "CHANGED,QUANTITY,B,35");
    assertThat(RecordedHome.hashes(home.path("output/" + DAY))).isEqualTo(output);
    assertThat(home.exdate("breaks", "list").out()).isEqualTo(breaks);
  }

  @Test
  void aWithdrawnNoticeStillServesItsDay() throws IOException {
    home.write(MEMO, SPLIT).exdate("run");
    Path archived = RecordedHome.archived(home, MEMO);
    Files.delete(home.path(MEMO));

    home.exdate("audit", "--quarter", "2024-Q2");
    home.exdate(1, "audit", "--quarter", "2024-Q2", "--current-notices");
    assertThat(home.rows(AUDIT, "differences.csv", "change", "cause", "account"))
        .contains("ADDED,UNKNOWN_ADJUSTMENT,A");

    RecordedHome.flipABit(archived);
    assertThat(home.exdate(1, "audit", "--quarter", "2024-Q2").out())
        .contains("the archived copy of " + MEMO + " has changed");
  }

  @Test
  void changedTermsAreDamage() throws IOException {
    home.write(MEMO, SPLIT).exdate("run");
    RecordedHome.flipABit(RecordedHome.archivedTerms(home, MEMO));

    assertThat(home.exdate(1, "verify").out()).contains("the terms of " + MEMO + " has changed");
    home.exdate(1, "audit", "--quarter", "2024-Q2");
    assertThat(home.rows(AUDIT, "days.csv", "date", "result")).contains(DAY + ",ARCHIVE_DAMAGED");
  }

  @Test
  void aCurrentNoticeThatCannotBeOpenedIsNotPassedOver() throws IOException {
    home.write(MEMO, SPLIT).exdate("run");
    Files.createSymbolicLink(home.path("input/memos/later.txt"), home.path("nowhere"));

    assertThat(home.exdate(1, "audit", "--quarter", "2024-Q2", "--current-notices").out())
        .contains("is incomplete");
  }
}
