package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.DATABASE;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.JOURNAL;
import static org.exdate.cli.RecordedHome.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedArchiveTest extends RecordedHomeTestBase {
  private static final String BOOK = "input/" + FIRST + "/broker/book.csv";
  private static final String HEAD = "data/archive/journal.head";

  @Test
  void verifyWritesNothingAndGivesTheLastHash() throws IOException {
    Files.delete(home.path("data/lock"));
    var before = RecordedHome.hashes(home.path(""));

    assertThat(home.exdate("verify").out())
        .contains("The archive is sound: 3 runs,", "5 journal lines")
        .contains(Files.readAllLines(home.path(JOURNAL)).get(4).substring(0, 64));
    assertThat(RecordedHome.hashes(home.path(""))).isEqualTo(before);
  }

  @Test
  void verifyFindsOneFlippedBitInAnyFile() throws IOException {
    for (String name : RecordedHome.hashes(home.path("data/archive")).keySet()) {
      Path file = home.path("data/archive/" + name);
      if (Files.size(file) > 0) {
        RecordedHome.flipABit(file);
        assertThat(home.exdate(1, "verify").out()).contains(file.getFileName().toString());
        RecordedHome.flipABit(file);
      }
    }
    home.exdate("verify");
  }

  @Test
  void aChangedFileIsNamedAndSpoilsOnlyItsDay() throws IOException {
    RecordedHome.flipABit(RecordedHome.archived(home, BOOK));
    String damage = "run " + FIRST + "-r1: the archived copy of " + BOOK + " has changed";

    assertThat(home.exdate(1, "verify").out()).contains(damage);
    assertThat(audit(1).out()).contains(damage);
    assertThat(auditedDays()).containsExactly(FIRST + ",ARCHIVE_DAMAGED", SECOND + ",REPRODUCED");
  }

  @Test
  void runningTheDayAgainMendsAMissingFile() throws IOException {
    Files.delete(RecordedHome.archived(home, BOOK));
    assertThat(home.exdate(1, "verify").out()).contains(BOOK + " is missing");

    home.exdate("run", "--date", FIRST);

    home.exdate("verify");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangedManifestSpoilsOnlyItsDay(boolean databaseIsLost) throws IOException {
    RecordedHome.flipABit(home.path("data/archive/runs/" + FIRST + "-r1.json"));
    if (databaseIsLost) {
      Files.delete(home.path(DATABASE));
    }

    assertThat(home.exdate(1, "verify").out()).contains(FIRST + "-r1: its manifest has changed");
    audit(1);
    assertThat(auditedDays()).containsExactly(FIRST + ",ARCHIVE_DAMAGED", SECOND + ",REPRODUCED");
    assertThat(home.exdate(3, "rebuild").err()).contains("the manifest of run " + FIRST + "-r1");
  }

  @Test
  void theManifestOfAReplacedRunCountsToo() throws IOException {
    Files.delete(home.path("data/archive/runs/" + SECOND + "-r1.json"));

    assertThat(audit(1).out()).contains(SECOND + "-r1: its manifest is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"edited", "line removed", "end cut", "cut in a line", "gone", "no head"})
  void aBrokenJournalFailsTheAuditAndStopsAllWork(String how) throws IOException {
    String journal = home.read(JOURNAL);
    switch (how) {
      case "edited" -> home.write(JOURNAL, journal.replace("desk-2", "desk-3"));
      case "line removed" -> RecordedHome.keepJournalLines(home, 1, 2, 4, 5);
      case "end cut" -> RecordedHome.keepJournalLines(home, 1, 2, 3, 4);
      case "cut in a line" -> home.write(JOURNAL, journal.substring(0, journal.length() - 9));
      case "gone" -> Files.delete(home.path(JOURNAL));
      default -> Files.delete(home.path(HEAD));
    }
    var archive = RecordedHome.hashes(home.path("data/archive"));

    assertThat(home.exdate(1, "verify").out()).contains("data/archive/journal.");
    assertThat(audit(1).out()).contains("No run can be vouched for: data/archive/journal.");
    assertThat(auditedDays())
        .containsExactly(FIRST + ",ARCHIVE_DAMAGED", SECOND + ",ARCHIVE_DAMAGED");
    Stream.of("run", "rebuild")
        .forEach(
            command -> assertThat(home.exdate(3, command).err()).contains("archive is damaged"));
    assertThat(RecordedHome.hashes(home.path("data/archive"))).isEqualTo(archive);
  }

  @Test
  void aBrokenJournalFailsTheAuditOfAQuarterWithoutRuns() throws IOException {
    RecordedHome.keepJournalLines(home, 1, 2, 3, 4);

    assertThat(home.exdate(1, "audit", "--quarter", "2020-Q4").out()).contains("journal.head");
  }

  @Test
  void aJournalOfANewerFormatIsRefused() {
    String journal = home.read(JOURNAL);
    String last = journal.lines().toList().get(4).substring(0, 64);
    String entry = "{\"format\":99}";
    home.write(JOURNAL, journal + Sha256.of((last + entry).getBytes(UTF_8)) + " " + entry + "\n");

    assertThat(home.exdate(3, "run").err()).contains("journal.log:6: format 99", "newer Exdate");
  }

  @Test
  void whatACrashLeavesIsNoDamage() {
    String journal = home.read(JOURNAL);
    home.write(JOURNAL, journal + "0123abc {\"format\":1,")
        .write(HEAD, "1 " + journal.substring(0, 64) + "\n")
        .write("data/archive/runs/" + SECOND + "-r3.json", "{")
        .write("data/archive/files/00/" + "0".repeat(64), "");
    assertThat(home.exdate("verify").out())
        .contains("unfinished line", "r3 has a manifest", "no sound record refers to it");

    home.exdate("run", "--date", SECOND);

    assertThat(home.exdate("verify").out())
        .contains("4 runs", "6 journal lines")
        .doesNotContain("unfinished line", "has a manifest");
  }

  @Test
  void theOutputGivesAwayAnArchiveThatWasRolledBack() throws IOException {
    RecordedHome.keepJournalLines(home, 1);
    home.write(HEAD, "1 " + home.read(JOURNAL).substring(0, 64) + "\n");

    assertThat(home.exdate(1, "verify").out()).contains(SECOND + "-r2: output/ shows it");
    assertThat(home.exdate(3, "run").err()).contains("holds history that data/archive does not");
    assertThat(audit(3).err()).contains("holds history that data/archive does not");
  }

  @Test
  void theLossOfAllDataIsNoticed() throws IOException {
    Disk.deleteTree(home.path("data"));

    assertThat(home.exdate(1, "verify").out()).contains(FIRST + "-r1: output/ shows it");
    assertThat(home.exdate("run").err()).contains("output/ shows earlier runs");
  }
}
