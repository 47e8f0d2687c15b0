package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.DATABASE;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostDatabaseTest extends RecordedHomeTestBase {
  private static final String THIRD = "2021-03-03";

  @Test
  void rebuildBringsBackIdsAgesNotesAndSignoffs() throws IOException {
    Files.delete(home.path(DATABASE));

    assertThat(home.exdate("rebuild").out()).contains("5 journal lines");

    assertHistoryGoesOn();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMissingOrEmptyOneIsMadeAgainAndSaidToBe(boolean empty) throws IOException {
    Files.delete(home.path(DATABASE));
    if (empty) {
      Files.createFile(home.path(DATABASE));
    }

    assertThat(home.exdate("run").err()).contains("was missing or empty");
    assertHistoryGoesOn();
  }

  @Test
  void aDamagedOneStopsWorkUntilItIsRebuilt() throws IOException {
    var noise = new byte[50_000];
    new Random(1).nextBytes(noise);
    Files.write(home.path(DATABASE), noise);

    assertThat(home.exdate(3, "run").err()).contains("exdate.mv.db", "exdate rebuild");
    home.exdate("verify");
    home.exdate("rebuild");

    assertHistoryGoesOn();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 25, 50, 90})
  void oneThatIsCutShortIsNeverTakenForLessHistory(int percent) throws IOException {
    byte[] whole = Files.readAllBytes(home.path(DATABASE));
    Files.write(home.path(DATABASE), Arrays.copyOf(whole, whole.length * percent / 100));

    TestHome.Result run = home.attempt("run");
    if (run.exit() != 0) {
      assertThat(run.exit()).isEqualTo(3);
      assertThat(run.err()).contains("exdate rebuild");
      home.exdate("rebuild");
    }
    assertHistoryGoesOn();
  }

  @Test
  void anOlderCopyCatchesUp() throws IOException {
    byte[] older = Files.readAllBytes(home.path(DATABASE));
    home.day(THIRD, "A,ABC,1\n", "A,ABC,1\n").exdate("run");
    Files.write(home.path(DATABASE), older);
    assertThat(home.exdate("run").out()).contains("Nothing to do");
  }

  @Test
  void aRebuildThatMeetsDamageLeavesTheDatabase() throws IOException {
    byte[] before = Files.readAllBytes(home.path(DATABASE));
    RecordedHome.flipABit(home.path("data/archive/runs/" + SECOND + "-r1.json"));
    assertThat(home.exdate(3, "rebuild").err()).contains("the archive is damaged");
    assertThat(home.path(DATABASE)).hasBinaryContent(before);
    assertThat(home.path("data/rebuilding.mv.db")).doesNotExist();
  }

  private String id() {
    return home.rows(FIRST, "exceptions.csv", "id").get(0);
  }

  private void assertHistoryGoesOn() {
    home.day(THIRD, "A,ABC,100\n", "A,ABC,90\n");

    assertThat(home.exdate("run").out()).contains("Signed off, and left alone: " + FIRST);
    assertThat(home.rows(THIRD, "exceptions.csv", "id", "first_seen", "age", "owner", "note"))
        .singleElement()
        .asString()
        .startsWith(id() + "," + FIRST + ",2,desk-2,")
        .contains("Asked the broker");
  }
}
