package org.exdate.cli;

import java.io.IOException;
import java.util.Optional;
import org.exdate.job.AuditResult;
import org.exdate.job.Desk;
import org.exdate.job.Period;
import org.exdate.problem.WrongUseException;
import org.exdate.report.AuditReport;
import org.exdate.store.Archive;
import org.exdate.store.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    header = "Rerun a quarter from the archive, and write the evidence for a review.",
    description =
        "Each day's signed run, or else its last, is done again with the notices and settings of that time. No day's output and no exception changes.",
    footer = "%nExample:%n  exdate audit --quarter 2021-Q1")
final class AuditCommand extends Subcommand {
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
    Optional<String> damage = new Verifier(new Archive(exdate().home())).journalDamage();
    if (damage.isPresent()) {
      out().println("The archive is damaged, so its runs cannot be vouched for: " + damage.get());
      return Exit.FOUND;
    }
    WarmUp.start();
    try (Desk desk = exdate().openDesk()) {
      AuditResult result = desk.audit(period, currentNotices);
      out()
          .println(
              period.name()
                  + ": "
                  + Words.count(result.count(AuditReport.Result.REPRODUCED), "day")
                  + " reproduced, "
                  + result.count(AuditReport.Result.DIFFERS)
                  + " different, "
                  + result.count(AuditReport.Result.ARCHIVE_DAMAGED)
                  + " damaged; "
                  + Words.count(result.count(AuditReport.Result.NOT_RUN), "business day")
                  + " without a run.");
      result.days().stream()
          .filter(
              day ->
                  day.result() == AuditReport.Result.DIFFERS
                      || day.result() == AuditReport.Result.ARCHIVE_DAMAGED)
          .forEach(
              day ->
                  out()
                      .println(
                          "  "
                              + day.date()
                              + " "
                              + day.result()
                              + (day.detail().isEmpty() ? "" : ": " + day.detail())));
      out().println("  Evidence: " + ExdateCommand.shown(result.workbook()));
      return result.isClean() ? Exit.FINISHED : Exit.FOUND;
    }
  }

  private Period period() {
    Optional<Period> days = range.period();
    if ((quarter == null) == days.isEmpty()) {
      throw new WrongUseException("give --quarter, or --from and --to");
    }
    try {
      return quarter == null ? days.get() : Period.quarter(quarter);
    } catch (IllegalArgumentException e) {
      throw new WrongUseException("--quarter: " + e.getMessage(), e);
    }
  }
}
