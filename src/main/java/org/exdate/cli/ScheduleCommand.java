package org.exdate.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.exdate.job.Desk;
import org.exdate.problem.WrongUseException;
import org.exdate.schedule.Console;
import org.exdate.schedule.Outcome;
import org.exdate.schedule.Scheduler;
import org.exdate.schedule.WallClock;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "schedule",
    header = "Run the jobs under jobs/ on time, and tell people how they went.",
    description =
        "It waits for late files, catches up on missed days in order, and runs an unsigned day again when its files are corrected. While it is idle, other commands work beside it.",
    footer = "%nExamples:%n  exdate schedule --list%n  exdate schedule --once")
final class ScheduleCommand extends Subcommand {
  @Option(names = "--once", description = "Do what is due now, and stop.")
  boolean once;

  @Option(names = "--list", description = "Check the job files, and print the next times.")
  boolean list;

  @Override
  public Integer call() {
    if (once && list) {
      throw new WrongUseException("give --once or --list, not both");
    }
    Home home = exdate().home();
    var time = new WallClock();
    var console = new Console(out(), requireNonNull(spec).commandLine().getErr());
    var scheduler = new Scheduler(home, () -> tryOpen(home), time, console);
    if (list) {
      scheduler.list();
      return Exit.FINISHED;
    }
    var ended = new CompletableFuture<Boolean>();
    var onSignal =
        new Thread(
            () -> {
              time.stop();
              ended.join();
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      if (once) {
        return exit(scheduler.once());
      }
      scheduler.keepRunning();
      return Exit.FINISHED;
    } finally {
      ended.complete(true);
    }
  }

  /** Starting the log each time lets it roll over in a process that stays for months. */
  private Optional<Desk> tryOpen(Home home) throws IOException {
    Settings settings = Settings.load(home);
    LogFile.start(home);
    return Desk.tryOpen(home, settings, Clock.systemUTC(), exdate().voice());
  }

  private static int exit(Outcome outcome) {
    return switch (outcome) {
      case DONE -> Exit.FINISHED;
      case INCOMPLETE -> Exit.INCOMPLETE;
      case DIFFERENCE -> Exit.FOUND;
      case UNFINISHED -> Exit.CANNOT_FINISH;
    };
  }
}
