package org.exdate.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.adjust.Step;
import org.exdate.contract.Decimals;
import org.exdate.match.Holding;
import org.exdate.match.Side;

/** The strikes of an adjusted series differ by a cent or less. */
record StrikeRounding(String notice) implements Reason {
  private static final BigDecimal CENT = new BigDecimal("0.01");

  static List<Link> links(Book book, InForce inForce, Window window) {
    var links = new ArrayList<Link>();
    Stream<Leg> options =
        book.broken()
            .filter(
                leg ->
                    leg.series().strike() != null && !inForce.into(leg.series().root()).isEmpty());
    Sorted.forEachGroup(
        options,
        Ladder.order(Comparator.naturalOrder()),
        ladder -> {
          int firstClearing = Sorted.firstWhere(ladder, leg -> leg.side() == Side.CLEARING);
          List<Leg> atClearer = ladder.subList(firstClearing, ladder.size());
          for (Leg broker : ladder.subList(0, firstClearing)) {
            BigDecimal strike = strike(broker.holding());
            for (Leg clearing :
                Sorted.between(
                    atClearer,
                    leg -> strike(leg.holding()),
                    strike.subtract(CENT),
                    strike.add(CENT))) {
              if (!broker.key().equals(clearing.key()) && broker.isSameAmountAs(clearing)) {
                link(broker, clearing, inForce, window).ifPresent(links::add);
              }
            }
          }
        });
    return links;
  }

  /** Names the last notice that moved the strikes, or else the last that gave the root. */
  private static Optional<Link> link(Leg broker, Leg clearing, InForce inForce, Window window) {
    return inForce.behind(clearing.holding()).stream()
        .filter(
            step ->
                (InForce.movesStrikes(step) || !step.terms().keepsRoot())
                    && broker.holding().venue().admits(step.market()))
        .filter(step -> window.admits(new ContractChange(step), List.of(broker, clearing)))
        .max(Comparator.comparing(InForce::movesStrikes).thenComparing(Step::effective))
        .map(step -> Link.of(new StrikeRounding(step.notice().number()), broker, clearing));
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
  public String explanation(Fault fault) {
    BigDecimal gap = strike(fault.broker().get(0)).subtract(strike(fault.clearing().get(0))).abs();
    return "The strikes differ by "
        + Decimals.text(gap)
        + ": the two sides rounded differently under notice "
        + notice
        + ".";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtBroker(fault) + ".";
  }
}
