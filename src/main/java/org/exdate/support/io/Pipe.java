package org.exdate.support.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Passes items in order from one thread to another, and holds only a few batches of them. */
public final class Pipe<T> {
  private static final int MOST_WAITING = 8;

  /** Makes the items. */
  @FunctionalInterface
  public interface Source<T> {
    void giveTo(Consumer<T> next) throws IOException;
  }

  /** Takes them. If the source fails, the iterator throws, so a part never passes for the whole. */
  @FunctionalInterface
  public interface Sink<T> {
    void takeFrom(Iterator<T> items) throws IOException;
  }

  private final int batchSize;
  private final Deque<List<T>> waiting = new ArrayDeque<>(MOST_WAITING);
  private List<T> filling = new ArrayList<>();
  private boolean allGiven;
  private boolean sourceEnded;
  private boolean sinkEnded;

  private Pipe(int batchSize) {
    this.batchSize = batchSize;
  }

  /** Returns when both have ended, and then throws the source's failure, or else the sink's. */
  public static <T> void connect(int batchSize, Source<T> source, Sink<T> sink) throws IOException {
    var pipe = new Pipe<T>(batchSize);
    IoTask.sideBySide(() -> pipe.fill(source), () -> pipe.drain(sink));
  }

  private void fill(Source<T> source) throws IOException {
    boolean whole = false;
    try {
      source.giveTo(
          item -> {
            filling.add(item);
            if (filling.size() == batchSize) {
              pass();
            }
          });
      pass();
      whole = true;
    } finally {
      endSource(whole);
    }
  }

  private void drain(Sink<T> sink) throws IOException {
    try {
      sink.takeFrom(new Items());
    } finally {
      endSink();
    }
  }

  private synchronized void pass() {
    while (waiting.size() == MOST_WAITING && !sinkEnded) {
      awaitChange();
    }
    if (!sinkEnded && !filling.isEmpty()) {
      waiting.add(filling);
      notifyAll();
    }
    filling = new ArrayList<>(batchSize);
  }

  /** Empty at the end. */
  private synchronized List<T> nextBatch() {
    while (waiting.isEmpty() && !sourceEnded) {
      awaitChange();
    }
    if (sourceEnded && !allGiven) {
      throw new CancellationException("the source failed");
    }
    notifyAll();
    return waiting.isEmpty() ? List.of() : waiting.remove();
  }

  private synchronized void endSource(boolean whole) {
    allGiven = whole;
    sourceEnded = true;
    notifyAll();
  }

  private synchronized void endSink() {
    sinkEnded = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private synchronized void awaitChange() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private final class Items implements Iterator<T> {
    private Iterator<T> batch = Collections.emptyIterator();

    @Override
    public boolean hasNext() {
      if (!batch.hasNext()) {
        batch = nextBatch().iterator();
      }
      return batch.hasNext();
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return batch.next();
    }
  }
}
