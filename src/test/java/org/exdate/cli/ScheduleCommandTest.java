package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.Multipart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.app.notify.Receiver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scheduler on a real home. Its sense of time is tested in its own package. */
class ScheduleCommandTest {
  private static final String DAY = "2021-03-01";

  /** Due once because it has never run, and then on leap days, so that it seldom awaits today. */
  static final String JOB = "task: reconcile\ncron: 59 59 23 29 2 *\nzone: UTC\nquiet-for: 1s\n";

  private TestHome home;

  @BeforeEach
  void makeHome(@TempDir Path root) {
    home = new TestHome(root).write("jobs/daily.yml", JOB).day(DAY, "A,ABC,100\n", "A,ABC,90\n");
  }

  @Test
  void runsADayOnceAndAgainWhenCorrectedUntilItIsSigned() {
    try (var receiver = new Receiver()) {
      home.write("jobs/daily.yml", JOB + "notify: {webhook: {url: '" + receiver.url() + "'}}\n");
      assertThat(home.exdate("schedule", "--once").out())
          .contains("daily: " + DAY + " finished with 1 exception");
      assertThat(home.exdate("schedule", "--once").out()).isEmpty();

      home.day(DAY, "A,ABC,90\n", "A,ABC,90\n").exdate("schedule", "--once");
      home.exdate("signoff", "--date", DAY);
      home.day(DAY, "A,ABC,80\n", "A,ABC,90\n");

      assertThat(home.exdate("schedule", "--once").err()).contains(DAY + " is signed off");
      assertThat(home.summary(DAY, "exceptions")).isEqualTo("0");
      assertThat(receiver.news()).containsExactly("finished " + DAY, "finished " + DAY);
    }
  }

  @Test
  void mailsThePublishedWorkbook() throws Exception {
    var server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    server.start();
    try {
      String mail =
          "notify: {mail: {host: 127.0.0.1, port: "
              + server.getSmtp().getPort()
              + ", security: none, from: exdate@example.org, to: [desk@example.org]}}\n";
      home.write("jobs/daily.yml", JOB + mail).exdate("schedule", "--once");

      assertThat(server.getReceivedMessages()).hasSize(1);
      var parts = (Multipart) server.getReceivedMessages()[0].getContent();
      assertThat(home.path("output/" + DAY + "/exceptions.xlsx"))
          .hasBinaryContent(parts.getBodyPart(1).getInputStream().readAllBytes());
    } finally {
      server.stop();
    }
  }

  @Test
  void exitsAsARunWould() throws IOException {
    home.day(DAY, "A,ABC,many\nA,XYZ,1\n", "A,ABC,90\n").exdate(4, "schedule", "--once");

    home.day("2021-03-02", "A,ABC,100\n", "");
    Files.delete(home.path("input/2021-03-02/clearing/report.csv"));
    assertThat(home.exdate(3, "schedule", "--once").err())
        .contains("2021-03-02 waits for input/2021-03-02/clearing/*");
  }

  @Test
  void auditsTheLastQuarter() {
    home.write("jobs/audit.yml", "task: audit\ncron: 0 7 5 JAN,APR,JUL,OCT *\nzone: UTC\n");

    assertThat(home.exdate("schedule", "--once").out()).containsPattern("the audit of \\d{4}-Q");
    assertThat(home.path("output/audit")).isDirectoryRecursivelyContaining("glob:**/audit.xlsx");
  }

  @Test
  void listWritesNothing() {
    assertThat(home.exdate("schedule", "--list").out()).contains("daily", "-02-29 23:59 UTC");
    assertThat(home.path("data")).doesNotExist();
    home.exdate(2, "schedule", "--list", "--once");
  }
}
