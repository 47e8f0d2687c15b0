package org.exdate.schedule;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exdate.job.Period;
import org.exdate.report.AuditReport;
import org.exdate.report.Totals;

/** What the scheduler needs of a home that it holds: its lock and its database. */
interface Books extends AutoCloseable {
  /** Opens the books, unless another command holds them. */
  @FunctionalInterface
  interface Opener {
    Optional<Books> tryOpen();
  }

  record Reconciled(Totals totals, Path workbook) {}

  record Audited(List<AuditReport.Result> days, Path workbook) {
    int count(AuditReport.Result result) {
      return Collections.frequency(days, result);
    }
  }

  /** The unsigned days that are new or have changed, oldest first. */
  List<LocalDate> pendingDays();

  Reconciled reconcile(LocalDate day);

  Audited audit(Period quarter, boolean currentNotices);

  @Override
  void close();
}
