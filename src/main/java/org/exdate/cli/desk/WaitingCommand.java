package org.exdate.cli.desk;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.app.review.ApprovalQueue;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.decision.Actor;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "waiting",
    header = "List what waits for an approval or a sign-off.",
    footer = "%nExample:%n  exdate waiting --for checker")
public final class WaitingCommand extends Subcommand {
  private static final int SHOWN_DAYS = 10;

  @Option(
      names = "--for",
      paramLabel = "NAME",
      description = "Leave out what this person may not approve.")
  @Nullable String person;

  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    ApprovalQueue queue =
        ApprovalQueue.of(
            home, Settings.load(home), person == null ? null : Actor.byCommand(person));
    if (!queue.notices().isEmpty()) {
      out().println("Typed notices, for \"exdate notice approve\":");
      var table = new TextTable("NOTICE", "FILE", "SHA-256", "APPROVED BY");
      queue
          .notices()
          .forEach(
              one ->
                  table.add(
                      one.notice().number(),
                      one.notice().file(),
                      one.sha256().substring(0, 12),
                      one.approvers().isEmpty() ? "nobody yet" : Actor.names(one.approvers())));
      table.print(out());
      out().println();
    }
    if (!queue.proposals().isEmpty()) {
      out().println("Proposed acceptances, for \"exdate breaks approve\":");
      ProposalTable.print(queue.proposals(), out());
      out().println();
    }
    if (queue.notices().isEmpty() && queue.proposals().isEmpty()) {
      out().println("Nothing waits for an approval.");
    }
    List<LocalDate> days = queue.unsigned();
    out()
        .println(
            days.isEmpty()
                ? "No day waits for a sign-off."
                : "Not signed: "
                    + days.stream()
                        .limit(SHOWN_DAYS)
                        .map(LocalDate::toString)
                        .collect(Collectors.joining(", "))
                    + (days.size() > SHOWN_DAYS
                        ? " and " + (days.size() - SHOWN_DAYS) + " earlier"
                        : "")
                    + ".");
    return Exit.FINISHED;
  }
}
