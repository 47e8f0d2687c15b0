package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.app.notify.Channel;
import org.exdate.app.notify.Message;
import org.exdate.app.notify.UndeliveredException;

/** Empties the outbox. Whatever goes wrong here is noted and tried again, and fails no job. */
final class OutboxSender {
  private static final Duration QUICK_RETRY = Duration.ofSeconds(2);

  /** One refused message must not block the rest, nor a dead server cost a timeout for each. */
  private static final int FAILURES_PER_ROUND = 3;

  private final SchedulerState state;
  private final SchedulerClock time;
  private final SchedulerLog log;
  private final Map<String, String> environment;

  OutboxSender(
      SchedulerState state,
      SchedulerClock time,
      SchedulerLog log,
      Map<String, String> environment) {
    this.state = state;
    this.time = time;
    this.log = log;
    this.environment = environment;
  }

  /**
   * When one message of a channel is due, all are sent, oldest first, so that they arrive in order.
   */
  void deliver(ScheduledJob job, boolean lastPoll) {
    for (Channel channel : job.channels()) {
      List<PendingMessage> messages =
          state.outbox().stream()
              .filter(
                  pending ->
                      pending.message().job().equals(job.name())
                          && pending.channel().equals(channel.name()))
              .toList();
      if (lastPoll
          || messages.stream()
              .anyMatch(pending -> !pending.nextTry().isAfter(time.clock().instant()))) {
        deliver(channel, messages);
      }
    }
  }

  /** Drops the messages of jobs and channels that are gone from the files. */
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

  private void deliver(Channel channel, List<PendingMessage> messages) {
    int failures = 0;
    for (PendingMessage pending : messages) {
      Optional<PendingMessage> left =
          failures == FAILURES_PER_ROUND ? Optional.of(pending) : send(channel, pending);
      if (left.isPresent()) {
        failures = Math.min(failures + 1, FAILURES_PER_ROUND);
        postpone(left.get());
      }
      state.save();
    }
  }

  private Optional<PendingMessage> send(Channel channel, PendingMessage pending) {
    Optional<PendingMessage> left = tryOnce(channel, pending);
    if (left.isEmpty() || pending.tries() > 0 || time.isStopping()) {
      return left;
    }
    time.pause(QUICK_RETRY);
    return tryOnce(channel, left.get());
  }

  /** Returns what stays in the outbox. */
  private Optional<PendingMessage> tryOnce(Channel channel, PendingMessage pending) {
    try {
      List<String> recipients = pending.recipients();
      if (recipients == null) {
        channel.send(pending.message(), environment);
      } else {
        channel.sendTo(recipients, pending.message(), environment);
      }
    } catch (UndeliveredException e) {
      String why = String.valueOf(e.getMessage());
      if (!e.reachedSome()) {
        complain(pending, "will be tried again", why);
        return Optional.of(pending);
      }
      if (!e.deferred().isEmpty()) {
        complain(pending, "will be tried again for " + String.join(", ", e.deferred()), why);
        PendingMessage rest = pending.onlyFor(e.deferred());
        state.replace(pending, rest);
        return Optional.of(rest);
      }
      complain(pending, "did not reach everyone", why);
    } catch (RuntimeException e) {
      // Its text could quote a secret.
      complain(pending, "will be tried again", e.getClass().getSimpleName());
      return Optional.of(pending);
    }
    state.remove(pending);
    return Optional.empty();
  }

  private void postpone(PendingMessage pending) {
    Instant now = time.clock().instant();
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
