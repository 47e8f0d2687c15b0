package org.exdate.app.review;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.TrackedBreak;
import org.jspecify.annotations.Nullable;

/** The breaks that a decision is about. */
public sealed interface BreakSelection {
  /** In any case, and cleared ones too. */
  record Ids(List<String> ids) implements BreakSelection {}

  /**
   * As they stood on one day, whatever later days made of them.
   *
   * @param breaks as that run has them. They are looked up again only if the day has a later run
   */
  record OfDay(LocalDate day, String run, List<TrackedBreak> breaks) implements BreakSelection {}

  /** Those of a day that pass a filter; without a day, those of the last day run. */
  record Matching(@Nullable LocalDate day, BreakFilter filter) implements BreakSelection {}

  static BreakSelection of(String... ids) {
    return new Ids(List.of(ids));
  }
}
