package org.exdate.domain.source;

import java.util.Locale;

/** Whether a named source has delivered on a day. Manifests store these names. */
public enum SourceState {
  ARRIVED,
  /** It has no file on one of its business days. */
  LATE,
  /** It has no file, and its calendar is closed. */
  CLOSED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
