package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.exdate.app.notify.Channel;
import org.exdate.app.notify.Message;
import org.exdate.app.notify.UndeliveredException;

/** Empties the outbox. Whatever goes wrong here is noted and tried again, and fails no job. */
final class OutboxSender {
  private static final Duration QUICK_RETRY = Duration.ofSeconds(2);

  /** One refused message must not block the rest, nor a dead server cost a timeout for each. */
  private static final int FAILURES_PER_ROUND = 3;

  private final SchedulerState state;
  private final SchedulerClock pace;
  private final SchedulerLog log;
  private final Map<String, String> environment;

  OutboxSender(
      SchedulerState state,
      SchedulerClock pace,
      SchedulerLog log,
      Map<String, String> environment) {
    this.state = state;
    this.pace = pace;
    this.log = log;
    this.environment = environment;
  }

  /**
   * When one letter of a channel is due they all go, oldest first, so that news keeps its order.
   */
  void deliver(ScheduledJob job, boolean lastChance) {
    for (Channel channel : job.channels()) {
      List<PendingMessage> letters =
          state.outbox().stream()
              .filter(
                  pending ->
                      pending.message().job().equals(job.name())
                          && pending.channel().equals(channel.name()))
              .toList();
      if (lastChance
          || letters.stream()
              .anyMatch(pending -> !pending.nextTry().isAfter(pace.clock().instant()))) {
        deliver(channel, letters);
      }
    }
  }

  /** Drops the letters of jobs and channels that are gone from the files. */
  void dropOrphans(List<ScheduledJob> jobs) {
    for (PendingMessage pending : state.outbox()) {
      if (jobs.stream()
          .noneMatch(
              job ->
                  job.name().equals(pending.message().job())
                      && job.channel(pending.channel()).isPresent())) {
        drop(pending, "it is no longer set up");
      }
    }
  }

  private void deliver(Channel channel, List<PendingMessage> letters) {
    int failures = 0;
    for (PendingMessage pending : letters) {
      if (failures == FAILURES_PER_ROUND || !send(channel, pending)) {
        failures = Math.min(failures + 1, FAILURES_PER_ROUND);
        postpone(pending);
      }
      state.save();
    }
  }

  private boolean send(Channel channel, PendingMessage pending) {
    if (tryOnce(channel, pending)) {
      return true;
    }
    if (pending.tries() > 0 || pace.isStopping()) {
      return false;
    }
    pace.pause(QUICK_RETRY);
    return tryOnce(channel, pending);
  }

  /** Whether the letter has left the outbox. */
  private boolean tryOnce(Channel channel, PendingMessage pending) {
    try {
      channel.send(pending.message(), environment);
    } catch (UndeliveredException e) {
      complain(
          pending,
          e.reachedSome() ? "did not reach everyone" : "will be tried again",
          String.valueOf(e.getMessage()));
      if (!e.reachedSome()) {
        return false;
      }
    } catch (RuntimeException e) {
      // Its text could quote a secret.
      complain(pending, "will be tried again", e.getClass().getSimpleName());
      return false;
    }
    state.remove(pending);
    return true;
  }

  private void postpone(PendingMessage pending) {
    Instant now = pace.clock().instant();
    if (pending.isTooOld(now)) {
      drop(pending, "it has failed for a week");
    } else {
      state.replace(pending, pending.postponed(now));
    }
  }

  private void drop(PendingMessage pending, String why) {
    complain(pending, "is given up", why);
    state.remove(pending);
  }

  private void complain(PendingMessage pending, String what, String why) {
    Message message = pending.message();
    log.note(
        message.id() + pending.channel(),
        message.job()
            + ": the "
            + pending.channel()
            + " \""
            + message.headline()
            + "\" "
            + what
            + ": "
            + why);
  }
}
