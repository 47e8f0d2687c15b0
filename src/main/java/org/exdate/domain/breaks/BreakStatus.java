package org.exdate.domain.breaks;

import java.util.Locale;

public enum BreakStatus {
  OPEN,
  INVESTIGATING,
  ACCEPTED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
