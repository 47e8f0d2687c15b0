package org.exdate.domain.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.jspecify.annotations.Nullable;

/** The notices that are ready, by root and in date order. */
public final class Timeline {
  private final Map<String, List<AdjustmentStep>> byOldRoot = new HashMap<>();
  private final Map<String, List<AdjustmentStep>> byNewRoot = new HashMap<>();
  private final ShareTimeline shares;

  /** Takes notices whose reissues are settled; only those that are ready count. */
  public Timeline(List<Notice> notices) {
    shares = new ShareTimeline(notices);
    var steps = new ArrayList<AdjustmentStep>();
    for (Notice notice : notices) {
      if (notice.status() == NoticeStatus.READY) {
        notice.classes().forEach(terms -> steps.add(new AdjustmentStep(notice, terms)));
      }
    }
    steps.sort(
        Comparator.comparing(AdjustmentStep::effective)
            .thenComparing(step -> step.notice().number()));
    for (AdjustmentStep step : steps) {
      byOldRoot.computeIfAbsent(step.terms().root(), root -> new ArrayList<>()).add(step);
      byNewRoot.computeIfAbsent(step.terms().newRoot(), root -> new ArrayList<>()).add(step);
    }
    byOldRoot.replaceAll((root, some) -> List.copyOf(some));
    byNewRoot.replaceAll((root, some) -> List.copyOf(some));
  }

  public ShareTimeline shares() {
    return shares;
  }

  /** The steps that start from a root, oldest first. */
  public List<AdjustmentStep> from(String root) {
    return byOldRoot.getOrDefault(root, List.of());
  }

  /** The steps that end in a root, oldest first. One that keeps its root is in both lists. */
  public List<AdjustmentStep> into(String root) {
    return byNewRoot.getOrDefault(root, List.of());
  }

  /**
   * The steps that take a series from its terms date to a day: those with terms date &lt; effective
   * date &lt;= day. A series takes at most one step a day, since the changes of one day are
   * simultaneous.
   */
  public List<AdjustmentStep> path(Series series, Venue venue, LocalDate termsDate, LocalDate day) {
    var path = new ArrayList<AdjustmentStep>();
    Series current = series;
    Venue known = venue;
    for (AdjustmentStep step = next(current, known, termsDate, day);
        step != null;
        step = next(current, known, step.effective(), day)) {
      path.add(step);
      current = step.newSeries(current);
      known = Venue.of(step.market());
    }
    return path;
  }

  private @Nullable AdjustmentStep next(
      Series series, Venue venue, LocalDate after, LocalDate day) {
    for (AdjustmentStep step : byOldRoot.getOrDefault(series.root(), List.of())) {
      if (step.effective().isAfter(after)
          && !step.effective().isAfter(day)
          && step.touches(series, venue)) {
        return step;
      }
    }
    return null;
  }
}
