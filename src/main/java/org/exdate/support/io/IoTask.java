package org.exdate.support.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Work on files, which can run beside other such work. */
@FunctionalInterface
public interface IoTask {
  void run() throws IOException;

  /** Returns when every task has ended, and then throws the first failure in argument order. */
  static void sideBySide(IoTask... tasks) throws IOException {
    // Noting a failure and waiting must need no memory, since the failure may be the lack of it.
    @Nullable Throwable[] failures = new Throwable[tasks.length];
    var threads = new ArrayList<Thread>(tasks.length);
    try {
      for (IoTask task : tasks) {
        int number = threads.size();
        var thread = new Thread(() -> runUnchecked(task), "exdate-task-" + number);
        thread.setUncaughtExceptionHandler((ended, thrown) -> failures[number] = thrown);
        thread.start();
        threads.add(thread);
      }
    } finally {
      for (int number = 0; number < threads.size(); number++) {
        awaitEnd(threads.get(number));
      }
    }
    for (Throwable failure : failures) {
      if (failure instanceof UncheckedIOException e) {
        throw e.getCause();
      } else if (failure instanceof RuntimeException e) {
        throw e;
      } else if (failure instanceof Error e) {
        throw e;
      }
    }
  }

  private static void runUnchecked(IoTask task) {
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
