package org.exdate.domain.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The figures of summary.json.
 *
 * @param brokerRows position rows read from broker files, rejected ones too
 * @param activityRows the same, from activity files
 * @param adjustedRows input rows that at least one notice was applied to
 * @param expiredRows broker rows that dropped out because they expired since their file's date
 * @param matched positions that agree
 * @param withinTolerance those of them that differ within a tolerance; null for none
 * @param digest covers causes, contracts and quantities, of the exceptions alone
 * @param positions covers every netted position of both sides, in whatever order or file; null in a
 *     run of the first release
 */
public record Totals(
    LocalDate date,
    boolean complete,
    long brokerRows,
    long clearingRows,
    long activityRows,
    long rejectedRows,
    long adjustedRows,
    long expiredRows,
    long matched,
    long exceptions,
    String digest,
    @Nullable String positions,
    @Nullable Long withinTolerance) {
  /** Without a digest of the positions. */
  public Totals(
      LocalDate date,
      boolean complete,
      long brokerRows,
      long clearingRows,
      long activityRows,
      long rejectedRows,
      long adjustedRows,
      long expiredRows,
      long matched,
      long exceptions,
      String digest) {
    this(
        date,
        complete,
        brokerRows,
        clearingRows,
        activityRows,
        rejectedRows,
        adjustedRows,
        expiredRows,
        matched,
        exceptions,
        digest,
        null,
        null);
  }

  /** {@code complete, matched 12, exceptions 3} */
  public String inShort() {
    return status() + ", matched " + matched + ", exceptions " + exceptions;
  }

  public String status() {
    return complete ? "complete" : "incomplete";
  }
}
