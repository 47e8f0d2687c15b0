package org.exdate.explain;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.exdate.adjust.Notice;
import org.exdate.contract.Market;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;

/** What one notice does to a contract or a share. Changes are equal only to themselves. */
interface Change {
  Notice notice();

  LocalDate effective();

  default Market market() {
    return requireNonNull(notice().market());
  }

  boolean keepsRoot();

  /**
   * True for a distribution of other shares, which come beside the holding and not in its place.
   */
  default boolean leavesOldHolding() {
    return false;
  }

  boolean touches(Series series, Venue venue);

  Stake applyTo(Stake old);

  /** Such as "count x 2, strike / 2". */
  String terms();
}
