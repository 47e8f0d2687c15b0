package org.exdate.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class PipeTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 70, 10_000})
  void everyItemArrivesInOrder(int count) throws IOException {
    List<Integer> given = IntStream.range(0, count).boxed().toList();
    var taken = new ArrayList<Integer>();

    Pipe.<Integer>connect(7, given::forEach, items -> items.forEachRemaining(taken::add));

    assertThat(taken).isEqualTo(given);
  }

  @Test
  void aSinkNeverTakesPartOfAFailedSourceForTheWhole() {
    var finished = new AtomicBoolean();

    assertThatThrownBy(
            () ->
                Pipe.<Integer>connect(
                    1,
                    next -> {
                      next.accept(1);
                      throw new IOException("cannot read");
                    },
                    items -> {
                      items.forEachRemaining(item -> {});
                      finished.set(true);
                    }))
        .hasMessage("cannot read");
    assertThat(finished).isFalse();
  }

  @Test
  void aFailedSinkDoesNotLeaveTheSourceWaiting() {
    assertThatThrownBy(
            () ->
                Pipe.<Integer>connect(
                    1,
                    next -> IntStream.range(0, 1000).forEach(next::accept),
                    items -> {
                      throw new IOException("the disk is full");
                    }))
        .hasMessage("the disk is full");
  }
}
