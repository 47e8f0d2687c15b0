package org.exdate.app.task;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.exdate.app.OpenHome;
import org.exdate.app.audit.AuditResult;
import org.exdate.app.audit.Period;
import org.exdate.app.input.Backlog;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.month.MonthReportService;
import org.exdate.app.run.DayResult;
import org.exdate.app.settings.Settings;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditReport;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.error.HomeBusyException;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/**
 * Runs days, audits and reports on a thread of their own, one task at a time, as the commands
 * would.
 */
public final class BackgroundTasks {
  private static final Logger LOG = Logger.getLogger(BackgroundTasks.class.getName());

  private final Home home;
  private final Clock clock;
  private @Nullable BackgroundTask last;

  private interface Work {
    void doIn(BackgroundTask task) throws IOException;
  }

  public BackgroundTasks(Home home, Clock clock) {
    this.home = home;
    this.clock = clock;
  }

  /** The task under way, or else the last one. */
  public synchronized Optional<BackgroundTask> last() {
    return Optional.ofNullable(last);
  }

  /** Runs one day, again if need be; without one, every unsigned day that is new or changed. */
  public void run(@Nullable LocalDate day, Actor by) {
    start(
        day == null ? "Run of the days that are due" : "Run of " + day,
        by,
        task -> {
          try (OpenHome open = OpenHome.open(home, Settings.load(home), clock, task)) {
            List<LocalDate> days = day == null ? due(open, task) : List.of(day);
            days.forEach(one -> reconcile(open, one, by, task));
          }
        });
  }

  public void audit(Period period, Actor by) {
    start(
        "Audit of " + period.name(),
        by,
        task -> {
          try (OpenHome open = OpenHome.openForAudit(home, Settings.load(home), clock, task)) {
            report(open.audit(period, false), task);
          }
        });
  }

  public void monthReport(YearMonth month, Actor by) {
    start(
        "Report of " + month,
        by,
        task -> {
          var reports = new MonthReportService(home, Settings.load(home));
          task.progress("Following the exceptions through each day");
          task.found(
              null, "Written to " + home.name(reports.publish(reports.report(month))) + ".", true);
        });
  }

  private static List<LocalDate> due(OpenHome open, BackgroundTask task) throws IOException {
    Backlog backlog = open.backlog(InputOverrides.OF_THE_HOME);
    for (LocalDate day : backlog.signedButChanged()) {
      task.found(
          day,
          "Signed off and left alone, though its files or notices have changed, or a notice is now read differently. Run it by its date.",
          false);
    }
    for (LocalDate day : backlog.incomplete()) {
      task.found(day, "Unchanged, and still incomplete.", false);
    }
    backlog
        .onOldSettings()
        .ifPresent(
            day ->
                task.found(
                    day,
                    "The settings or dividends have changed since it was run. Run it by its date to apply them.",
                    false));
    if (backlog.due().isEmpty()) {
      task.found(null, "Nothing to do: no unsigned day is new or changed.", true);
    }
    return backlog.due();
  }

  /** A day that cannot be finished does not hold up the days after it. */
  private static void reconcile(OpenHome open, LocalDate day, Actor by, BackgroundTask task) {
    try {
      DayResult result = open.reconcile(day, InputOverrides.OF_THE_HOME, null, by);
      Totals totals = result.totals();
      task.found(
          day,
          (totals.complete() ? "Complete. " : "Incomplete. ")
              + EnglishText.count(totals.matched(), "position")
              + " matched, "
              + EnglishText.count(totals.exceptions(), "exception")
              + "."
              + (result.lapsed() ? " The sign-off no longer covers this result." : ""),
          totals.complete() && !result.lapsed());
    } catch (CannotFinishException e) {
      task.found(day, "Not reconciled: " + e.getMessage(), false);
    }
  }

  private static void report(AuditResult result, BackgroundTask task) {
    task.found(
        null,
        EnglishText.count(result.count(AuditReport.Result.REPRODUCED), "day")
            + " reproduced, "
            + result.count(AuditReport.Result.DIFFERS)
            + " different, "
            + result.count(AuditReport.Result.ARCHIVE_DAMAGED)
            + " damaged; "
            + EnglishText.count(result.count(AuditReport.Result.NOT_RUN), "business day")
            + " without a run.",
        result.isClean());
    result
        .journalDamage()
        .ifPresent(damage -> task.found(null, "No run can be vouched for: " + damage, false));
    for (AuditReport.Day day : result.days()) {
      if (day.result() == AuditReport.Result.DIFFERS
          || day.result() == AuditReport.Result.ARCHIVE_DAMAGED) {
        task.found(day.date(), EnglishText.of(day.result()) + ": " + day.detail(), false);
      }
    }
  }

  private synchronized void start(String title, Actor by, Work work) {
    if (last != null && last.running()) {
      throw new HomeBusyException(
          last.by()
              + " has started other work ("
              + last.title()
              + "); try again when it has finished");
    }
    var task = new BackgroundTask(title, by.name(), clock.instant());
    last = task;
    LOG.info(() -> title + ", started by " + by.name());
    var thread = new Thread(() -> perform(work, task), "background-task");
    thread.setDaemon(true);
    thread.start();
  }

  private static void perform(Work work, BackgroundTask task) {
    try {
      work.doIn(task);
    } catch (IOException | RuntimeException | Error failure) {
      LOG.log(Level.SEVERE, task.title() + " failed", failure);
      task.found(null, "Not finished: " + Failures.describe(failure), false);
    } finally {
      task.finish();
    }
  }
}
