package org.exdate.cli.desk;

import java.io.IOException;
import java.nio.file.Path;
import org.exdate.app.review.BreakReviewService;
import org.exdate.cli.context.ByOption;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.support.text.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Take in the owners, statuses and notes typed into a workbook.",
    description =
        "Only cells that differ from what Exdate wrote count. If one is wrong, nothing is taken in.",
    footer = "%nExample:%n  exdate breaks import ~/mail/exceptions.xlsx")
final class BreaksImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "WORKBOOK",
      description = "An exceptions.xlsx of this home, or a copy of one.")
  Path workbook = Path.of("");

  @Mixin ByOption by = new ByOption();

  @Override
  public Integer call() throws IOException {
    CommandContext.readable(workbook);
    BreakReviewService review = exdate().review();
    int count = review.takeIn(workbook, by.name);
    out()
        .println(
            count == 0
                ? "Nothing new in " + workbook + "."
                : "Took in notes on "
                    + EnglishText.count(count, "exception")
                    + " from "
                    + workbook
                    + ".");
    return Exit.FINISHED;
  }
}
