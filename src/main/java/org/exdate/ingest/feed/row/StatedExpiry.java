package org.exdate.ingest.feed.row;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What a row's columns say of when its contract ends.
 *
 * @param expiryMonth where the expiry column gives a month and no day
 * @param month from the column of that name
 * @param asOf the date of the row, which tells the decade of a code
 */
record StatedExpiry(
    @Nullable LocalDate day,
    @Nullable YearMonth expiryMonth,
    @Nullable YearMonth month,
    @Nullable LocalDate asOf) {
  @Nullable YearMonth anyMonth() {
    return month != null ? month : expiryMonth;
  }

  /** The month of the expiry column, or else of the other. */
  @Nullable YearMonth around() {
    return day != null ? YearMonth.from(day) : expiryMonth != null ? expiryMonth : month;
  }
}
