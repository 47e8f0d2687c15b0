package org.exdate.calendar;

/** A calendar that Exdate knows. */
public enum Exchange {
  NYSE,
  EURONEXT
}
