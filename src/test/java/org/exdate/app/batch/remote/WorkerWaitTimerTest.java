package org.exdate.app.batch.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.exdate.support.error.CannotFinishException;
import org.junit.jupiter.api.Test;

class WorkerWaitTimerTest {
  private static final String WAITING =
      "No worker is at work: waiting up to 10m for one on the broker. Start one with \"exdate worker\".";

  private final List<String> told = new ArrayList<>();
  private Duration now = Duration.ZERO;
  private final WorkerWaitTimer timer =
      new WorkerWaitTimer(Duration.ofMinutes(10), "the broker", () -> now.toNanos(), told::add);

  private void idleFor(int seconds, boolean someoneListens) {
    now = now.plusSeconds(seconds);
    timer.sawNoWork(someoneListens);
  }

  @Test
  void saysOnceThatItWaitsAndGivesUpOnTime() {
    timer.start();
    idleFor(1, false);
    idleFor(598, false);

    assertThat(told).containsExactly(WAITING);
    assertThatThrownBy(() -> idleFor(1, false))
        .isInstanceOf(CannotFinishException.class)
        .hasMessage(
            "no worker took up the work within 10m (workers.wait); start \"exdate worker\" in this home, or run without --distributed");
  }

  @Test
  void workStartsTheTimeAgain() {
    timer.start();
    idleFor(599, false);
    timer.sawWork();
    idleFor(599, false);

    assertThat(told).containsExactly(WAITING, WAITING);
  }

  @Test
  void aWorkerThatListensAndNeverWorksDoesNotHoldTheRunForEver() {
    timer.start();
    idleFor(29, true);

    assertThat(told).isEmpty();
    assertThatThrownBy(() -> idleFor(571, true)).isInstanceOf(CannotFinishException.class);
  }

  @Test
  void laterDaysDoNotWaitAgainUnlessAWorkerHasCome() {
    timer.start();
    assertThatThrownBy(() -> idleFor(600, false)).isInstanceOf(CannotFinishException.class);

    timer.start();
    idleFor(1, true);
    assertThatThrownBy(() -> idleFor(1, false)).isInstanceOf(CannotFinishException.class);
  }
}
