package org.exdate.store;

import java.time.Instant;
import java.time.LocalDate;
import org.exdate.report.Totals;

/**
 * A recorded run, as the database indexes it.
 *
 * @param folderState as in the {@link Manifest}
 * @param notices as in the {@link Manifest}
 */
public record Run(
    RunRef ref,
    Instant at,
    String by,
    String version,
    String folderState,
    String notices,
    Totals totals) {
  public String id() {
    return ref.id();
  }

  public LocalDate date() {
    return totals.date();
  }
}
