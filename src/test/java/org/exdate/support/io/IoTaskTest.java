package org.exdate.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class IoTaskTest {
  private final AtomicInteger ended = new AtomicInteger();
  private final Phaser meeting = new Phaser(2);

  private void meet() {
    meeting.arriveAndAwaitAdvance();
    ended.incrementAndGet();
  }

  @Test
  void aFailureIsThrownAsItWasOnceTheOthersHaveEnded() {
    var full = new IOException("No space left on device");
    IoTask failing =
        () -> {
          throw full;
        };
    assertThatThrownBy(() -> IoTask.sideBySide(this::meet, failing, this::meet)).isSameAs(full);
    assertThat(ended).hasValue(2);
  }

  @Test
  void aLackOfMemoryIsNotLost() {
    var lack = new OutOfMemoryError();
    IoTask failing =
        () -> {
          throw lack;
        };
    assertThatThrownBy(() -> IoTask.sideBySide(() -> {}, failing)).isSameAs(lack);
  }

  @Test
  void anInterruptWaitsForTheTasksAndIsKept() throws IOException {
    Thread.currentThread().interrupt();
    IoTask.sideBySide(this::meet, this::meet);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ended).hasValue(2);
  }
}
