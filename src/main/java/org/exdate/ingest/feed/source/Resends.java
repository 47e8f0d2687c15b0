package org.exdate.ingest.feed.source;

import java.util.Locale;

/** Which of a source's files for one day count. */
public enum Resends {
  ALL,
  /** Only the last by name, as each file corrects those before it. */
  LATEST;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
