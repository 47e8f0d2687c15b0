package org.exdate.app.browse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.Totals;
import org.exdate.domain.source.SourceStatus;

/**
 * A day as its last run left it.
 *
 * @param files those of the day's own folder
 */
public record RunDay(
    String run,
    Instant at,
    String by,
    Totals totals,
    DaySignOffs signOffs,
    List<SourceStatus> sources,
    List<DayFile> files,
    List<NoticeOfDay> notices) {

  /** A notice that the run applied, or that needed review. */
  public record NoticeOfDay(String number, String status, String subject, long adjustedRows) {}

  public LocalDate date() {
    return totals.date();
  }
}
