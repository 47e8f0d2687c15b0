package org.exdate.app.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.exdate.app.notify.Receiver;
import org.exdate.app.notify.StrictSmtpServer;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulerTest extends ScheduledHomeTestBase {
  @BeforeEach
  void deliverTheNextDay() {
    scheduled.deliver("2021-02-11");
  }

  @Test
  void aBusyHomeIsTriedAgainWithoutAnAlarm() {
    operations.busy = true;
    poll("2021-02-11T18:30");
    assertThat(once("2021-02-11T18:31")).isEqualTo(PollOutcome.UNFINISHED);

    operations.busy = false;
    poll("2021-02-11T18:45");
    assertThat(receiver.news()).containsExactly("finished 2021-02-11");
  }

  @Test
  void aHomeThatIsStillBusyAtTheDeadlineIsReported() {
    operations.busy = true;

    poll("2021-02-11T22:00");

    assertThat(receiver.news()).containsExactly("late 2021-02-11");
    assertThat(receiver.lastText()).contains("the home, which is busy");
  }

  @Test
  void aHomeThatCannotBeOpenedIsReportedOnceAndTriedLater() {
    operations.damaged = true;
    poll("2021-02-11T18:30");
    poll("2021-02-11T19:30");
    operations.damaged = false;
    poll("2021-02-11T20:30");

    assertThat(receiver.news()).containsExactly("failed", "finished 2021-02-11");
  }

  @Test
  void aRecipientWhoIsPutOffGetsTheMailLaterAndNobodyGetsItTwice() throws IOException {
    try (var server = new StrictSmtpServer("risk@")) {
      server.answerThatAddress("451 try again later");
      scheduled.write(
          "jobs/end-of-day.yml",
          ScheduledHome.END_OF_DAY
              + "notify: {mail: {host: 127.0.0.1, security: none, max-attachment-mb: 0, port: "
              + server.port()
              + ", from: exdate@example.org, to: [desk@example.org, risk@example.org]}}");
      once("2021-02-11T18:30");
      server.answerThatAddress("250 ok");
      once("2021-02-11T18:40");
      once("2021-02-11T18:50");

      assertThat(server.recipients())
          .containsExactly("RCPT TO:<desk@example.org>", "RCPT TO:<risk@example.org>");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0 7 1-7 * MON, true",
    "0 0 7 15 * 1-5, true",
    "0 7 1-7 * *, false",
    "0 7 ? * MON, false",
    "@daily, false"
  })
  void warnsOfACronLineThatCrontabReadsOtherwise(String line, boolean warned) {
    scheduled.job("other", "task: audit\nzone: UTC\ncron: '" + line + "'\n");

    scheduled.scheduler().list();

    assertThat(scheduled.printed.toString().contains("other: the cron line restricts both"))
        .isEqualTo(warned);
  }

  @Test
  void twoSchedulersShareTheWorkAndTheMessages() {
    Scheduler second = scheduled.scheduler();
    operations.duringWork = second::tick;

    for (String time : List.of("2021-02-11T18:30", "2021-02-12T22:00")) {
      poll(time);
      scheduled.poll(second, time);
    }

    assertThat(operations.tried).containsExactly("2021-02-11");
    assertThat(receiver.news()).containsExactly("finished 2021-02-11", "late 2021-02-12");
  }

  @Test
  void aStopLetsTheDayFinishAndLeavesTheNextForLater() {
    scheduled.deliver("2021-02-12");
    scheduled.at("2021-02-12T18:30");
    operations.duringWork = scheduled::askToStop;

    scheduled.scheduler().keepRunning();

    assertThat(receiver.news()).containsExactly("finished 2021-02-11");
    assertThat(operations.open).isFalse();
  }

  @Test
  void wakesAtTheStartAndNotAtTheNextPoll() {
    scheduled.at("2021-02-11T18:29:53");
    operations.duringWork = scheduled::askToStop;

    scheduled.scheduler().keepRunning();

    assertThat(receiver.posts().get(0).json().get("at").asString())
        .startsWith("2021-02-11T23:30:00");
  }

  @Test
  void aFailedDeliveryFailsNothingAndOutlivesTheProcess() throws IOException {
    receiver.answer(503);
    assertThat(once("2021-02-11T18:30")).isEqualTo(PollOutcome.DONE);
    assertThat(Files.readString(scheduled.home.data().resolve("schedule.json")) + scheduled.printed)
        .contains("status 503")
        .doesNotContain("s3cret");

    poll("2021-02-11T18:30:30");
    assertThat(receiver.posts()).hasSize(2);

    receiver.answer(200);
    poll("2021-02-11T18:32");
    poll("2021-02-11T19:32");
    assertThat(receiver.news()).containsExactly("finished 2021-02-11");
    assertThat(receiver.posts())
        .extracting(Receiver.Post::json)
        .hasSize(3)
        .containsOnly(receiver.posts().get(0).json());
  }

  @Test
  void heldUpMessagesKeepTheirOrder() {
    receiver.answer(503);
    poll("2021-02-11T18:30");
    receiver.answer(200);
    scheduled.write("input/2021-02-11/clearing/report.csv", "rejected");
    poll("2021-02-11T18:30:20");

    assertThat(receiver.news()).containsExactly("finished 2021-02-11", "incomplete 2021-02-11");
  }

  @Test
  void aMessageIsGivenUpAfterAWeek() {
    receiver.answer(503);
    poll("2021-02-11T18:30");
    poll("2021-02-18T18:31");

    assertThat(scheduled.printed.toString())
        .contains(
            "end-of-day: the webhook \"2021-02-11 finished with 1 exception\" is given up: it has failed for a week");
  }

  @Test
  void damagedStateSkipsNoWork() {
    for (String state :
        List.of(
            "",
            "{\"version\": 1, \"jo",
            "null",
            "[]",
            "{\"version\": 1, \"jobs\": {\"end-of-day\": {}}, \"outbox\": []}")) {
      scheduled.write("data/schedule.json", state);
      scheduled.write("input/2021-02-11/clearing/report.csv", "good " + state);

      assertThat(once("2021-02-11T19:00")).isEqualTo(PollOutcome.DONE);
    }
    assertThat(operations.tried).hasSize(5);
  }

  @Test
  void stateFromANewerVersionIsLeftAlone() {
    scheduled.write("data/schedule.json", "{\"version\": 2}");

    assertThatThrownBy(() -> once("2021-02-11T19:00"))
        .hasMessage(
            "data/schedule.json was written by a newer Exdate; upgrade, or delete the file");
  }

  @Test
  void stateThatCannotBeWrittenFloodsNobody() throws IOException {
    Files.createDirectories(scheduled.home.data().resolve(".schedule.json.tmp/in the way"));

    poll("2021-02-12T22:00");
    poll("2021-02-12T22:01");

    assertThat(receiver.news()).containsExactly("finished 2021-02-11", "late 2021-02-12");
    assertThat(scheduled.printed.toString()).containsOnlyOnce("cannot write data/schedule.json");
  }

  @Test
  void aHalfEditedJobDoesNotStopTheScheduler() {
    scheduled.write("jobs/end-of-day.yml", "task: [");

    poll("2021-02-11T18:30");

    assertThat(receiver.news()).containsExactly("finished 2021-02-11");
    assertThat(scheduled.printed.toString())
        .containsOnlyOnce("going on with the jobs as they were");
  }

  @Test
  void aMissingSecretIsFoundAtTheStart() {
    assertThatThrownBy(() -> scheduled.scheduler(Map.of()).once())
        .isInstanceOf(WrongUseException.class)
        .hasMessage(
            "jobs/end-of-day.yml:5: notify.webhook.url: the environment variable HOOK is not set");
  }

  @Test
  void listNeedsNeitherAnOpenHomeNorSecrets() {
    scheduled.job("audit", ScheduledHome.AUDIT);
    scheduled.printed.getBuffer().setLength(0);
    operations.damaged = true;

    scheduled.scheduler(Map.of()).list();

    assertThat(scheduled.printed.toString())
        .isEqualToNormalizingNewlines(
            """
        end-of-day
          Thu 2021-02-11 18:30 America/New_York  reconciles 2021-02-11
          Fri 2021-02-12 18:30 America/New_York  reconciles 2021-02-12
          Tue 2021-02-16 18:30 America/New_York  reconciles 2021-02-16
        audit (has never run, so it is due now)
          Mon 2021-04-05 07:00 America/New_York  audits 2021-Q1
          Tue 2021-07-06 07:00 America/New_York  audits 2021-Q2
          Tue 2021-10-05 07:00 America/New_York  audits 2021-Q3
        """);
  }
}
