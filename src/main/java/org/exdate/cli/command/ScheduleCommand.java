package org.exdate.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.exdate.app.OpenHome;
import org.exdate.app.schedule.PollOutcome;
import org.exdate.app.schedule.Scheduler;
import org.exdate.app.schedule.SchedulerLog;
import org.exdate.app.schedule.SystemSchedulerClock;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.LogFile;
import org.exdate.cli.context.Subcommand;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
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
    var time = new SystemSchedulerClock();
    var log = new SchedulerLog(out(), requireNonNull(spec).commandLine().getErr());
    var scheduler = new Scheduler(home, () -> tryOpen(home), time, log);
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
  private Optional<OpenHome> tryOpen(Home home) throws IOException {
    Settings settings = Settings.load(home);
    LogFile.start(home);
    return OpenHome.tryOpen(home, settings, CommandContext.CLOCK, exdate().listener());
  }

  private static int exit(PollOutcome outcome) {
    return switch (outcome) {
      case DONE -> Exit.FINISHED;
      case INCOMPLETE -> Exit.INCOMPLETE;
      case DIFFERENCE -> Exit.FOUND;
      case UNFINISHED -> Exit.CANNOT_FINISH;
    };
  }
}
