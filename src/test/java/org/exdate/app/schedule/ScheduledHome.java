package org.exdate.app.schedule;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.exdate.app.notify.Receiver;
import org.exdate.support.io.Home;

/** A home with a clock that the test moves, operations that only keep count, and a webhook. */
final class ScheduledHome implements SchedulerClock, AutoCloseable {
  static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
  static final String END_OF_DAY =
      "task: reconcile\ncron: 30 18 * * MON-FRI\nzone: America/New_York\ndeadline: '22:00'\n";
  static final String AUDIT =
      "task: audit\ncron: 0 7 5 JAN,APR,JUL,OCT *\nzone: America/New_York\n";

  final Home home;
  final Receiver receiver = new Receiver();
  final FakeOperations operations;
  final StringWriter printed = new StringWriter();
  private Instant now = Instant.EPOCH;
  private boolean stopping;

  ScheduledHome(Path root) {
    home = new Home(root);
    operations = new FakeOperations(home);
  }

  /** Writes a job that reports to the receiver, whose address is a secret. */
  void job(String name, String yaml) {
    write("jobs/" + name + ".yml", yaml + "notify: {webhook: {url: '${HOOK}'}}\n");
  }

  Scheduler scheduler() {
    return scheduler(Map.of("HOOK", receiver.url() + "/s3cret"));
  }

  Scheduler scheduler(Map<String, String> environment) {
    var writer = new PrintWriter(printed);
    return new Scheduler(
        home, operations::tryOpen, this, new SchedulerLog(writer, writer), environment);
  }

  /** Sets the clock to a time in New York, such as "2021-02-16T18:30". */
  void at(String time) {
    now = LocalDateTime.parse(time).atZone(NEW_YORK).toInstant();
  }

  /** Polls at a time, and once more after the quiet time. */
  void poll(Scheduler scheduler, String time) {
    at(time);
    scheduler.tick();
    pause(Duration.ofSeconds(15));
    scheduler.tick();
  }

  void deliver(String... days) {
    for (String day : days) {
      write("input/" + day + "/broker/positions.csv", "good");
      write("input/" + day + "/clearing/report.csv", "good");
    }
  }

  void write(String path, String content) {
    Path file = home.root().resolve(path);
    try {
      Files.createDirectories(file.getParent());
      Files.setLastModifiedTime(Files.writeString(file, content), FileTime.from(now));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void askToStop() {
    stopping = true;
  }

  @Override
  public Clock clock() {
    return new Clock() {
      @Override
      public Instant instant() {
        return now;
      }

      @Override
      public ZoneId getZone() {
        return ZoneOffset.UTC;
      }

      @Override
      public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
      }
    };
  }

  @Override
  public void pause(Duration time) {
    now = now.plus(time);
  }

  @Override
  public boolean isStopping() {
    return stopping;
  }

  @Override
  public void close() {
    receiver.close();
  }
}
