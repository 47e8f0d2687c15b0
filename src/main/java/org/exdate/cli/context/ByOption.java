package org.exdate.cli.context;

import org.exdate.domain.decision.Actor;
import picocli.CommandLine.Option;

/** The name that the journal records for a decision. */
public final class ByOption {
  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Who is recorded for it. Default: the system's user name.")
  public String name = Actor.systemUser().name();

  public Actor actor() {
    return Actor.byCommand(name);
  }
}
