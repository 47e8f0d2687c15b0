package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Side;
import org.exdate.support.io.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The holdings that one diagnosis explains. A side has several where a notice merges series; the
 * first of them gives the break its key.
 */
public record DiagnosedPositions(Diagnosis diagnosis, List<Holding> broker, List<Holding> clearing)
    implements PendingBreak {
  @Override
  public PositionKey key() {
    return (clearing.isEmpty() ? broker : clearing).get(0).key();
  }

  @Override
  public Cause cause() {
    return diagnosis.cause();
  }

  /**
   * A smaller form to keep in memory: nearly every break has one holding a side, and needs no
   * lists.
   */
  PendingBreak compact() {
    return broker.size() == 1 && clearing.size() == 1
        ? new OneToOne(diagnosis, broker.get(0), clearing.get(0))
        : this;
  }

  private record OneToOne(Diagnosis diagnosis, Holding broker, Holding clearing)
      implements PendingBreak {
    @Override
    public PositionKey key() {
      return clearing.key();
    }

    @Override
    public Cause cause() {
      return diagnosis.cause();
    }

    @Override
    public Break toBreak(Exposure exposure, OwnAccounts accounts) {
      return new DiagnosedPositions(diagnosis, List.of(broker), List.of(clearing))
          .toBreak(exposure, accounts);
    }
  }

  public List<Holding> of(Side side) {
    return side == Side.BROKER ? broker : clearing;
  }

  public BigDecimal difference() {
    return net(broker).subtract(net(clearing));
  }

  /**
   * The notices that the diagnosis rests on, then any others that this run applied to the broker's
   * rows.
   */
  public List<String> notices() {
    if (broker.size() == 1 && broker.get(0).filings().isEmpty()) {
      return diagnosis.notices();
    }
    return Stream.concat(
            diagnosis.notices().stream(),
            broker.stream().flatMap(holding -> holding.notices().stream()))
        .distinct()
        .toList();
  }

  /**
   * The clearer's holding, then the broker's: the order in which their prices and terms are
   * trusted.
   */
  public List<Holding> clearerThenBroker() {
    return clearing.isEmpty() || broker.isEmpty()
        ? List.of((clearing.isEmpty() ? broker : clearing).get(0))
        : List.of(clearing.get(0), broker.get(0));
  }

  /** The clearer's value of a field, or else the broker's; null if neither states it. */
  <T> @Nullable T stated(Function<Holding, @Nullable T> field) {
    for (Holding holding : clearerThenBroker()) {
      T value = field.apply(holding);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  boolean multipliersDiffer() {
    return !broker.isEmpty()
        && !clearing.isEmpty()
        && new PositionPair(broker.get(0), clearing.get(0)).multipliersDiffer();
  }

  @Override
  public Break toBreak(Exposure exposure, OwnAccounts accounts) {
    return new Break(
        cause(),
        key(),
        broker.isEmpty() ? null : broker.get(0).key(),
        net(broker),
        net(clearing),
        "",
        diagnosis.gap(this),
        new Lazy<>(() -> details(exposure, accounts)));
  }

  private Break.Details details(Exposure exposure, OwnAccounts accounts) {
    Holding first = clearerThenBroker().get(0);
    Fix fix =
        first.isInDoubt()
            ? SeparationText.fix(first)
            : diagnosis.fix(new Rebooking(this, accounts));
    return new Break.Details(
        String.join("; ", notices()),
        ExplanationText.whoHoldsWhat(this)
            + " "
            + diagnosis.explanation(this)
            + SeparationText.explanation(first),
        fix.text() + ExplanationText.asFiled(broker),
        ExplanationText.sources(broker),
        ExplanationText.sources(clearing),
        exposure.of(this),
        Exposure.currency(this),
        diagnosis.hint(),
        fix.bookings(),
        diagnosis.disputed(this));
  }

  public static BigDecimal net(List<Holding> side) {
    if (side.size() == 1) {
      return Decimals.canonical(side.get(0).quantity().net());
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (Holding holding : side) {
      sum = sum.add(holding.quantity().net());
    }
    return Decimals.canonical(sum);
  }
}
