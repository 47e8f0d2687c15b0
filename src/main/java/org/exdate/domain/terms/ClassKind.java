package org.exdate.domain.terms;

import java.util.Locale;
import org.exdate.domain.contract.Series;

/** The kinds of contract that a notice can name. */
public enum ClassKind {
  OPTION,
  FUTURE,
  DIVIDEND_FUTURE;

  public boolean covers(Series.Kind kind) {
    return kind == (this == OPTION ? Series.Kind.OPTION : Series.Kind.FUTURE);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
