package org.exdate.engine.tracking;

import java.time.LocalDate;
import java.util.List;

/** The breaks that one run of a day left open. */
public record RunBreaks(LocalDate date, List<OpenBreak> breaks) {
  public RunBreaks {
    breaks = new PackedBreaks(breaks);
  }
}
