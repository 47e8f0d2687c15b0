package org.exdate.engine.explain.proof;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Timeline;
import org.jspecify.annotations.Nullable;

/** The notices that have taken effect by a day. Every list is oldest first. */
public record EffectiveNotices(Timeline timeline, LocalDate day) {
  public List<AdjustmentStep> from(String root) {
    return effective(timeline.from(root));
  }

  public List<AdjustmentStep> into(String root) {
    return effective(timeline.into(root));
  }

  /** The steps that may have produced a holding's contract. */
  public List<AdjustmentStep> leadingTo(Holding holding) {
    Series series = holding.key().series();
    return into(series.root()).stream()
        .filter(step -> reaches(step, series, holding.venue()))
        .toList();
  }

  /** What notices do to a ticker's shares, once the clearer can have the new ones. */
  public List<ShareEffect> sharesOf(String ticker) {
    return timeline.shares().from(ticker).stream()
        .filter(
            step ->
                step.terms().hasTicker()
                    && hasCome(step.effective())
                    && hasCome(step.terms().payable()))
        .map(step -> new ShareEffect(step.notice(), step.terms()))
        .toList();
  }

  /** Like {@link AdjustmentStep#touches}, whatever the root. */
  static boolean reaches(AdjustmentStep step, Series series, Venue venue) {
    ClassTerms terms = step.terms();
    return step.touches(series.withRoot(terms.root()), venue)
        || (venue.admits(step.market()) && terms.onlySeries().containsValue(series.plain()));
  }

  public static boolean movesStrikes(AdjustmentStep step) {
    return step.terms().movesStrikes();
  }

  private List<AdjustmentStep> effective(List<AdjustmentStep> steps) {
    return steps.subList(0, SortedLists.firstWhere(steps, step -> step.effective().isAfter(day)));
  }

  private boolean hasCome(@Nullable LocalDate date) {
    return date == null || !date.isAfter(day);
  }
}
