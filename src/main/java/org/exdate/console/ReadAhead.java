package org.exdate.console;

import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.exdate.app.browse.RunCache;
import org.springframework.stereotype.Component;

/**
 * Watches for a new run, and adds up each day, so that the first person to open one need not wait
 * for it to be read.
 */
@Component
final class ReadAhead implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(ReadAhead.class.getName());
  private static final int EVERY_SECONDS = 2;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // It reports nothing.
  ReadAhead(RunCache runs) {
    timer.scheduleWithFixedDelay(
        () -> {
          try {
            do {
              runs.readAhead();
            } while (!timer.isShutdown() && runs.sumAhead());
          } catch (IOException | RuntimeException e) {
            LOG.log(Level.FINE, "The page that needs this run will report the failure", e);
          }
        },
        0,
        EVERY_SECONDS,
        TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
