package org.exdate.carry;

import java.time.LocalDate;
import java.util.List;

/** The breaks that one run of a day left open. */
public record Snapshot(LocalDate date, List<OpenBreak> breaks) {
  public Snapshot {
    breaks = new PackedBreaks(breaks);
  }
}
