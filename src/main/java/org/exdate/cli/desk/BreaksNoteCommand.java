package org.exdate.cli.desk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.exdate.app.review.BreakHistory;
import org.exdate.app.review.BreakSelection;
import org.exdate.app.review.NoteRequest;
import org.exdate.cli.context.ByOption;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "note",
    header = "Give exceptions an owner, a status or a note.",
    description = "Name them by their ids, or by filters. All are noted, or none.",
    footer =
        "%nExamples:%n  exdate breaks note ID --owner desk-2 --text \"Asked the broker\"%n  exdate breaks note --notice 48289 --status investigating")
final class BreaksNoteCommand extends Subcommand {
  @Parameters(
      paramLabel = "ID",
      arity = "0..*",
      description = "As in the workbook, or in \"exdate breaks list\".")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--owner",
      paramLabel = "NAME",
      description = "Who follows it up; \"\" for nobody.")
  @Nullable String owner;

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      description = "open, investigating, proposed or accepted.")
  @Nullable BreakStatus status;

  @Option(names = "--text", paramLabel = "TEXT", description = "Added to the earlier notes.")
  @Nullable String text;

  @Mixin FilterOptions filters = new FilterOptions();

  @Option(
      names = "--with-owner",
      paramLabel = "NAME",
      description = "Those that have this owner now; \"\" for none.")
  @Nullable String withOwner;

  @Option(
      names = "--with-status",
      paramLabel = "STATUS",
      description = "Those that have this status now.")
  @Nullable BreakStatus withStatus;

  @Mixin ByOption by = new ByOption();

  @Override
  public Integer call() throws IOException {
    BreakSelection selection = filters.selection(ids, withOwner, withStatus);
    if (owner == null && status == null && (text == null || text.isBlank())) {
      throw new WrongUseException(
          "nothing to note"
              + (ids.size() == 1 ? " on " + ids.get(0) : "")
              + ": give --owner, --status or --text");
    }
    List<BreakHistory> noted =
        exdate().review().note(selection, new NoteRequest(owner, status, text), by.actor(), null);
    BreakHistory first = noted.get(0);
    ReviewState now = first.review();
    out()
        .println(
            TextTable.plain(
                noted.size() > 1
                    ? "Noted on " + EnglishText.count(noted.size(), "exception") + "."
                    : "Noted. "
                        + first.id()
                        + " is "
                        + now.status()
                        + (now.owner().isEmpty() ? "" : ", with " + now.owner())
                        + "."));
    if (status != null && now.status() == BreakStatus.PROPOSED) {
      out()
          .println(
              "The acceptance is proposed until another person gives \"exdate breaks approve\".");
    }
    return Exit.FINISHED;
  }
}
