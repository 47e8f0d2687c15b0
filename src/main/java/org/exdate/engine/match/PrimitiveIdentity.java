package org.exdate.engine.match;

import static java.util.Objects.requireNonNull;

import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.PositionBatch;

/**
 * What the packed rows of one key state of their market, currency and version. It can only prove
 * that they are all one position; where they may not be, {@link PositionSplitter} decides.
 */
final class PrimitiveIdentity {
  private static final int MONTH_MARKS =
      ((1 << PositionBatch.VERSION_SHIFT) - 1) & ~PositionBatch.BY_RULE;
  private static final int NO_ROWS = -1;

  private Venue venue = Venue.UNKNOWN;
  private long currency;
  private int month;
  private int version;
  private boolean statedTogether;
  private boolean sure;

  void clear() {
    venue = Venue.UNKNOWN;
    currency = PositionBatch.NO_CURRENCY;
    month = NO_ROWS;
    version = 0;
    statedTogether = false;
    sure = true;
  }

  void add(RowTerms row) {
    if (row.venue.isStated()) {
      sure &= !venue.isStated() || venue == row.venue;
      venue = row.venue;
      statedTogether |= row.currency != PositionBatch.NO_CURRENCY;
    }
    if (row.currency != PositionBatch.NO_CURRENCY) {
      sure &= currency == PositionBatch.NO_CURRENCY || currency == row.currency;
      currency = row.currency;
    }
    int rowVersion = row.marks >>> PositionBatch.VERSION_SHIFT;
    if (rowVersion != 0) {
      sure &= version == 0 || version == rowVersion;
      version = rowVersion;
    }
    sure &= month == NO_ROWS || month == (row.marks & MONTH_MARKS);
    month = row.marks & MONTH_MARKS;
  }

  boolean isSurelyOnePosition() {
    if (!sure || statedTogether || currency == PositionBatch.NO_CURRENCY) {
      return sure;
    }
    Market market = venue.market();
    return market == null || market.tradesIn(requireNonNull(PositionBatch.currencyName(currency)));
  }

  /** Sets the terms to what the rows state between them. */
  void copyTo(RowTerms terms) {
    terms.venue = venue;
    terms.currency = currency;
    terms.marks = month | (version << PositionBatch.VERSION_SHIFT);
  }
}
