package org.exdate.app.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReconcilePollTest extends ScheduledHomeTestBase {
  private static final String CLEARING = "input/2021-02-11/clearing/report.csv";

  @Test
  void runsAtItsTimeAndNotBefore() {
    scheduled.deliver("2021-02-11");
    poll("2021-02-11T18:29");
    assertThat(operations.tried).isEmpty();

    poll("2021-02-11T18:30");
    assertThat(operations.tried).containsExactly("2021-02-11");
    assertThat(receiver.news()).containsExactly("finished 2021-02-11");
    assertThat(receiver.lastText()).startsWith("2021-02-11 finished with 1 exception\n");
  }

  @Test
  void leavesTheHomeClosedWhileNothingChanges() {
    int openings = operations.openings;

    poll("2021-02-11T03:00");
    poll("2021-02-11T18:00");

    assertThat(operations.openings).isEqualTo(openings);
    assertThat(operations.open).isFalse();
  }

  @Test
  void reportsALateFileOnceAndRunsWhenItComes() {
    scheduled.write("input/2021-02-11/broker/positions.csv", "good");
    scheduled.write(CLEARING + ".part", "go");
    poll("2021-02-11T18:30");
    poll("2021-02-11T21:59");
    assertThat(receiver.news()).isEmpty();

    poll("2021-02-11T22:00");
    poll("2021-02-11T23:00");
    assertThat(receiver.lastText())
        .isEqualTo(
            "2021-02-11 missed its deadline\n2021-02-11 waits for input/2021-02-11/clearing/*; its deadline was 2021-02-11 22:00 America/New_York");

    scheduled.write(CLEARING, "good");
    poll("2021-02-12T06:00");
    assertThat(receiver.news()).containsExactly("late 2021-02-11", "finished 2021-02-11");
    assertThat(scheduled.printed.toString()).containsOnlyOnce("its deadline is");
  }

  @Test
  void aGrowingFileHoldsBackItsDayAndTheNext() {
    scheduled.deliver("2021-02-11", "2021-02-12");
    scheduled.at("2021-02-12T18:30");
    for (String content : List.of("g", "go", "goo", "good")) {
      scheduled.write(CLEARING, content);
      scheduler.tick();
      scheduled.pause(Duration.ofSeconds(15));
    }
    assertThat(operations.tried).isEmpty();

    scheduler.tick();
    assertThat(operations.tried).containsExactly("2021-02-11", "2021-02-12");
  }

  @Test
  void aFileFromAServerWhoseClockIsAheadStillComesToRest() {
    scheduled.at("2021-02-12T12:00");
    scheduled.deliver("2021-02-11");

    assertThat(once("2021-02-11T18:30")).isEqualTo(PollOutcome.DONE);
    assertThat(operations.tried).containsExactly("2021-02-11");
  }

  @Test
  void catchesUpInOrderAndExpectsNothingOnAHoliday() {
    scheduled.deliver("2021-02-16", "2021-02-11", "2021-02-12");

    scheduled.write("input/2021-02-15/broker/.keep", "");

    // Monday the 15th was Presidents' Day.
    assertThat(once("2021-02-17T09:00")).isEqualTo(PollOutcome.DONE);
    assertThat(receiver.news())
        .containsExactly("finished 2021-02-11", "finished 2021-02-12", "finished 2021-02-16");
  }

  @Test
  void expectsNothingOnAClosureOfTheUsersOwn() {
    scheduled.write("config/exdate.yml", "closures: {NYSE: [2021-02-11]}");

    poll("2021-02-11T23:00");

    assertThat(receiver.news()).isEmpty();
  }

  @Test
  void daysThatNeverCameAreOneMessageAndHoldNothingBack() {
    scheduled.deliver("2021-02-16");

    assertThat(once("2021-02-16T23:00")).isEqualTo(PollOutcome.UNFINISHED);
    assertThat(once("2021-02-16T23:30")).isEqualTo(PollOutcome.DONE);
    assertThat(receiver.news()).containsExactly("finished 2021-02-16", "late 2021-02-12");
    assertThat(receiver.lastText())
        .contains("2 days up to 2021-02-12", "input/2021-02-11/broker/*");
  }

  @Test
  void rerunsADayWhoseFilesWereCorrected() {
    scheduled.write("input/2021-02-10/clearing/report.csv", "rejected");

    poll("2021-02-11T09:00");

    assertThat(receiver.news()).containsExactly("incomplete 2021-02-10");
  }

  @Test
  void aFailureIsToldOnceAndRetriedRarely() {
    scheduled.deliver("2021-02-11");
    scheduled.write(CLEARING, "cut");
    poll("2021-02-11T18:30");
    poll("2021-02-11T18:59");
    assertThat(operations.tried).hasSize(1);

    poll("2021-02-11T22:30");
    assertThat(operations.tried).hasSize(2);
    assertThat(receiver.news()).containsExactly("failed 2021-02-11");
    assertThat(receiver.lastText())
        .isEqualTo("2021-02-11 could not finish\nreport.csv is cut short");
  }

  @Test
  void aCorrectionThatFailsTooIsNews() {
    scheduled.deliver("2021-02-11");
    for (String content : List.of("cut", "cut again", "good")) {
      scheduled.write(CLEARING, content);
      once("2021-02-11T19:00");
    }

    assertThat(receiver.news())
        .containsExactly("failed 2021-02-11", "failed 2021-02-11", "finished 2021-02-11");
  }

  @Test
  void onceEndsWithTheWorstResult() {
    assertThat(once("2021-02-11T12:00")).isEqualTo(PollOutcome.DONE);
    assertThat(once("2021-02-11T18:30")).isEqualTo(PollOutcome.UNFINISHED);

    scheduled.deliver("2021-02-11");
    scheduled.write(CLEARING, "rejected");
    assertThat(once("2021-02-11T19:00")).isEqualTo(PollOutcome.INCOMPLETE);

    scheduled.write(CLEARING, "cut");
    scheduled.deliver("2021-02-12");
    assertThat(once("2021-02-12T19:00")).isEqualTo(PollOutcome.UNFINISHED);
    assertThat(once("2021-02-12T19:05")).isEqualTo(PollOutcome.UNFINISHED);
    assertThat(receiver.news())
        .containsExactly("incomplete 2021-02-11", "failed 2021-02-11", "finished 2021-02-12");
  }

  @Test
  void aMorningJobExpectsTheDayBefore() {
    scheduled.job(
        "end-of-day",
        "task: reconcile\ncron: 0 6 * * TUE-SAT\nzone: America/New_York\nday: previous\ndeadline: '8:00'\n");
    scheduled.deliver("2021-02-11");

    poll("2021-02-12T06:00");
    poll("2021-02-13T08:00");
    poll("2021-02-16T08:00");

    assertThat(receiver.news()).containsExactly("finished 2021-02-11", "late 2021-02-12");
  }

  @Test
  void aDeadlineBeforeTheStartIsTheNextMorning() {
    scheduled.job("end-of-day", ScheduledHome.END_OF_DAY.replace("22:00", "07:00"));

    poll("2021-02-12T06:59");
    assertThat(receiver.news()).isEmpty();

    poll("2021-02-12T07:00");
    assertThat(receiver.news()).containsExactly("late 2021-02-11");
  }

  @Test
  void aNewJobRunsOldDaysAndRaisesNoAlarmForTheYearsSince() throws IOException {
    Files.delete(scheduled.home.data().resolve("schedule.json"));
    scheduled.at("2026-06-10T12:00");
    scheduled.deliver("2021-02-11", "2026-06-10", "2026-06-11");

    assertThat(scheduled.scheduler().once()).isEqualTo(PollOutcome.DONE);
    assertThat(receiver.news()).containsExactly("finished 2021-02-11", "finished 2026-06-10");
  }
}
