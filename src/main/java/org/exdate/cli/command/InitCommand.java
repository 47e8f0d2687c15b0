package org.exdate.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.sample.SampleHome;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    header = "Write a new home, with commented settings, jobs and a sample.",
    footer = "%nExample:%n  exdate init books")
final class InitCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "Default: the home. No file of yours is overwritten.")
  @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    Path target = folder != null ? folder : exdate().homeFolder;
    SampleHome.writeTo(Files.createDirectories(target.toAbsolutePath()));
    out().println("Wrote a home with a sample in " + new Home(target).root() + ".");
    out()
        .println(
            "Next: exdate run" + (target.toString().isEmpty() ? "" : " --home \"" + target + "\""));
    return Exit.FINISHED;
  }
}
