package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.terms.Notice;

/** What one notice does to a contract or a share. Effects are compared by identity. */
public interface NoticeEffect {
  Notice notice();

  LocalDate effective();

  default Market market() {
    return requireNonNull(notice().market());
  }

  boolean keepsRoot();

  /** True for a distribution of other shares, which adds to the holding and does not replace it. */
  default boolean leavesOldHolding() {
    return false;
  }

  boolean touches(Series series, Venue venue);

  AdjustableState applyTo(AdjustableState old);

  /** Such as "count x 2, strike / 2". */
  String terms();
}
