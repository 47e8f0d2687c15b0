package org.exdate.cli.desk;

import java.io.IOException;
import org.exdate.app.review.BreakReviewService;
import org.exdate.cli.context.ByOption;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "note",
    header = "Give an exception an owner, a status or a note.",
    footer = "%nExample:%n  exdate breaks note ID --owner desk-2 --text \"Asked the broker\"")
final class BreaksNoteCommand extends Subcommand {
  @Parameters(paramLabel = "ID", description = "As in the workbook, or in \"exdate breaks list\".")
  String id = "";

  @Option(
      names = "--owner",
      paramLabel = "NAME",
      description = "Who follows it up; \"\" for nobody.")
  @Nullable String owner;

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      description = "open, investigating or accepted.")
  @Nullable BreakStatus status;

  @Option(names = "--text", paramLabel = "TEXT", description = "Added to the earlier notes.")
  @Nullable String text;

  @Mixin ByOption by = new ByOption();

  @Override
  public Integer call() throws IOException {
    if (owner == null && status == null && (text == null || text.isBlank())) {
      throw new WrongUseException(
          "nothing to note on " + id + ": give --owner, --status or --text");
    }
    BreakReviewService review = exdate().review();
    ReviewState now = review.note(id, owner, status, text, by.actor()).review();
    out()
        .println(
            TextTable.plain(
                "Noted. "
                    + id
                    + " is "
                    + now.status()
                    + (now.owner().isEmpty() ? "" : ", with " + now.owner())
                    + "."));
    return Exit.FINISHED;
  }
}
