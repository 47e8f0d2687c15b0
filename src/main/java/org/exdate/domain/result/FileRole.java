package org.exdate.domain.result;

import java.util.List;
import java.util.Locale;

/** What a file is to a run. */
public enum FileRole {
  BROKER,
  CLEARING,
  ACTIVITY,
  PRICES,
  ORDERS,
  DIVIDENDS,
  NOTICE,
  SETTINGS,
  /** The accounts that the previous day's run knew of, which Exdate wrote itself. */
  ACCOUNTS;

  /** The roles that have a subfolder in each day's input folder. */
  public static final List<FileRole> OF_A_DAY = List.of(BROKER, CLEARING, ACTIVITY, PRICES, ORDERS);

  public String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isSide() {
    return this == BROKER || this == CLEARING;
  }

  public boolean holdsPositions() {
    return this == BROKER || this == CLEARING || this == ACTIVITY;
  }
}
