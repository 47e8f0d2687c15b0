package org.exdate.cli.desk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import org.exdate.app.review.SignOffService;
import org.exdate.cli.context.ByOption;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.domain.result.Totals;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "signoff",
    header = "Record who reviewed a day's result.",
    description =
        "It covers every position and exception. A bare run then leaves the day alone, and an audit reruns the signed run.",
    footer =
        "%nExample:%n  exdate signoff --date 2021-02-16 --comment \"Two breaks with the broker\"")
public final class SignoffCommand extends Subcommand {
  @Option(
      names = "--date",
      paramLabel = "D",
      required = true,
      description = "The day that was reviewed.")
  @Nullable LocalDate date;

  @Option(names = "--comment", paramLabel = "TEXT", description = "Kept with the sign-off.")
  String comment = "";

  @Option(
      names = "--digest",
      paramLabel = "HEX",
      description = "Refuse unless the digest of the exceptions starts so.")
  String digest = "";

  @Option(
      names = "--run",
      paramLabel = "ID",
      description =
          "Refuse if any position or exception has changed since this run, as the reviewed workbook names it.")
  String reviewedRun = "";

  @Mixin ByOption by = new ByOption();

  @Override
  public Integer call() throws IOException {
    Home home = exdate().homeWithHistory();
    SignOffService.SignedRun run =
        new SignOffService(
                home, exdate().settingsWithLog(home), CommandContext.CLOCK, exdate().listener())
            .signOff(
                requireNonNull(date),
                new SignOffService.Reviewed(digest, reviewedRun),
                by.actor(),
                comment);
    Totals totals = run.totals();
    out()
        .println(
            by.name
                + " signed off "
                + date
                + ": run "
                + run.id()
                + ", "
                + (totals.complete() ? "complete" : "INCOMPLETE")
                + ", "
                + EnglishText.count(totals.exceptions(), "exception")
                + ", digest "
                + totals.digest()
                + ".");
    return Exit.FINISHED;
  }
}
