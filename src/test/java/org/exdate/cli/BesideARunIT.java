package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.JOURNAL;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists, notes and sign-offs from several processes, while a run holds the home. */
@DisabledOnOs(OS.WINDOWS)
class BesideARunIT extends FaultTestBase {
  private String id() {
    return home.rows(FIRST, "exceptions.csv", "id").get(0);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"read", "report"})
  void nobodyWaitsForARunThatHangs(String step) throws Exception {
    try (var run = new Launched(home, outside, "run")) {
      run.awaitLog("Executing step: [" + step + "]");
      run.signal("STOP");

      TestHome.Result list = home.exdate("breaks", "list", "--format", "csv");
      assertThat(list.err()).isEmpty();
      assertThat(list.rows("id")).containsExactly(id());
      home.exdate("breaks", "note", id(), "--text", "Said during the run");
      home.exdate("signoff", "--date", FIRST, "--by", "second");
      assertThat(home.exdate("breaks", "show", id()).out()).contains("Said during the run");

      run.signal("CONT");
      assertThat(run.exit()).isZero();
    }
    assertThat(home.exdate("verify").out()).contains("4 runs", "8 journal lines");
    assertRecovers();
  }

  @Test
  void aListShowsAWholeRunAtAnyMoment() throws Exception {
    try (var run = new Launched(home, outside, "run")) {
      run.await(
          () -> {
            int listed = home.exdate("breaks", "list", "--format", "csv").rows("id").size();
            assertThat(listed).isIn(1, EXCEPTIONS);
            return listed == EXCEPTIONS;
          });
    }
    assertRecovers();
  }

  @Test
  void everyAcknowledgedNoteSurvivesOthersAndTheirKilling() throws Exception {
    var writers = new ArrayList<Launched>();
    try (var run = new Launched(home, outside, "run")) {
      long before = Files.size(home.path(JOURNAL));
      for (int writer = 0; writer < 8; writer++) {
        writers.add(
            new Launched(home, outside, "breaks", "note", id(), "--text", "Note " + writer + "."));
      }
      writers.get(0).await(() -> Files.size(home.path(JOURNAL)) > before);
      for (Launched killed : writers.subList(4, 8)) {
        killed.killAfter(timing.nextInt(60));
      }
      for (Launched spared : writers.subList(0, 4)) {
        assertThat(spared.exit()).as(spared.said()).isZero();
      }
      assertThat(run.exit()).as(run.said()).isZero();
    } finally {
      writers.forEach(Launched::close);
    }
    String shown = home.exdate("breaks", "show", id()).out();
    for (int writer = 0; writer < 8; writer++) {
      if (writers.get(writer).said().contains("Noted.")) {
        assertThat(shown).containsOnlyOnce("Note " + writer + ".");
      }
    }
    assertRecovers();
  }

  @Test
  void ofSeveralWhoApproveAtOnceOnlyOneIsRecorded() throws Exception {
    home.exdate("breaks", "note", id(), "--status", "proposed", "--text", "Late", "--by", "ann");
    try (var bob = new Launched(home, outside, "breaks", "approve", id(), "--by", "bob");
        var cy = new Launched(home, outside, "breaks", "approve", id(), "--by", "cy");
        var dee = new Launched(home, outside, "breaks", "approve", id(), "--by", "dee")) {
      assertThat(List.of(bob.exit(), cy.exit(), dee.exit())).containsExactlyInAnyOrder(0, 2, 2);
    }
    assertThat(home.exdate("breaks", "show", id()).out()).containsOnlyOnce("approved");
    home.exdate("verify");
  }
}
