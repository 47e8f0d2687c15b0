package org.exdate.app.schedule;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exdate.app.audit.Period;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditReport;

/**
 * What the scheduler does to an open home. The home's lock and database are held until this is
 * closed.
 */
interface HomeOperations extends AutoCloseable {
  /** Opens the home, unless another command holds its lock. */
  @FunctionalInterface
  interface Opener {
    Optional<HomeOperations> tryOpen();
  }

  record Reconciled(Totals totals, Path workbook) {}

  record Audited(List<AuditReport.Result> days, long runAgainSinceSigned, Path workbook) {
    int count(AuditReport.Result result) {
      return Collections.frequency(days, result);
    }
  }

  /** The unsigned days that are new or have changed, oldest first. */
  List<LocalDate> pendingDays();

  Reconciled reconcile(LocalDate day);

  /** The later day that is due because this one was just run, if any. */
  Optional<LocalDate> outdatedBy(LocalDate day);

  Audited audit(Period quarter, boolean currentNotices);

  @Override
  void close();
}
