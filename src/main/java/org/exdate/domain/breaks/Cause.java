package org.exdate.domain.breaks;

/** The first three are the fallback. Of the others, the first that the arithmetic proves wins. */
public enum Cause {
  QUANTITY,
  MISSING_AT_CLEARING,
  MISSING_AT_BROKER,
  GROSS_DIFFERS,
  EXPIRED,
  NOT_ADJUSTED_AT_BROKER,
  NOT_ADJUSTED_AT_CLEARING,
  AGREES_AS_FILED,
  ADJUSTED_TWICE,
  PARTLY_ADJUSTED,
  STRIKE_ROUNDING,
  UNKNOWN_ADJUSTMENT,
  MULTIPLIER_DIFFERS,
  SIDE_REVERSED,
  PUT_CALL_SWAPPED,
  WRONG_ACCOUNT,
  CANCELLED_ORDER
}
