package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.MarketHint;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.Notice;

/** What one notice does to a contract or a share. Changes are equal only to themselves. */
public interface NoticeEffect {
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

  boolean touches(Series series, MarketHint venue);

  AdjustableState applyTo(AdjustableState old);

  /** Such as "count x 2, strike / 2". */
  String terms();
}
