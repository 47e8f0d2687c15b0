package org.exdate.schedule;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.exdate.job.AuditResult;
import org.exdate.job.Backlog;
import org.exdate.job.DayResult;
import org.exdate.job.Desk;
import org.exdate.job.Period;
import org.exdate.job.Places;
import org.exdate.problem.Failures;
import org.exdate.report.AuditReport;

/** The books of a real home: the same work as the commands {@code run} and {@code audit}. */
record DeskBooks(Desk desk, Console console) implements Books {
  static Opener opener(Desks desks, Console console) {
    return () -> {
      try {
        return desks.tryOpen().map(desk -> new DeskBooks(desk, console));
      } catch (IOException e) {
        throw Failures.forUser(e);
      }
    };
  }

  @Override
  public List<LocalDate> pendingDays() {
    try {
      Backlog backlog = desk.backlog(Places.OF_THE_HOME);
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
    DayResult result = desk.reconcile(day, Places.OF_THE_HOME);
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
