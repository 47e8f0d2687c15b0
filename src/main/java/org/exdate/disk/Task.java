package org.exdate.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicReference;

/** Work on files, which can run beside other such work. */
@FunctionalInterface
public interface Task {
  void run() throws IOException;

  /** Returns when every task has ended, and then throws the first failure, if any. */
  static void sideBySide(Task... tasks) throws IOException {
    var failure = new AtomicReference<Throwable>();
    var threads = new ArrayList<Thread>();
    try {
      for (Task task : tasks) {
        var thread = new Thread(() -> runUnchecked(task), "exdate-task-" + threads.size());
        thread.setUncaughtExceptionHandler((ended, thrown) -> failure.compareAndSet(null, thrown));
        thread.start();
        threads.add(thread);
      }
    } finally {
      threads.forEach(Task::awaitEnd);
    }
    Throwable first = failure.get();
    if (first instanceof UncheckedIOException e) {
      throw e.getCause();
    } else if (first instanceof RuntimeException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    }
  }

  private static void runUnchecked(Task task) {
    try {
      task.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An interrupt is kept for later: the caller may delete the folder once this returns. */
  private static void awaitEnd(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
