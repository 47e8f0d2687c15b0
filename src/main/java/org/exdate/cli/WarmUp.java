package org.exdate.cli;

import org.exdate.report.DayFiles;

/** Loads the workbook library on a spare core while the run opens its database and reads. */
final class WarmUp {
  private WarmUp() {}

  static void start() {
    var thread = new Thread(DayFiles::warmUp, "warm-up");
    thread.setDaemon(true);
    // Whatever goes wrong here will go wrong again in the step that needs it, and be reported
    // there.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }
}
