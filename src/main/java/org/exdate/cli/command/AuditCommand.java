package org.exdate.cli.command;

import java.io.IOException;
import java.util.Optional;
import org.exdate.app.OpenHome;
import org.exdate.app.audit.AuditResult;
import org.exdate.app.audit.Period;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.DayRange;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.LogFile;
import org.exdate.cli.context.Subcommand;
import org.exdate.report.audit.AuditReport;
import org.exdate.report.audit.AuditReport.Result;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    header = "Rerun a quarter from the archive, and write the evidence for a review.",
    description =
        "Each day's signed run, or else its last, is done again with the terms and settings of that time, to see whether the same positions agree and differ. No day's output and no exception changes.",
    footer = "%nExample:%n  exdate audit --quarter 2021-Q1")
final class AuditCommand extends Subcommand {
  private static final int MOST_YEARS = 30;

  @Option(names = "--quarter", paramLabel = "YYYY-Qn", description = "Such as 2021-Q1.")
  @Nullable String quarter;

  @Mixin DayRange range = new DayRange();

  @Option(
      names = "--current-notices",
      description = "Use the notices now in input/memos/, to show what they would have changed.")
  boolean currentNotices;

  @Override
  public Integer call() throws IOException {
    Period period = period();
    Home home = exdate().home();
    Settings settings = Settings.load(home);
    LogFile.start(home);
    PoiPreloader.start();
    try (OpenHome openHome =
        OpenHome.openForAudit(home, settings, CommandContext.CLOCK, exdate().listener())) {
      AuditResult result = openHome.audit(period, currentNotices);
      print(result);
      return result.isClean() ? Exit.FINISHED : Exit.FOUND;
    }
  }

  private void print(AuditResult result) {
    out()
        .println(
            result.period().name()
                + ": "
                + EnglishText.count(result.count(Result.REPRODUCED), "day")
                + " reproduced, "
                + result.count(Result.DIFFERS)
                + " different, "
                + result.count(Result.ARCHIVE_DAMAGED)
                + " damaged; "
                + EnglishText.count(result.count(Result.NOT_RUN), "business day")
                + " without a run.");
    if (result.journalDamage().isPresent()) {
      out().println("  No run can be vouched for: " + result.journalDamage().get());
    } else {
      for (AuditReport.Day day : result.days()) {
        if (day.needsALook() && day.result() != Result.NOT_RUN) {
          out().println("  " + day.date() + " " + day.result() + ": " + day.detail());
        }
      }
    }
    out().println("  Evidence: " + Home.shown(result.workbook()));
  }

  private Period period() {
    Optional<Period> days = range.period();
    if ((quarter == null) == days.isEmpty()) {
      throw new WrongUseException("give --quarter, or --from and --to");
    }
    if (days.isPresent() && days.get().first().plusYears(MOST_YEARS).isBefore(days.get().last())) {
      throw new WrongUseException(
          "--from and --to: an audit covers at most " + MOST_YEARS + " years");
    }
    try {
      return quarter == null ? days.get() : Period.quarter(quarter);
    } catch (IllegalArgumentException e) {
      throw new WrongUseException("--quarter: " + e.getMessage(), e);
    }
  }
}
