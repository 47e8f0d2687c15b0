package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.ContractEffect;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.RecencyWindow;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.SortedLists;
import org.exdate.engine.explain.proof.StrikeLadder;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The strikes of an adjusted series differ by a cent or less; at NSE, by a tick or less. */
public record StrikeRounding(String notice) implements Diagnosis {
  private static final BigDecimal CENT = new BigDecimal("0.01");

  public static List<CandidateMatch> candidates(
      UnmatchedPositions unmatched, EffectiveNotices effectiveNotices, RecencyWindow window) {
    var candidates = new ArrayList<CandidateMatch>();
    Stream<SidePosition> options =
        unmatched
            .broken()
            .filter(
                position ->
                    position.series().strike() != null
                        && !effectiveNotices.into(position.series().root()).isEmpty());
    SortedLists.forEachGroup(
        options,
        StrikeLadder.order(Comparator.naturalOrder()),
        ladder -> {
          int firstClearing =
              SortedLists.firstWhere(ladder, position -> position.side() == Side.CLEARING);
          List<SidePosition> atClearer = ladder.subList(firstClearing, ladder.size());
          for (SidePosition broker : ladder.subList(0, firstClearing)) {
            BigDecimal strike = strike(broker.holding());
            Market market = broker.holding().venue().likelyMarket();
            BigDecimal tick =
                market == null ? CENT : market.strikeRounding(strike).step().max(CENT);
            for (SidePosition clearing :
                SortedLists.between(
                    atClearer,
                    position -> strike(position.holding()),
                    strike.subtract(tick),
                    strike.add(tick))) {
              if (differOnlyInStrike(broker.series(), clearing.series())
                  && broker.isSameKindAs(clearing)) {
                candidate(broker, clearing, effectiveNotices, window).ifPresent(candidates::add);
              }
            }
          }
        });
    return candidates;
  }

  private static boolean differOnlyInStrike(Series one, Series other) {
    return requireNonNull(one.strike()).compareTo(requireNonNull(other.strike())) != 0
        && one.withStrike(other.strike()).canBe(other);
  }

  /** Names the last notice that moved the strikes, or else the last that changed the root. */
  private static Optional<CandidateMatch> candidate(
      SidePosition broker,
      SidePosition clearing,
      EffectiveNotices effectiveNotices,
      RecencyWindow window) {
    return effectiveNotices.leadingTo(clearing.holding()).stream()
        .filter(
            step ->
                (EffectiveNotices.movesStrikes(step) || !step.terms().keepsRoot())
                    && broker.holding().venue().admits(step.market()))
        .filter(step -> !step.raisesVersion() || !Objects.equals(clearing.series().version(), 0))
        .filter(step -> window.admits(new ContractEffect(step), List.of(broker, clearing)))
        .max(
            Comparator.comparing(EffectiveNotices::movesStrikes)
                .thenComparing(AdjustmentStep::effective))
        .map(
            step ->
                CandidateMatch.ifSameAmount(
                    new StrikeRounding(step.notice().number()), broker, clearing));
  }

  private static BigDecimal strike(Holding option) {
    return requireNonNull(option.key().series().strike());
  }

  @Override
  public Cause cause() {
    return Cause.STRIKE_ROUNDING;
  }

  @Override
  public List<String> notices() {
    return List.of(notice);
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    BigDecimal gap =
        strike(diagnosed.broker().get(0)).subtract(strike(diagnosed.clearing().get(0))).abs();
    return "The strikes differ by "
        + Decimals.text(gap)
        + ": the two sides rounded differently under notice "
        + notice
        + ".";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook.replaceAt(Side.BROKER).followedBy(".");
  }
}
