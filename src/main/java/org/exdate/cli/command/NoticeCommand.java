package org.exdate.cli.command;

import picocli.CommandLine.Command;

@Command(
    name = "notice",
    header = "Show what Exdate reads from notices.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {NoticeShowCommand.class, NoticeListCommand.class},
    footer = "%nExample:%n  exdate notice list")
final class NoticeCommand {}
