package org.exdate.cli.command;

import org.exdate.domain.decision.Actor;
import picocli.CommandLine.Option;

/** The name that the journal records for a decision. */
final class ByOption {
  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Who is recorded for it. Default: the system's user name.")
  String name = Actor.systemUser().name();

  Actor actor() {
    return Actor.byCommand(name);
  }
}
