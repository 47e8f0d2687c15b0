package org.exdate.contract;

/** A body whose notices Exdate reads. */
public enum Market {
  OCC,
  EURONEXT
}
