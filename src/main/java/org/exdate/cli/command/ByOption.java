package org.exdate.cli.command;

import picocli.CommandLine.Option;

/** Who is speaking, for the journal. */
final class ByOption {
  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Who is recorded for it. Default: the system's user name.")
  String name = System.getProperty("user.name", "unknown");
}
