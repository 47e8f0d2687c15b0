package org.exdate.app.schedule;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.exdate.app.OpenHome;
import org.exdate.app.audit.AuditResult;
import org.exdate.app.audit.Period;
import org.exdate.app.input.Backlog;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.run.DayResult;
import org.exdate.report.audit.AuditReport;
import org.exdate.support.error.Failures;

/** The books of a real home: the same work as the commands {@code run} and {@code audit}. */
record OpenHomeOperations(OpenHome desk, SchedulerLog console) implements HomeOperations {
  static Opener opener(HomeOpener desks, SchedulerLog console) {
    return () -> {
      try {
        return desks.tryOpen().map(desk -> new OpenHomeOperations(desk, console));
      } catch (IOException e) {
        throw Failures.forUser(e);
      }
    };
  }

  @Override
  public List<LocalDate> pendingDays() {
    try {
      Backlog backlog = desk.backlog(InputOverrides.OF_THE_HOME);
      for (LocalDate day : backlog.signedButChanged()) {
        console.note(
            "signed " + day,
            day + " is signed off and was left alone, though its files or notices have changed");
      }
      return backlog.due();
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  @Override
  public Reconciled reconcile(LocalDate day) {
    DayResult result = desk.reconcile(day, InputOverrides.OF_THE_HOME);
    return new Reconciled(result.totals(), result.workbook());
  }

  @Override
  public Audited audit(Period quarter, boolean currentNotices) {
    try {
      AuditResult result = desk.audit(quarter, currentNotices);
      return new Audited(
          result.days().stream().map(AuditReport.Day::result).toList(), result.workbook());
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  @Override
  public void close() {
    try {
      desk.close();
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }
}
