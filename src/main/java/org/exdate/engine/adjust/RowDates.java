package org.exdate.engine.adjust;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.feed.source.AdjustmentTiming;
import org.jspecify.annotations.Nullable;

/**
 * The dates that decide what happens to the rows of one broker or activity file on one day. It
 * serves one thread.
 */
public final class RowDates {
  private final LocalDate day;
  private final Calendars calendars;
  private final FileRole role;
  private final AdjustmentTiming adjusts;
  private final Map<Venue, LocalDate> daysBefore = new HashMap<>();

  public RowDates(LocalDate day, Calendars calendars, FileRole role, AdjustmentTiming adjusts) {
    this.day = day;
    this.calendars = calendars;
    this.role = role;
    this.adjusts = adjusts;
  }

  /** Why the row has no terms date that can be used, if so. */
  public Optional<String> fault(Position row) {
    if (role == FileRole.ACTIVITY) {
      return afterTheDay("trade_date", row.tradeDate());
    }
    if (adjusts != AdjustmentTiming.NEVER) {
      return Optional.empty();
    }
    return row.opened() == null
        ? Optional.of("no opened date, which a source with \"adjusts: never\" needs")
        : afterTheDay("opened", row.opened());
  }

  /** The last day whose adjustments a row without a fault already reflects. */
  public LocalDate termsDate(Position row) {
    if (role == FileRole.ACTIVITY) {
      return requireNonNullElse(row.tradeDate(), day);
    }
    LocalDate asOf = row.asOf();
    return switch (adjusts) {
      case NEVER -> requireNonNull(row.opened());
      case NEXT_DAY ->
          asOf == null ? dayBefore(row.venue()) : calendars.of(row.venue()).previous(asOf);
      case SAME_DAY -> fileDate(row);
    };
  }

  /**
   * Whether a contract ran out between the row's file and the day, so that the broker could not yet
   * have removed it.
   */
  boolean expiredSinceFiling(Position row) {
    LocalDate expiry = row.series().expiry();
    return expiry != null && expiry.isBefore(day) && !expiry.isBefore(fileDate(row));
  }

  private LocalDate fileDate(Position row) {
    LocalDate stated = role == FileRole.ACTIVITY ? row.tradeDate() : row.asOf();
    // Today's activity reports the exercise of what expired last night.
    boolean usable = stated != null && (role != FileRole.ACTIVITY || stated.isBefore(day));
    return usable ? requireNonNull(stated) : dayBefore(row.venue());
  }

  private LocalDate dayBefore(Venue venue) {
    LocalDate before = daysBefore.get(venue);
    if (before == null) {
      before = calendars.of(venue).previous(day);
      daysBefore.put(venue, before);
    }
    return before;
  }

  private Optional<String> afterTheDay(String column, @Nullable LocalDate date) {
    return date != null && date.isAfter(day)
        ? Optional.of(column + " " + date + " is after the run's day, " + day)
        : Optional.empty();
  }
}
