package org.exdate.cli.command;

import org.exdate.report.day.DayFiles;

/** Loads the workbook library on a spare core while the run opens its database and reads. */
final class PoiPreloader {
  private PoiPreloader() {}

  static void start() {
    var thread = new Thread(DayFiles::warmUp, "warm-up");
    thread.setDaemon(true);
    // Whatever goes wrong here will go wrong again in the step that needs it, and be reported
    // there.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }
}
