package org.exdate.domain.contract;

/** A body whose notices Exdate reads. */
public enum Market {
  OCC,
  EURONEXT
}
