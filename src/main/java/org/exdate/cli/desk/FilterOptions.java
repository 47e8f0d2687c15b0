package org.exdate.cli.desk;

import java.time.LocalDate;
import java.util.List;
import org.exdate.app.review.BreakSelection;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Cause;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The filters that all commands on many breaks share. */
final class FilterOptions {
  @Option(
      names = "--date",
      paramLabel = "D",
      description = "Those of this day. Default: the last day run.")
  @Nullable LocalDate date;

  @Option(
      names = {"--min-age", "--age"},
      paramLabel = "DAYS",
      description = "At least this many business days old.")
  int minAge;

  @Option(
      names = "--account",
      paramLabel = "ACCOUNT",
      description = "In this account, at the clearer or the broker.")
  @Nullable String account;

  @Option(
      names = "--cause",
      paramLabel = "CAUSE",
      description = "With this cause, such as QUANTITY.")
  @Nullable Cause cause;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "In an account that this named source holds.")
  @Nullable String source;

  @Option(
      names = "--notice",
      paramLabel = "NUMBER",
      description = "Explained or adjusted by this notice.")
  @Nullable String notice;

  BreakFilter filter(@Nullable String owner, @Nullable BreakStatus status) {
    return new BreakFilter(minAge, owner, account, cause, status, source, notice);
  }

  /** Ids or filters. Neither is refused, so that a slip cannot touch every break. */
  BreakSelection selection(List<String> ids, @Nullable String owner, @Nullable BreakStatus status) {
    BreakFilter filter = filter(owner, status);
    boolean filtered = date != null || !filter.equals(BreakFilter.ALL);
    if (filtered != ids.isEmpty()) {
      throw new WrongUseException(
          filtered
              ? "give ids or filters, not both"
              : "name the exceptions: give their ids, or a filter such as --source, --notice or --date");
    }
    return filtered ? new BreakSelection.Matching(date, filter) : new BreakSelection.Ids(ids);
  }
}
