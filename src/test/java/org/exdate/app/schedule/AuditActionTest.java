package org.exdate.app.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.exdate.report.audit.AuditReport;
import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditActionTest extends ScheduledHomeTestBase {
  @BeforeEach
  void keepOnlyTheAudit() throws IOException {
    Files.delete(scheduled.home.jobs().resolve("end-of-day.yml"));
    scheduled.job("audit", ScheduledHome.AUDIT);
  }

  @Test
  void auditsTheLastQuarterAtOnceAndEachLaterOneAtItsTime() {
    poll("2021-02-11T12:00");
    poll("2021-04-05T06:59");
    assertThat(operations.tried).containsExactly("2020-Q4");

    poll("2021-04-05T07:00");
    assertThat(receiver.news()).containsExactly("finished 2020-Q4", "finished 2021-Q1");
    assertThat(receiver.lastText())
        .isEqualTo(
            "the audit of 2021-Q1 reproduced every run\nDays reproduced: 1, different: 0, damaged: 0, without a run: 1.");
  }

  @Test
  void catchesUpOnMissedQuartersInOrder() {
    once("2021-02-11T12:00");
    once("2021-11-01T12:00");

    assertThat(operations.tried).containsExactly("2020-Q4", "2021-Q1", "2021-Q2", "2021-Q3");
  }

  @Test
  void aDifferenceIsToldAndNotAuditedAgain() {
    operations.auditResult = List.of(AuditReport.Result.REPRODUCED, AuditReport.Result.DIFFERS);

    assertThat(once("2021-02-11T12:00")).isEqualTo(PollOutcome.DIFFERENCE);
    assertThat(once("2021-02-11T13:00")).isEqualTo(PollOutcome.DONE);
    assertThat(receiver.news()).containsExactly("failed 2020-Q4");
  }

  @Test
  void anAuditThatCouldNotFinishIsStillOwed() {
    operations.duringWork =
        () -> {
          throw new CannotFinishException("the disk is full");
        };
    poll("2021-02-11T12:00");
    operations.duringWork = () -> {};
    poll("2021-02-11T12:31");

    assertThat(operations.tried).hasSize(2);
    assertThat(receiver.news()).containsExactly("failed 2020-Q4", "finished 2020-Q4");
  }
}
