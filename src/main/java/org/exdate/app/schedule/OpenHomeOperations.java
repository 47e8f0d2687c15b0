package org.exdate.app.schedule;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.exdate.app.OpenHome;
import org.exdate.app.audit.AuditResult;
import org.exdate.app.audit.Period;
import org.exdate.app.input.Backlog;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.run.DayResult;
import org.exdate.report.audit.AuditReport;
import org.exdate.support.error.Failures;

/** Does the same work on an open home as the commands {@code run} and {@code audit}. */
record OpenHomeOperations(OpenHome home, SchedulerLog log) implements HomeOperations {
  static Opener opener(HomeOpener homeOpener, SchedulerLog log) {
    return () -> {
      try {
        return homeOpener.tryOpen().map(home -> new OpenHomeOperations(home, log));
      } catch (IOException e) {
        throw Failures.forUser(e);
      }
    };
  }

  @Override
  public List<LocalDate> pendingDays() {
    try {
      Backlog backlog = home.backlog(InputOverrides.OF_THE_HOME);
      for (LocalDate day : backlog.signedButChanged()) {
        log.note(
            "signed " + day,
            day
                + " is signed off and was left alone, though its files or notices have changed, or a notice is now read differently");
      }
      return backlog.due();
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  @Override
  public Reconciled reconcile(LocalDate day) {
    DayResult result = home.reconcile(day, InputOverrides.OF_THE_HOME);
    return new Reconciled(result.totals(), result.workbook());
  }

  @Override
  public Optional<LocalDate> outdatedBy(LocalDate day) {
    try {
      return home.outdatedBy(day);
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  @Override
  public Audited audit(Period quarter, boolean currentNotices) {
    try {
      AuditResult result = home.audit(quarter, currentNotices);
      return new Audited(
          result.days().stream().map(AuditReport.Day::result).toList(),
          result.days().stream().filter(day -> !day.laterRun().isEmpty()).count(),
          result.workbook());
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  @Override
  public void close() {
    try {
      home.close();
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }
}
