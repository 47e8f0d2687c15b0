package org.exdate.carry;

import java.util.Locale;

public enum Status {
  OPEN,
  INVESTIGATING,
  ACCEPTED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
