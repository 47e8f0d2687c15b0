package org.exdate.app.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.exdate.app.notify.Channel;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFilesTest {
  @TempDir Path root;

  @Test
  void theShippedJobsAreValidAndTellNobody() {
    List<ScheduledJob> jobs = JobFiles.read(new Home(Path.of("")));

    assertThat(jobs)
        .extracting(ScheduledJob::name)
        .containsExactly("end-of-day", "quarterly-audit");
    assertThat(jobs).flatExtracting(ScheduledJob::channels).isEmpty();
  }

  @Test
  void whatTheShippedJobsLeaveInCommentsIsValidToo() throws IOException {
    for (String name : List.of("end-of-day.yml", "quarterly-audit.yml")) {
      write(
          name,
          Files.readString(Path.of("jobs", name))
              .replaceAll("(?m)^# (?=notify:|calendar:|  )", ""));
    }

    assertThat(read())
        .flatExtracting(ScheduledJob::channels)
        .extracting(Channel::name)
        .containsExactly("mail", "webhook", "mail");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      shedule: never | unknown key "shedule"; expected one of task, cron,
      cron: '@daily' | the key "task" is missing
      task: sweep | task: unknown value "sweep"; expected one of reconcile, audit
      task: audit, cron: '@daily' | the key "zone" is missing
      task: audit, deadline: '22:00' | unknown key "deadline"
      task: audit, zone: UTC, cron: 61 18 * * * | cron: "61 18 * * *" is not a cron line
      task: audit, zone: UTC, cron: 0 0 30 FEB * | cron: this line never falls on a business day
      task: reconcile, zone: UTC, cron: 0 0 * * SUN | cron: this line never falls on a business day
      task: audit, cron: '@daily', zone: New York | zone: "New York" is not a time zone
      task: audit, cron: '@daily', zone: UTC, calendar: LSE | calendar: unknown value "LSE"
      task: reconcile, cron: '@daily', zone: UTC, deadline: 10pm | deadline: "10pm" is not a time of day
      task: reconcile, wait-for: 'broker/[a' | wait-for: "broker/[a" is not a glob
      task: reconcile, wait-for: input/*/broker/* | wait-for: "input/*/broker/*" is not a glob
      task: audit, cron: '@daily', zone: UTC, notify: {sms: 1} | unknown key "notify.sms"
      """)
  void anErrorNamesTheFileAndTheKey(String keys, String error) throws IOException {
    write("broken.yml", "{" + keys + "}");

    assertThatThrownBy(this::read)
        .isInstanceOf(WrongUseException.class)
        .hasMessageStartingWith("jobs/broken.yml:1: " + error);
  }

  @Test
  void anEditorsLeftoversAreNoJobs() throws IOException {
    write(".#end-of-day.yml", ScheduledHome.END_OF_DAY);
    write("end-of-day.yml.bak", ScheduledHome.END_OF_DAY);

    assertThatThrownBy(this::read).hasMessageStartingWith("no jobs/*.yml in " + root);
  }

  @Test
  void twoFilesCannotHoldOneJob() throws IOException {
    write("daily.yaml", ScheduledHome.END_OF_DAY);
    write("daily.yml", ScheduledHome.END_OF_DAY);

    assertThatThrownBy(this::read)
        .hasMessage("jobs/daily.yml: another file already holds the job daily");
  }

  private List<ScheduledJob> read() {
    return JobFiles.read(new Home(root));
  }

  private void write(String name, String yaml) throws IOException {
    Files.writeString(Files.createDirectories(root.resolve("jobs")).resolve(name), yaml);
  }
}
