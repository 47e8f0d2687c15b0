package org.exdate.engine.explain;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.engine.explain.cause.AdjustedTwice;
import org.exdate.engine.explain.cause.AgreesAsFiled;
import org.exdate.engine.explain.cause.AgreesInPartAsFiled;
import org.exdate.engine.explain.cause.NotAdjustedAtBroker;
import org.exdate.engine.explain.cause.NotAdjustedAtClearing;
import org.exdate.engine.explain.cause.PartlyAdjusted;
import org.exdate.engine.explain.cause.PutCallSwapped;
import org.exdate.engine.explain.cause.SideReversed;
import org.exdate.engine.explain.cause.StrikeRounding;
import org.exdate.engine.explain.cause.SymbolDiffers;
import org.exdate.engine.explain.cause.UnknownAdjustment;
import org.exdate.engine.explain.cause.UnknownRatio;
import org.exdate.engine.explain.cause.WrongAccount;
import org.exdate.engine.explain.proof.AdjustmentPathFinder;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.CandidateResolver;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.MissedAdjustmentFinder;
import org.exdate.engine.explain.proof.RecencyWindow;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The causes that pair positions, in order of precedence. */
final class PairCauses {
  private final UnmatchedPositions positions;
  private final List<Supplier<List<CandidateMatch>>> ofNotices;
  private final List<Supplier<List<CandidateMatch>>> ofContracts;
  private final List<Supplier<List<CandidateMatch>>> ofTrades;

  PairCauses(UnmatchedPositions positions, EffectiveNotices notices, RecencyWindow window) {
    this.positions = positions;
    var finder = new MissedAdjustmentFinder(positions, window);
    var paths = new AdjustmentPathFinder(notices, window);
    ofNotices =
        List.of(
            () -> NotAdjustedAtBroker.candidates(finder, paths),
            () -> NotAdjustedAtClearing.candidates(finder, paths),
            () -> AgreesAsFiled.candidates(finder, paths, positions),
            () -> AgreesInPartAsFiled.candidates(finder, paths),
            () -> AdjustedTwice.candidates(finder, paths, positions),
            () -> PartlyAdjusted.candidates(finder, paths),
            () -> StrikeRounding.candidates(positions, notices, window));
    ofContracts =
        List.of(
            () -> SymbolDiffers.candidates(positions),
            () ->
                UnknownAdjustment.candidates(
                    positions, (old, now) -> finder.turnsInto(old, now, paths)),
            () ->
                UnknownRatio.candidates(
                    positions, (old, now) -> finder.turnsInto(old, now, paths)));
    ofTrades =
        List.of(
            () -> SideReversed.candidates(positions), () -> PutCallSwapped.candidates(positions));
  }

  /** A contract that one side has on other terms, or under another name. */
  void explainContracts() {
    resolve(CandidateResolver.WHOLE, ofNotices);
    resolve(CandidateResolver.ONE_LEFTOVER, ofNotices);
    resolve(CandidateResolver.WHOLE, ofContracts);
  }

  /** A trade that was booked the wrong way, or in the wrong place. */
  void explainTrades() {
    resolve(CandidateResolver.WHOLE, ofTrades);
    CandidateResolver.WHOLE.resolve(positions, WrongAccount.candidates(positions));
  }

  /** What each cause proposes within an account, with none accepted to keep another from it. */
  Stream<CandidateMatch> proposals() {
    return Stream.of(ofNotices, ofContracts, ofTrades)
        .flatMap(List::stream)
        .flatMap(cause -> cause.get().stream());
  }

  private void resolve(CandidateResolver resolver, List<Supplier<List<CandidateMatch>>> causes) {
    causes.forEach(cause -> resolver.resolve(positions, cause.get()));
  }
}
