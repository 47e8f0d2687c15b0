package org.exdate.cli.context;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command under {@code exdate}, at any depth. */
public abstract class Subcommand implements Callable<Integer> {
  @Spec protected @Nullable CommandSpec spec;

  protected final CommandContext exdate() {
    return (CommandContext) requireNonNull(spec).root().userObject();
  }

  protected final PrintWriter out() {
    return exdate().out();
  }

  protected final void tell(String message) {
    out().flush();
    exdate().listener().tell(message);
  }
}
