package org.exdate.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/** Speaks on stderr. On a terminal, work that lasts shows on one line that is written over. */
public final class Terminal implements ProgressListener {
  private static final long TICK_MILLIS = 500;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter err;
  // Java cannot tell whether stderr is a terminal, so the launcher says.
  private final boolean live = Boolean.getBoolean("exdate.terminal");
  private @Nullable Timer ticker;
  private String work = "";

  public Terminal(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void tell(String message) {
    err.println((ticker == null ? "" : CLEAR_LINE) + message);
  }

  @Override
  public synchronized void progress(String now) {
    work = now;
    if (now.isEmpty() && ticker != null) {
      ticker.cancel();
      ticker = null;
      err.append(CLEAR_LINE).flush();
    } else if (!now.isEmpty() && ticker == null && live) {
      long start = System.nanoTime();
      ticker = new Timer("progress", true);
      ticker.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw(Duration.ofNanos(System.nanoTime() - start));
            }
          },
          TICK_MILLIS,
          TICK_MILLIS);
    }
  }

  private synchronized void draw(Duration elapsed) {
    if (!work.isEmpty()) {
      err.append(CLEAR_LINE + work + " (" + elapsed.toSeconds() + " s)").flush();
    }
  }
}
