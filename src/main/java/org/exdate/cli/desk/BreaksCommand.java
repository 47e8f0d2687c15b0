package org.exdate.cli.desk;

import picocli.CommandLine.Command;

@Command(
    name = "breaks",
    header = "List the open exceptions, and keep notes on them.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      BreaksListCommand.class,
      BreaksShowCommand.class,
      BreaksNoteCommand.class,
      BreaksApproveCommand.class,
      BreaksImportCommand.class,
      BreaksExportCommand.class
    },
    footer = "%nExample:%n  exdate breaks list --min-age 3")
public final class BreaksCommand {}
