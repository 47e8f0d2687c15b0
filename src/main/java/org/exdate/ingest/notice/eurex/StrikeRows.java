package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** The rows of a result's strike tables, each checked against R as it is read. */
final class StrikeRows {
  private static final int ROWS_OF_A_WHOLE_TABLE = 8;

  private final RFactor factor;
  private final NoticeBuilder builder;
  private final NavigableSet<BigDecimal> oldStrikes = new TreeSet<>();
  private @Nullable TextSpan words;
  private int rows;

  StrikeRows(RFactor factor, NoticeBuilder builder) {
    this.factor = factor;
    this.builder = builder;
  }

  boolean isEmpty() {
    return words == null;
  }

  boolean holds(BigDecimal strike) {
    return oldStrikes.contains(strike);
  }

  /** Whether the table has this old strike, or may have lost it at one of its ends. */
  boolean mayHold(BigDecimal strike) {
    return oldStrikes.contains(strike)
        || oldStrikes.floor(strike) == null
        || oldStrikes.ceiling(strike) == null;
  }

  // "2400 0 -> 2390 1"
  void add(Figure old, Figure oldVersion, Figure next, Figure nextVersion) {
    if (!Figures.same(oldVersion.value().add(BigDecimal.ONE), nextVersion.value())) {
      builder.doubt(
          "the table turns version "
              + oldVersion
              + " of the strike "
              + old
              + " into version "
              + nextVersion
              + ", and not the next",
          nextVersion.words());
    }
    add(old, next);
  }

  /** A strike without decimals is in cents. */
  void add(Figure old, Figure next) {
    int shift = old.hasDecimals() || next.hasDecimals() ? 0 : 2;
    BigDecimal before = old.value().movePointLeft(shift);
    BigDecimal due =
        StrikeChange.apply(new StrikeChange.Multiply(factor.value()), before, Market.EUREX);
    if (!Figures.same(due, next.value().movePointLeft(shift))) {
      factor.contradicts(
          "the table turns the strike " + old + " into " + next,
          next.words(),
          old + " x " + factor.value() + " is " + Decimals.text(due.movePointRight(shift)));
    }
    oldStrikes.add(before);
    words = (words == null ? old.words() : words).through(next.words());
    rows++;
  }

  /** A product with other decimals than two would show as a table far from the share's price. */
  void finish() {
    if (words == null) {
      return;
    }
    builder.cite("printed strikes", rows + ", checked against R", words);
    Figure closing = factor.closing();
    BigDecimal times = rows < ROWS_OF_A_WHOLE_TABLE ? BigDecimal.TEN : BigDecimal.valueOf(2);
    if (closing != null
        && closing.readings().stream()
            .noneMatch(
                price ->
                    oldStrikes.first().compareTo(price.multiply(times)) <= 0
                        && oldStrikes.last().multiply(times).compareTo(price) >= 0)) {
      builder.conflict(
          "the strikes, read as cents, run from "
              + Decimals.text(oldStrikes.first())
              + " to "
              + Decimals.text(oldStrikes.last()),
          words,
          "the closing price is " + closing,
          closing.words());
    }
  }
}
