package org.exdate.ingest.feed.source;

import java.util.Locale;

/** When a source shows a notice's adjustment in its own files. */
public enum AdjustmentTiming {
  SAME_DAY,
  NEXT_DAY,
  NEVER;

  /** As the settings spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
