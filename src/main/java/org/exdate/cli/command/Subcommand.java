package org.exdate.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command under {@code exdate}, at any depth. */
abstract class Subcommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  final ExdateCommand exdate() {
    return (ExdateCommand) requireNonNull(spec).root().userObject();
  }

  final PrintWriter out() {
    return exdate().out();
  }

  final void tell(String message) {
    out().flush();
    exdate().listener().tell(message);
  }
}
