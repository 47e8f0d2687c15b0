package org.exdate.domain.result;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.exdate.support.error.Problem;

/**
 * How a file, or a slice of it, was read.
 *
 * @param format such as "CSV" or "FIXML position report"
 * @param choices the encoding, columns and styles that it chose, a line each, for a person to
 *     confirm
 * @param passedOver lines that are known to be no position, each with why; the first thousand
 * @param rows position rows met, counted apart from the sink so that a run can prove rows =
 *     accepted + rejected
 * @param fileDates dates that the file states for itself outside its rows (a title, a header
 *     record), even if it has no rows
 * @param warnings what is suspect about the file without stopping the run
 */
public record ReadSummary(
    String format,
    List<String> choices,
    List<PassedOver> passedOver,
    long rows,
    Set<LocalDate> fileDates,
    List<Problem> warnings) {
  public static final int MOST_LISTED = 1000;

  public record PassedOver(long line, String why) {}

  /** Whether more lines may have been passed over than are listed. */
  public boolean isPassedOverCut() {
    return passedOver.size() >= MOST_LISTED;
  }
}
