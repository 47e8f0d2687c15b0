package org.exdate.explain;

import java.time.LocalDate;
import java.util.List;
import org.exdate.adjust.ClassKind;
import org.exdate.adjust.ClassTerms;
import org.exdate.adjust.Step;
import org.exdate.adjust.StrikeChange;
import org.exdate.adjust.Timeline;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.match.Holding;
import org.jspecify.annotations.Nullable;

/** The notices that have taken effect by a day. Every list is oldest first. */
record InForce(Timeline timeline, LocalDate day) {
  List<Step> from(String root) {
    return effective(timeline.from(root));
  }

  List<Step> into(String root) {
    return effective(timeline.into(root));
  }

  /** The steps that may have made a holding's contract what it is. */
  List<Step> behind(Holding holding) {
    Series series = holding.key().series();
    return into(series.root()).stream()
        .filter(step -> reaches(step, series, holding.venue()))
        .toList();
  }

  /**
   * What notices on a ticker's contracts do to its shares, once the clearer can have the new ones.
   */
  List<ShareChange> sharesOf(String ticker) {
    return from(ticker).stream()
        .map(Step::notice)
        .distinct()
        .flatMap(
            notice ->
                notice.shares().stream()
                    .filter(
                        terms ->
                            terms.ticker().equals(ticker)
                                && terms.hasTicker()
                                && hasCome(terms.effective())
                                && hasCome(terms.payable()))
                    .map(terms -> new ShareChange(notice, terms)))
        .toList();
  }

  /** Like {@link Step#touches}, whatever the root. */
  static boolean reaches(Step step, Series series, Venue venue) {
    ClassTerms terms = step.terms();
    return step.touches(series.withRoot(terms.root()), venue)
        || (venue.admits(step.market()) && terms.onlySeries().containsValue(series));
  }

  static boolean movesStrikes(Step step) {
    ClassTerms terms = step.terms();
    return terms.kind() == ClassKind.OPTION
        && (!terms.strikeChange().equals(StrikeChange.NONE) || !terms.printedStrikes().isEmpty());
  }

  private List<Step> effective(List<Step> steps) {
    return steps.subList(0, Sorted.firstWhere(steps, step -> step.effective().isAfter(day)));
  }

  private boolean hasCome(@Nullable LocalDate date) {
    return date == null || !date.isAfter(day);
  }
}
