package org.exdate.domain.calendar;

/** A calendar that Exdate knows. */
public enum Exchange {
  NYSE,
  EURONEXT
}
