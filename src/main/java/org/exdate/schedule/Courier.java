package org.exdate.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.exdate.notify.Channel;
import org.exdate.notify.Message;
import org.exdate.notify.UndeliveredException;

/** Empties the outbox. Whatever goes wrong here is noted and tried again, and fails no job. */
final class Courier {
  private static final Duration QUICK_RETRY = Duration.ofSeconds(2);

  /** One refused message must not block the rest, nor a dead server cost a timeout for each. */
  private static final int FAILURES_PER_ROUND = 3;

  private final Memory memory;
  private final Pace pace;
  private final Console console;
  private final Map<String, String> environment;

  Courier(Memory memory, Pace pace, Console console, Map<String, String> environment) {
    this.memory = memory;
    this.pace = pace;
    this.console = console;
    this.environment = environment;
  }

  /**
   * When one letter of a channel is due they all go, oldest first, so that news keeps its order.
   */
  void deliver(Job job, boolean lastChance) {
    for (Channel channel : job.channels()) {
      List<Letter> letters =
          memory.outbox().stream()
              .filter(
                  letter ->
                      letter.message().job().equals(job.name())
                          && letter.channel().equals(channel.name()))
              .toList();
      if (lastChance
          || letters.stream()
              .anyMatch(letter -> !letter.nextTry().isAfter(pace.clock().instant()))) {
        deliver(channel, letters);
      }
    }
  }

  /** Drops the letters of jobs and channels that are gone from the files. */
  void dropOrphans(List<Job> jobs) {
    for (Letter letter : memory.outbox()) {
      if (jobs.stream()
          .noneMatch(
              job ->
                  job.name().equals(letter.message().job())
                      && job.channel(letter.channel()).isPresent())) {
        drop(letter, "it is no longer set up");
      }
    }
  }

  private void deliver(Channel channel, List<Letter> letters) {
    int failures = 0;
    for (Letter letter : letters) {
      if (failures == FAILURES_PER_ROUND || !send(channel, letter)) {
        failures = Math.min(failures + 1, FAILURES_PER_ROUND);
        postpone(letter);
      }
      memory.save();
    }
  }

  private boolean send(Channel channel, Letter letter) {
    if (tryOnce(channel, letter)) {
      return true;
    }
    if (letter.tries() > 0 || pace.isStopping()) {
      return false;
    }
    pace.pause(QUICK_RETRY);
    return tryOnce(channel, letter);
  }

  /** Whether the letter has left the outbox. */
  private boolean tryOnce(Channel channel, Letter letter) {
    try {
      channel.send(letter.message(), environment);
    } catch (UndeliveredException e) {
      complain(
          letter,
          e.reachedSome() ? "did not reach everyone" : "will be tried again",
          String.valueOf(e.getMessage()));
      if (!e.reachedSome()) {
        return false;
      }
    } catch (RuntimeException e) {
      // Its text could quote a secret.
      complain(letter, "will be tried again", e.getClass().getSimpleName());
      return false;
    }
    memory.remove(letter);
    return true;
  }

  private void postpone(Letter letter) {
    Instant now = pace.clock().instant();
    if (letter.isTooOld(now)) {
      drop(letter, "it has failed for a week");
    } else {
      memory.replace(letter, letter.postponed(now));
    }
  }

  private void drop(Letter letter, String why) {
    complain(letter, "is given up", why);
    memory.remove(letter);
  }

  private void complain(Letter letter, String what, String why) {
    Message message = letter.message();
    console.note(
        message.id() + letter.channel(),
        message.job()
            + ": the "
            + letter.channel()
            + " \""
            + message.headline()
            + "\" "
            + what
            + ": "
            + why);
  }
}
