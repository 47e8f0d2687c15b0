package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.exdate.store.archive.Manifest;
import org.exdate.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a release stored opens in every later one. Each zip is what one release wrote, and is never
 * made again. A release that changes a stored format adds its own.
 */
class StoredFormatsTest {
  @TempDir Path folder;

  /**
   * Two days on which the broker has 10 calls of FTI1 and the clearer 7, with a note, and the first
   * day signed off.
   */
  @ParameterizedTest
  @CsvSource({"1.0.0, false", "1.0.0, true"})
  void aReleasesHistoryOpensWholeAndGoesOn(String release, boolean rebuilt) throws IOException {
    TestHome home = unpack(release);
    if (rebuilt) {
      home.exdate("rebuild");
    }
    home.exdate("verify");
    home.exdate("audit", "--from", "2021-02-16", "--to", "2021-02-17");
    assertThat(home.exdate("breaks", "list").out()).contains("XMF7HV1GW8R8", "Asked the broker");

    home.day("2021-02-16", "A,ABC,1\n", "A,ABC,2\n")
        .day("2021-02-18", "A,FTI1  210319C00011000,10\n", "A,FTI1  210319C00011000,7\n");
    assertThat(home.exdate("run").out()).contains("2021-02-16 is signed off");
    assertThat(
            home.rows(
                "2021-02-18",
                "exceptions.csv",
                "id",
                "first_seen",
                "age",
                "owner",
                "status",
                "note"))
        .containsExactly("XMF7HV1GW8R8,2021-02-16,2,desk,investigating,Asked the broker");
  }

  /**
   * Seven days of June 2024. The 10th has every cause, and two notices of one split that both
   * applied. The 12th is crowded, and has causes that fit by chance. On the 13th memo 80020 was
   * under review, which later readers understand. The scheduler ran the last two days, and all but
   * the last are signed.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void signedDaysStillAuditUnderBetterRulesAndReaders(boolean rebuilt) throws IOException {
    TestHome home = unpack("2822685");
    if (rebuilt) {
      home.exdate("rebuild");
    }

    assertThat(home.exdate("verify").out()).contains("8 runs, 42 files and 16 journal lines");
    home.exdate("audit", "--from", "2024-06-06", "--to", "2024-06-14");

    assertThat(
            home.rows(
                "audit/2024-06-06_2024-06-14",
                "days.csv",
                "date",
                "result",
                "signed_by",
                "later_run"))
        .containsExactly(
            "2024-06-06,REPRODUCED,reviewer,",
            "2024-06-07,REPRODUCED,reviewer,",
            "2024-06-10,REPRODUCED,reviewer,",
            "2024-06-11,REPRODUCED,reviewer,",
            "2024-06-12,REPRODUCED,reviewer,",
            "2024-06-13,REPRODUCED,reviewer,",
            "2024-06-14,REPRODUCED,,");
    assertThat(home.rows("audit/2024-06-06_2024-06-14", "differences.csv", "date")).isEmpty();
    assertThat(home.read("output/audit/2024-06-06_2024-06-14/differences.csv"))
        .contains(
            ",currency,order_id,recorded_cause,recorded_broker_quantity,recorded_clearing_quantity,");
  }

  @Test
  void theSchedulerGoesOnWithTheSameIdsNotesAndSignOffs() throws IOException {
    TestHome home = unpack("2822685");
    for (String file : List.of("broker/book.csv", "clearing/report.csv")) {
      home.write(
          "input/2024-06-17/" + file,
          home.read("input/2024-06-14/" + file).replace("2024-06-14", "2024-06-17"));
    }
    String firstDue = "2026-12-24T20:22:11.080181674Z";
    assertThat(home.read("data/schedule.json")).contains(firstDue);

    home.exdate("schedule", "--list");
    assertThat(home.exdate("run").out())
        .contains(
            "Signed off, and left alone: 2024-06-06",
            "2024-06-10 is signed off and was left alone");

    assertThat(
            home.rows(
                "2024-06-17",
                "exceptions.csv",
                "id",
                "first_seen",
                "age",
                "owner",
                "status",
                "note"))
        .containsExactlyInAnyOrder(
            "X9NR02NN91HP,2024-06-06,7,analyst,investigating,Asked the broker",
            "X7GBPBTRFC59,2024-06-06,7,,accepted,Held away");
    assertThat(home.path("data/archive/runs/2024-06-13-r2.json")).doesNotExist();
    home.attempt("schedule", "--once");
    assertThat(home.read("data/schedule.json")).contains(firstDue);
    home.exdate("verify");
  }

  @Test
  void aSourceThatIsLateOnTheFirstDayAfterAnUpgradeKeepsItsBreaks() throws IOException {
    TestHome home =
        unpack("2822685")
            .write(
                "config/exdate.yml",
                "accounts: {U1: GROWTH}\nsources: [{name: north, files: 'broker/*'}]");
    home.write(
        "input/2024-06-17/clearing/report.csv",
        home.read("input/2024-06-14/clearing/report.csv").replace("2024-06-14", "2024-06-17"));
    home.exdate(4, "run", "--date", "2024-06-17");

    assertThat(home.rows("2024-06-17", "exceptions.csv", "id", "broker_name", "carried"))
        .containsExactlyInAnyOrder("X9NR02NN91HP,north,yes", "X7GBPBTRFC59,north,yes");
    home.exdate("verify");
    home.exdate("audit", "--from", "2024-06-17", "--to", "2024-06-17");
  }

  @Test
  void theDatabaseIsMigratedInPlaceAndNewExceptionsAreGzippedLinesOfJson() throws IOException {
    TestHome home = unpack("1.0.0");
    assertThat(home.path("data/exdate.mv.db")).exists();
    home.day("2021-02-18", "A,ABC,1\nB,ABC,3\n", "A,ABC,2\n");

    assertThat(home.exdate("run", "--date", "2021-02-18").err()).doesNotContain("Making it again");

    String hash =
        Json.read(home.path("data/archive/runs/2021-02-18-r1.json"), Manifest.class).breaks();
    Path file = home.path("data/archive/files/" + hash.substring(0, 2) + "/" + hash);
    try (var in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(new String(in.readAllBytes(), UTF_8))
          .matches("\\{.*\"account\":\"A\".*}\n\\{.*\"account\":\"B\".*}\n");
    }
  }

  @Test
  void accountsThatVanishOnTheFirstDayAfterAnUpgradeAreNamed() throws IOException {
    TestHome home = unpack("2822685").day("2024-06-17", "OTHER,KO,1\n", "OTHER,KO,1\n");

    assertThat(home.exdate("run", "--date", "2024-06-17").out())
        .contains("in the run of 2024-06-14, and now on neither side");
  }

  @Test
  void anAuditDoesNotClaimThatOtherFilesHoldOtherPositions() throws IOException {
    TestHome home =
        unpack("1.0.0")
            .day(
                "2021-02-16",
                "A,ABC,5\nA,FTI1  210319C00011000,10\n",
                "A,ABC,5\nA,FTI1  210319C00011000,7\n");
    home.exdate("run", "--date", "2021-02-16");
    home.exdate("audit", "--from", "2021-02-16", "--to", "2021-02-16");

    assertThat(home.read("output/audit/2021-02-16_2021-02-16/days.csv"))
        .contains("2021-02-16-r2, which read other position files");
  }

  /**
   * Two days of March 2025, under four-eyes. A Eurex notice that two people approved raises a
   * version. One break was proposed, approved and signed on the first day, and is carried on the
   * second, as its source is late.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void termsApprovalsSourcesAndUsersOpenWhole(boolean rebuilt) throws IOException {
    TestHome home = unpack("1.1.0");
    if (rebuilt) {
      home.exdate("rebuild");
    }

    home.exdate("verify");
    home.exdate("audit", "--quarter", "2025-Q1");

    assertThat(
            home.rows("audit/2025-Q1", "days.csv", "date", "result", "signed_by", "rerun_matched"))
        .contains("2025-03-04,REPRODUCED,checker,1", "2025-03-05,REPRODUCED,,1");
    assertThat(home.rows("audit/2025-Q1", "decisions.csv", "kind", "by"))
        .contains(
            "NOTICE_APPROVED,maker",
            "NOTICE_APPROVED,checker",
            "PROPOSED,maker",
            "APPROVED,checker",
            "SIGNED,checker");
    assertThat(
            home.exdate("breaks", "list", "--format", "csv")
                .rows("symbol", "difference", "status", "broker_name", "carried"))
        .containsExactly("DEF,2,accepted,south,yes");
    assertThat(home.exdate("user", "list").out()).contains("checker", "approver");
  }

  private TestHome unpack(String release) throws IOException {
    try (var zip =
        new ZipInputStream(getClass().getResourceAsStream("stored/" + release + ".zip"))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
    return new TestHome(folder);
  }
}
