package org.exdate.store.index;

import java.time.LocalDate;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.RunRef;

/**
 * A recorded run, as the database indexes it.
 *
 * @param folderState as in the {@code Manifest}
 * @param notices as in the {@code Manifest}
 */
public record RecordedRun(RunRef ref, String folderState, String notices, Totals totals) {

  public String id() {
    return ref.id();
  }

  public LocalDate date() {
    return totals.date();
  }
}
