package org.exdate.cli.desk;

import java.io.IOException;
import java.util.Objects;
import org.exdate.app.review.BreakHistory;
import org.exdate.app.review.BreakReviewService;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.decision.DecisionKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    header = "Show one exception, and all that was said about it.",
    footer = "%nExample:%n  exdate breaks show ID")
final class BreaksShowCommand extends Subcommand {
  @Parameters(paramLabel = "ID", description = "As in the workbook, or in \"exdate breaks list\".")
  String id = "";

  @Override
  public Integer call() throws IOException {
    BreakReviewService review = exdate().review();
    BreakHistory history = review.history(id);
    out().println(standing(history));
    if (!history.notes().isEmpty()) {
      var table = new TextTable("WHEN", "BY", "VIA", "OWNER", "STATUS", "NOTE");
      history
          .notes()
          .forEach(
              remark ->
                  table.add(
                      remark.at().toString(),
                      remark.actor().name(),
                      remark.actor().via().toString(),
                      Objects.toString(remark.note().owner(), ""),
                      remark.kind() == DecisionKind.APPROVED
                          ? "approved"
                          : Objects.toString(remark.note().status(), ""),
                      Objects.toString(remark.note().text(), "")));
      table.print(out());
    }
    return Exit.FINISHED;
  }

  private static String standing(BreakHistory history) {
    LastOccurrence last = history.last();
    if (last == null) {
      return history.id() + " went away when its day was run again.";
    }
    Break found = last.tracked().found();
    return "%s %s, first seen on %s, last on %s: %s%n%s%nFix: %s"
        .formatted(
            history.id(),
            found.cause(),
            last.tracked().firstSeen(),
            last.day(),
            history.review().status(),
            TextTable.plain(found.explanation()),
            TextTable.plain(found.fix()));
  }
}
