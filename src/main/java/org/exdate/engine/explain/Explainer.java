package org.exdate.engine.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Tolerances;
import org.exdate.domain.terms.Timeline;
import org.exdate.engine.explain.cause.CancelledOrder;
import org.exdate.engine.explain.cause.Expired;
import org.exdate.engine.explain.cause.GrossDiffers;
import org.exdate.engine.explain.cause.MultiplierDiffers;
import org.exdate.engine.explain.cause.PlainDifference;
import org.exdate.engine.explain.cause.PriceDiffers;
import org.exdate.engine.explain.chance.Weighing;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.Exposure;
import org.exdate.engine.explain.proof.OwnAccounts;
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

  /** Whether pairs of this root that agree may still be needed to explain those that do not. */
  public static boolean watches(Timeline timeline, LocalDate day, String root) {
    return new RelevantMatches(new EffectiveNotices(timeline, day)).covers(root);
  }

  /**
   * The breaks in order of account, series, cause and order. A long list builds each one when
   * asked, on any thread.
   *
   * @param notMatched every pair that does not match, in any order
   * @param agreeingWatched the pairs that agree, of the roots that {@link #watches} names; opened
   *     at most once
   */
  public List<Break> explain(
      List<PositionPair> notMatched,
      Supplier<Stream<PositionPair>> agreeingWatched,
      List<Order> orders) {
    Tolerances tolerances = settings.tolerances();
    var unmatched = new ArrayList<PositionPair>(notMatched.size());
    var onlyInPrice = new ArrayList<PositionPair>();
    for (PositionPair pair : notMatched) {
      boolean priced =
          tolerances.comparesPrices()
              && tolerances.compare(pair, effectiveNotices.day())
                  == Tolerances.Verdict.PRICES_DIFFER;
      (priced ? onlyInPrice : unmatched).add(pair);
    }
    var agreeing = new ArrayList<>(onlyInPrice);
    agreeing.addAll(new RelevantMatches(effectiveNotices).needed(unmatched, agreeingWatched));
    var window =
        new RecencyWindow(settings.calendars(), settings.explainWithin(), firstSeen, unmatched);
    var positions = new UnmatchedPositions(unmatched, agreeing);
    var pairs = new PairCauses(positions, effectiveNotices, window);

    GrossDiffers.explain(positions);
    Expired.explain(positions, effectiveNotices.day());
    pairs.explainContracts();
    MultiplierDiffers.explain(positions);
    pairs.explainTrades();
    Weighing.withdrawDoubtful(
        positions,
        () ->
            new PairCauses(new UnmatchedPositions(unmatched, agreeing), effectiveNotices, window)
                .proposals());
    // A pairing that was taken back may have had one side of such a key.
    MultiplierDiffers.explain(positions);
    PlainDifference.explain(positions, effectiveNotices);

    var pending = positions.breaks();
    if (tolerances.price() != null) {
      pending.addAll(PriceDiffers.among(onlyInPrice, tolerances.price(), positions));
    }
    pending.addAll(CancelledOrder.among(orders, effectiveNotices));
    var exposure = new Exposure(effectiveNotices);
    var accounts = new OwnAccounts(settings.accounts());
    return LazyBreakList.of(pending, one -> one.toBreak(exposure, accounts));
  }
}
