package org.exdate.cli.desk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.exdate.app.review.BreakHistory;
import org.exdate.cli.context.ByOption;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "approve",
    header = "Approve acceptances that another person proposed.",
    description = "Name them by their ids, or by filters. All are approved, or none.",
    footer = "%nExample:%n  exdate breaks approve ID --by checker")
final class BreaksApproveCommand extends Subcommand {
  @Parameters(paramLabel = "ID", arity = "0..*", description = "As in \"exdate waiting\".")
  List<String> ids = new ArrayList<>();

  @Option(names = "--text", paramLabel = "TEXT", description = "Added to the earlier notes.")
  String text = "";

  @Mixin FilterOptions filters = new FilterOptions();

  @Option(
      names = "--with-owner",
      paramLabel = "NAME",
      description = "Those that have this owner; \"\" for none.")
  @Nullable String withOwner;

  @Mixin ByOption by = new ByOption();

  @Override
  public Integer call() throws IOException {
    List<BreakHistory> approved =
        exdate().review().approve(filters.selection(ids, withOwner, null), text, by.actor(), null);
    ProposalTable.print(approved, out());
    out()
        .println(
            "Approved. "
                + EnglishText.count(approved.size(), "exception")
                + (approved.size() == 1 ? " is" : " are")
                + " accepted.");
    return Exit.FINISHED;
  }
}
