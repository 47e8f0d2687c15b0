package org.exdate.engine.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.exdate.engine.explain.proof.OwnAccounts;
import org.exdate.engine.explain.proof.PendingBreak;
import org.exdate.engine.explain.proof.RecencyWindow;
import org.exdate.engine.explain.proof.UnmatchedPositions;
import org.exdate.engine.work.RunSettings;

/** Turns the positions that did not match into breaks: one for each underlying error. */
public final class Explainer {
  private final EffectiveNotices effectiveNotices;
  private final RunSettings settings;
  private final Function<PositionKey, LocalDate> firstSeen;

  /**
   * @param firstSeen the day on which a break on a key, the clearer's or the broker's, was first
   *     seen; {@code day} if it is new
   */
  public Explainer(
      Timeline timeline,
      LocalDate day,
      RunSettings settings,
      Function<PositionKey, LocalDate> firstSeen) {
    this.effectiveNotices = new EffectiveNotices(timeline, day);
    this.settings = settings;
    this.firstSeen = firstSeen;
  }

  /** For a home that maps no accounts. */
  public Explainer(
      Timeline timeline,
      LocalDate day,
      Calendars calendars,
      int explainWithin,
      Function<PositionKey, LocalDate> firstSeen) {
    this(
        timeline,
        day,
        new RunSettings(calendars, List.of(), Map.of(), Map.of(), explainWithin),
        firstSeen);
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
    var positions =
        new UnmatchedPositions(
            unmatched, new RelevantMatches(effectiveNotices).needed(unmatched, agreeingWatched));
    GrossDiffers.explain(positions);
    Expired.explain(positions, effectiveNotices.day());
    explainAdjustments(
        positions,
        new RecencyWindow(settings.calendars(), settings.explainWithin(), firstSeen, unmatched));
    MultiplierDiffers.explain(positions);
    SideReversed.explain(positions);
    CandidateResolver.WHOLE.resolve(positions, PutCallSwapped.candidates(positions));
    CandidateResolver.WHOLE.resolve(positions, WrongAccount.candidates(positions));
    PlainDifference.explain(positions, effectiveNotices);

    var pending = new ArrayList<PendingBreak>(positions.breaks());
    pending.addAll(CancelledOrder.among(orders, effectiveNotices));
    var exposure = new Exposure(effectiveNotices);
    var accounts = new OwnAccounts(settings.accounts());
    return LazyBreakList.of(pending, one -> one.toBreak(exposure, accounts));
  }

  private void explainAdjustments(UnmatchedPositions positions, RecencyWindow window) {
    var finder = new MissedAdjustmentFinder(positions, window);
    var paths = new AdjustmentPathFinder(effectiveNotices, window);
    for (CandidateResolver resolver :
        List.of(CandidateResolver.WHOLE, CandidateResolver.ONE_LEFTOVER)) {
      resolver.resolve(positions, NotAdjustedAtBroker.candidates(finder, paths));
      resolver.resolve(positions, NotAdjustedAtClearing.candidates(finder, paths));
      resolver.resolve(positions, AgreesAsFiled.candidates(finder, paths, positions));
      resolver.resolve(positions, AdjustedTwice.candidates(finder, paths));
      resolver.resolve(positions, PartlyAdjusted.candidates(finder, paths));
      resolver.resolve(positions, StrikeRounding.candidates(positions, effectiveNotices, window));
    }
    CandidateResolver.WHOLE.resolve(
        positions,
        UnknownAdjustment.candidates(positions, (old, now) -> finder.turnsInto(old, now, paths)));
  }
}
