package org.exdate.cli.command;

import org.exdate.cli.desk.NoticeApproveCommand;
import picocli.CommandLine.Command;

@Command(
    name = "notice",
    header = "Show what Exdate reads from notices, and approve typed ones.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {NoticeShowCommand.class, NoticeListCommand.class, NoticeApproveCommand.class},
    footer = "%nExample:%n  exdate notice list")
final class NoticeCommand {}
