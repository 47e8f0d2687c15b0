package org.exdate.engine.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.terms.Timeline;
import org.exdate.engine.explain.cause.AdjustedTwice;
import org.exdate.engine.explain.cause.AgreesAsFiled;
import org.exdate.engine.explain.cause.CancelledOrder;
import org.exdate.engine.explain.cause.Expired;
import org.exdate.engine.explain.cause.GrossDiffers;
import org.exdate.engine.explain.cause.MultiplierDiffers;
import org.exdate.engine.explain.cause.NotAdjustedAtBroker;
import org.exdate.engine.explain.cause.NotAdjustedAtClearing;
import org.exdate.engine.explain.cause.PartlyAdjusted;
import org.exdate.engine.explain.cause.PlainDifference;
import org.exdate.engine.explain.cause.PutCallSwapped;
import org.exdate.engine.explain.cause.SideReversed;
import org.exdate.engine.explain.cause.StrikeRounding;
import org.exdate.engine.explain.cause.UnknownAdjustment;
import org.exdate.engine.explain.cause.WrongAccount;
import org.exdate.engine.explain.proof.AdjustmentPathFinder;
import org.exdate.engine.explain.proof.CandidateResolver;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.Exposure;
import org.exdate.engine.explain.proof.MissedAdjustmentFinder;
import org.exdate.engine.explain.proof.PendingBreak;
import org.exdate.engine.explain.proof.RecencyWindow;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** Turns the positions that did not match into breaks: one for each fault. */
public final class Explainer {
  private final EffectiveNotices inForce;
  private final Calendars calendars;
  private final int windowBusinessDays;
  private final Function<PositionKey, LocalDate> firstSeen;

  /**
   * @param windowBusinessDays a notice that keeps the root explains only what is first seen this
   *     near to it
   * @param firstSeen the day on which a break on a key, the clearer's or the broker's, was first
   *     seen; {@code day} if it is new
   */
  public Explainer(
      Timeline timeline,
      LocalDate day,
      Calendars calendars,
      int windowBusinessDays,
      Function<PositionKey, LocalDate> firstSeen) {
    this.inForce = new EffectiveNotices(timeline, day);
    this.calendars = calendars;
    this.windowBusinessDays = windowBusinessDays;
    this.firstSeen = firstSeen;
  }

  /** Whether pairs of this root that agree may still be needed to explain those that do not. */
  public static boolean watches(Timeline timeline, LocalDate day, String root) {
    return new RelevantMatches(new EffectiveNotices(timeline, day)).covers(root);
  }

  /**
   * The breaks in order of account, series, cause and order. A long list builds each one when
   * asked, on any thread.
   *
   * @param unmatched every pair that does not agree, in any order
   * @param agreeingWatched the pairs that agree, of the roots that {@link #watches} names; opened
   *     at most once
   */
  public List<Break> explain(
      List<PositionPair> unmatched,
      Supplier<Stream<PositionPair>> agreeingWatched,
      List<Order> orders) {
    var book =
        new UnmatchedPositions(
            unmatched, new RelevantMatches(inForce).needed(unmatched, agreeingWatched));
    GrossDiffers.explain(book);
    Expired.explain(book, inForce.day());
    explainAdjustments(
        book, new RecencyWindow(calendars, windowBusinessDays, firstSeen, unmatched));
    MultiplierDiffers.explain(book);
    SideReversed.explain(book);
    CandidateResolver.WHOLE.settle(book, PutCallSwapped.links(book));
    CandidateResolver.WHOLE.settle(book, WrongAccount.links(book));
    PlainDifference.explain(book, inForce);

    var findings = new ArrayList<PendingBreak>(book.faults());
    findings.addAll(CancelledOrder.among(orders, inForce));
    return LazyBreakList.of(findings, new Exposure(inForce));
  }

  private void explainAdjustments(UnmatchedPositions book, RecencyWindow window) {
    var finder = new MissedAdjustmentFinder(book, window);
    var paths = new AdjustmentPathFinder(inForce, window);
    for (CandidateResolver resolver :
        List.of(CandidateResolver.WHOLE, CandidateResolver.ONE_LOOSE_END)) {
      resolver.settle(book, NotAdjustedAtBroker.links(finder, paths));
      resolver.settle(book, NotAdjustedAtClearing.links(finder, paths));
      resolver.settle(book, AgreesAsFiled.links(finder, paths, book));
      resolver.settle(book, AdjustedTwice.links(finder, paths));
      resolver.settle(book, PartlyAdjusted.links(finder, paths));
      resolver.settle(book, StrikeRounding.links(book, inForce, window));
    }
    CandidateResolver.WHOLE.settle(
        book, UnknownAdjustment.links(book, (old, now) -> finder.leads(old, now, paths)));
  }
}
