package org.exdate.cli.desk;

import java.io.IOException;
import org.exdate.app.review.NoticeApprovalService;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.ByOption;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.decision.Actor;
import org.exdate.support.io.Home;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "approve",
    header = "Approve the terms of a YAML notice.",
    description =
        "Under four-eyes it applies once two people have approved it. An approval holds until the file changes.",
    footer = "%nExample:%n  exdate notice approve 70001 --by checker")
public final class NoticeApproveCommand extends Subcommand {
  @Parameters(paramLabel = "NUMBER", description = "The notice's number, or its file's name.")
  String number = "";

  @Option(
      names = "--sha256",
      paramLabel = "HEX",
      description = "Refuse unless the file's SHA-256 starts so, as \"exdate waiting\" shows it.")
  String sha256 = "";

  @Option(names = "--text", paramLabel = "TEXT", description = "Kept with the approval.")
  String text = "";

  @Mixin ByOption by = new ByOption();

  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    Settings settings = Settings.load(home);
    NoticeApprovalService.NoticeStanding now =
        new NoticeApprovalService(home, settings, CommandContext.CLOCK)
            .approve(number, sha256, by.actor(), text);
    out()
        .println(
            TextTable.plain(
                "%s (%s, SHA-256 %s) is approved by %s. %s"
                    .formatted(
                        now.notice().number(),
                        now.notice().file(),
                        now.sha256().substring(0, 12),
                        Actor.names(now.approvers()),
                        !settings.controls().fourEyes()
                            ? "Four-eyes is off, so it needs no approval."
                            : now.isApproved()
                                ? "The next run takes it up."
                                : "It needs a second person.")));
    return Exit.FINISHED;
  }
}
