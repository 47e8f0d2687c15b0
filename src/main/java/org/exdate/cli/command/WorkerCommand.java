package org.exdate.cli.command;

import java.io.IOException;
import org.exdate.app.batch.WorkerSteps;
import org.exdate.app.batch.remote.Worker;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.LogFile;
import org.exdate.cli.context.Subcommand;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    header = "Read and match for \"run --distributed\", until stopped.",
    description =
        "Start any number, on any hosts that mount the home, at any path. They need the settings database.url and workers.amqp. A worker may be stopped or killed at any time: another does its part again.",
    footer =
        "%nExample:%n  exdate worker --home /mnt/books --threads 4    # on each host%n  exdate run --distributed --home /mnt/books     # on one")
final class WorkerCommand extends Subcommand {
  private static final int MOST_THREADS = 256;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many parts to do at once. Default: one for each core, as memory allows.")
  @Nullable Integer threads;

  @Override
  public Integer call() throws IOException {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new WrongUseException("--threads takes a number from 1 to " + MOST_THREADS);
    }
    Home home = exdate().home();
    Settings settings = Settings.load(home);
    if (settings.database().isPresent()) {
      LogFile.start(home);
    }
    Worker.serve(home, settings, threads == null ? WorkerSteps.threads() : threads, this::tell);
    return Exit.FINISHED;
  }
}
