package org.exdate.app.schedule;

import java.nio.file.Path;
import org.exdate.app.notify.Receiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * An end-of-day job at 18:30 with a deadline at 22:00, which first ran on Wednesday 10 February
 * 2021.
 */
abstract class ScheduledHomeTestBase {
  ScheduledHome scheduled;
  FakeOperations operations;
  Receiver receiver;
  Scheduler scheduler;

  @BeforeEach
  void runTheFirstDay(@TempDir Path root) {
    scheduled = new ScheduledHome(root);
    operations = scheduled.operations;
    receiver = scheduled.receiver;
    scheduled.job("end-of-day", ScheduledHome.END_OF_DAY);
    scheduled.deliver("2021-02-10");
    scheduler = scheduled.scheduler();
    poll("2021-02-10T23:00");
    operations.tried.clear();
    receiver.forget();
  }

  @AfterEach
  void close() {
    scheduled.close();
  }

  void poll(String time) {
    scheduled.poll(scheduler, time);
  }

  /** A process of its own, as under cron. */
  PollOutcome once(String time) {
    scheduled.at(time);
    return scheduled.scheduler().once();
  }
}
