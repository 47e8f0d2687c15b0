package org.exdate.engine.tracking;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.result.Rows;

/**
 * The breaks that one run of a day left open.
 *
 * @param whole the same with all their texts, read only to carry some
 */
public record RunBreaks(LocalDate date, List<OpenBreak> breaks, Rows<TrackedBreak> whole) {
  RunBreaks(LocalDate date, List<OpenBreak> breaks) {
    this(date, breaks, Stream::empty);
  }

  public RunBreaks {
    breaks = new PackedBreaks(breaks);
  }
}
