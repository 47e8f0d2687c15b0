package org.exdate.schedule;

import java.nio.file.Path;
import org.exdate.notify.Receiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * An end-of-day job at 18:30 with a deadline at 22:00, which first ran on Wednesday 10 February
 * 2021.
 */
abstract class OfficeTestBase {
  Office office;
  FakeBooks books;
  Receiver receiver;
  Scheduler scheduler;

  @BeforeEach
  void runTheFirstDay(@TempDir Path root) {
    office = new Office(root);
    books = office.books;
    receiver = office.receiver;
    office.job("end-of-day", Office.END_OF_DAY);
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
  Outcome once(String time) {
    office.at(time);
    return office.scheduler().once();
  }
}
