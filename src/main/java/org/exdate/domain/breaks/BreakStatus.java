package org.exdate.domain.breaks;

import java.util.Locale;

public enum BreakStatus {
  OPEN,
  INVESTIGATING,
  ACCEPTED,
  /** An acceptance that waits for a second person. */
  PROPOSED;

  /** Whether it accepts the break, or asks to. */
  public boolean accepts() {
    return this == ACCEPTED || this == PROPOSED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
