package org.exdate.support.error;

/**
 * Something a person should look at, which did not stop the run.
 *
 * @param line 0 where the problem is the whole file's
 * @param blocking whether it makes the run incomplete; otherwise it only warns
 */
public record Problem(Kind kind, String file, long line, String message, boolean blocking) {
  public enum Kind {
    REJECTED_ROW,
    NOTICE_REVIEW,
    DUPLICATE_FILE,
    SUSPECT_FILE,
    PENDING_SHARES,
    MISSING_SOURCE,
    NO_CALENDAR
  }

  public static Problem rejectedRow(SourceLine source, String message) {
    return new Problem(Kind.REJECTED_ROW, source.file(), source.line(), message, true);
  }

  public static Problem warning(Kind kind, String file, long line, String message) {
    return new Problem(kind, file, line, message, false);
  }

  @Override
  public String toString() {
    return (line > 0 ? file + ":" + line : file) + ": " + message;
  }
}
