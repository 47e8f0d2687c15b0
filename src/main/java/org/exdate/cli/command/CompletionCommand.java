package org.exdate.cli.command;

import static java.util.Objects.requireNonNull;

import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print a completion script for bash or zsh.",
    footer = "%nExample:%n  source <(exdate completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("exdate", requireNonNull(spec).root().commandLine()));
    return Exit.FINISHED;
  }
}
