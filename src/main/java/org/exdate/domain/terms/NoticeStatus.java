package org.exdate.domain.terms;

import java.util.Locale;

public enum NoticeStatus {
  /** Read whole and dated: the only status whose terms are ever applied. */
  READY,
  ANTICIPATED,
  NO_ADJUSTMENT,
  REVIEW,
  SUPERSEDED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
