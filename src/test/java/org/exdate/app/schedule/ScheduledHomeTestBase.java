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
  ScheduledHome office;
  FakeOperations books;
  Receiver receiver;
  Scheduler scheduler;

  @BeforeEach
  void runTheFirstDay(@TempDir Path root) {
    office = new ScheduledHome(root);
    books = office.books;
    receiver = office.receiver;
    office.job("end-of-day", ScheduledHome.END_OF_DAY);
    office.deliver("2021-02-10");
    scheduler = office.scheduler();
    poll("2021-02-10T23:00");
    books.tried.clear();
    receiver.forget();
  }

  @AfterEach
  void close() {
    office.close();
  }

  void poll(String time) {
    office.poll(scheduler, time);
  }

  /** A process of its own, as under cron. */
  PollOutcome once(String time) {
    office.at(time);
    return office.scheduler().once();
  }
}
