package org.exdate.domain.terms;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;

/** Tells whether two notices speak of one split. No company splits twice alike within days. */
public final class Splits {
  public static final int BUSINESS_DAYS = 10;

  /** No ten business days are longer, so most pairs of dates need no calendar. */
  private static final int CALENDAR_DAYS = 30;

  /** One notice may print 0.333333 where another has 1 for 3. */
  private static final MathContext AS_PRINTED = new MathContext(4);

  private static final Calendars CALENDARS = Calendars.standard();

  private Splits() {}

  public static boolean areClose(LocalDate one, LocalDate other, Market market) {
    return one.equals(other)
        || (Math.abs(ChronoUnit.DAYS.between(one, other)) <= CALENDAR_DAYS
            && Math.abs(CALENDARS.of(market).between(one, other)) <= BUSINESS_DAYS);
  }

  /** Whether it changes the count of a share that keeps its ticker, as a bonus issue does too. */
  public static boolean isSplit(ShareTerms terms) {
    return terms.ticker().equals(terms.newTicker()) && factor(terms).compareTo(BigDecimal.ONE) != 0;
  }

  /** Both must have dates. "2 for 1" and "1 more for each" are one split. */
  public static boolean areOne(ShareTerms one, ShareTerms other, Market market) {
    return isSplit(one)
        && isSplit(other)
        && one.ticker().equals(other.ticker())
        && (one.additive() == other.additive()
            ? haveOneRatio(one, other)
            : factor(one).round(AS_PRINTED).compareTo(factor(other).round(AS_PRINTED)) == 0)
        && areClose(requireNonNull(one.effective()), requireNonNull(other.effective()), market);
  }

  public static boolean haveOneRatio(ShareTerms one, ShareTerms other) {
    return one.gives()
            .divide(one.per(), AS_PRINTED)
            .compareTo(other.gives().divide(other.per(), AS_PRINTED))
        == 0;
  }

  private static BigDecimal factor(ShareTerms terms) {
    return (terms.additive() ? terms.gives().add(terms.per()) : terms.gives())
        .divide(terms.per(), MathContext.DECIMAL64);
  }
}
