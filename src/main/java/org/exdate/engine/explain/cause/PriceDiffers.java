package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Side;
import org.exdate.domain.position.Tolerances;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.PendingBreak;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The quantities agree, and the day's prices are further apart than the settings allow. */
public record PriceDiffers(Tolerances.PriceLimit limit) implements Diagnosis {
  /** Leaves out a pair that another cause has used, as a strike whose counts agree by chance. */
  public static List<PendingBreak> among(
      List<PositionPair> pairs, Tolerances.PriceLimit limit, UnmatchedPositions unmatched) {
    var diagnosis = new PriceDiffers(limit);
    return pairs.stream()
        .filter(pair -> !requireNonNull(unmatched.find(Side.BROKER, pair.key())).isExplained())
        .<PendingBreak>map(
            pair ->
                new DiagnosedPositions(
                    diagnosis,
                    List.of(requireNonNull(pair.broker())),
                    List.of(requireNonNull(pair.clearing()))))
        .toList();
  }

  @Override
  public Cause cause() {
    return Cause.PRICE_DIFFERS;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    Tolerances.Prices prices = prices(diagnosed);
    return "The broker's price is "
        + Decimals.text(prices.broker())
        + " and the clearer's is "
        + Decimals.text(prices.clearing())
        + ": they differ by "
        + Decimals.text(prices.gap())
        + ", and the tolerance is "
        + limit
        + ".";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return Fix.withoutBookings(
        "Book nothing. Check the day's settlement price of "
            + rebook.positions().key().series()
            + ", and have the side that is wrong correct its price.");
  }

  @Override
  public BigDecimal gap(DiagnosedPositions diagnosed) {
    Tolerances.Prices prices = prices(diagnosed);
    return Decimals.canonical(prices.broker().subtract(prices.clearing()));
  }

  @Override
  public List<Break.Disputed> disputed(DiagnosedPositions diagnosed) {
    Tolerances.Prices prices = prices(diagnosed);
    return List.of(Break.Disputed.of("Price", prices.broker(), prices.clearing()));
  }

  private static Tolerances.Prices prices(DiagnosedPositions diagnosed) {
    return requireNonNull(
        Tolerances.Prices.of(diagnosed.broker().get(0), diagnosed.clearing().get(0)));
  }
}
