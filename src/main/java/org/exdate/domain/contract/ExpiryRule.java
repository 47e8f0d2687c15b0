package org.exdate.domain.contract;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a contract month becomes a last trading day. A holiday moves it to the business day before.
 */
public enum ExpiryRule {
  THIRD_FRIDAY,
  THIRD_THURSDAY,
  SECOND_LAST_BUSINESS_DAY,
  /** NSE's, which was the last Thursday until August 2025. */
  LAST_TUESDAY,
  /** Exdate does not know the rule, so the month gives no day. */
  UNKNOWN;

  private static final YearMonth FIRST_MONTH_OF_TUESDAYS = YearMonth.of(2025, 9);

  public @Nullable LocalDate dayIn(YearMonth month, Predicate<LocalDate> isOpen) {
    return switch (this) {
      case THIRD_FRIDAY -> onOrBefore(weekday(month, 3, DayOfWeek.FRIDAY), isOpen);
      case THIRD_THURSDAY -> onOrBefore(weekday(month, 3, DayOfWeek.THURSDAY), isOpen);
      case SECOND_LAST_BUSINESS_DAY ->
          onOrBefore(onOrBefore(month.atEndOfMonth(), isOpen).minusDays(1), isOpen);
      case LAST_TUESDAY -> {
        boolean thursday = month.isBefore(FIRST_MONTH_OF_TUESDAYS);
        yield onOrBefore(
            weekday(month, -1, thursday ? DayOfWeek.THURSDAY : DayOfWeek.TUESDAY), isOpen);
      }
      case UNKNOWN -> null;
    };
  }

  private static LocalDate weekday(YearMonth month, int ordinal, DayOfWeek weekday) {
    return month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
  }

  private static LocalDate onOrBefore(LocalDate day, Predicate<LocalDate> isOpen) {
    LocalDate open = day;
    while (!isOpen.test(open)) {
      open = open.minusDays(1);
    }
    return open;
  }
}
