package org.exdate.app.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.engine.tracking.Respelling;
import org.exdate.report.audit.AuditReport;
import org.jspecify.annotations.Nullable;

/**
 * Compares a rerun's breaks with the recorded ones, position by position. A cause, and which two
 * positions it joins, is only an explanation, and may improve from one release to the next.
 */
final class RunComparison {
  private final List<BreakView> recorded;
  private final List<BreakView> rerun;

  /** For each unmatched holding, how many more times it was recorded than found again. */
  private final Map<Unmatched, Integer> balance = new HashMap<>();

  /**
   * One side of a break. It leaves out a series' market, which the first release did not record.
   */
  private record Unmatched(
      boolean atBroker,
      String account,
      String root,
      @Nullable LocalDate expiry,
      @Nullable PutCall putCall,
      @Nullable BigDecimal strike,
      BigDecimal quantity,
      String order) {
    static Unmatched of(boolean atBroker, PositionKey key, BigDecimal quantity, String order) {
      Series series = key.series();
      return new Unmatched(
          atBroker,
          key.account(),
          series.root(),
          series.expiry(),
          series.putCall(),
          series.strike(),
          Decimals.canonical(quantity),
          order);
    }

    boolean isOfTheSameContract(Unmatched other) {
      return equals(
          new Unmatched(
              atBroker,
              other.account,
              other.root,
              other.expiry,
              other.putCall,
              other.strike,
              quantity,
              order));
    }

    Unmatched opposite() {
      return new Unmatched(!atBroker, account, root, expiry, putCall, strike, quantity, order);
    }
  }

  /** Orders are no positions, so a cancelled one counts only {@code withOrders}. */
  RunComparison(List<BreakView> recorded, List<BreakView> rerun, boolean withOrders) {
    this.recorded = recorded;
    this.rerun = rerun;
    unmatched(recorded).forEach(side -> balance.merge(side, 1, Integer::sum));
    unmatched(rerun).forEach(side -> balance.merge(side, -1, Integer::sum));
    balance
        .entrySet()
        .removeIf(
            entry -> entry.getValue() == 0 || (!withOrders && !entry.getKey().order.isEmpty()));
    acceptRespelled();
    acceptMergedSeries();
  }

  boolean hasTheSamePositions() {
    return balance.isEmpty();
  }

  /**
   * The recorded breaks that the rerun does not have in the same form, though their positions are
   * the same.
   */
  long explainedDifferently(LocalDate day) {
    return Differences.between(day, recorded, rerun).stream()
        .filter(one -> one.change() != AuditReport.Change.ADDED && !isAboutPositions(one))
        .count();
  }

  /** Where only matched positions differ, there is none. */
  List<AuditReport.Difference> differences(LocalDate day) {
    return Differences.between(day, recorded, rerun).stream()
        .filter(this::isAboutPositions)
        .toList();
  }

  private boolean isAboutPositions(AuditReport.Difference difference) {
    return Stream.of(difference.row().tracked().found(), difference.was())
        .filter(Objects::nonNull)
        .flatMap(RunComparison::sides)
        .anyMatch(balance::containsKey);
  }

  /**
   * The explanation of a ladder of strikes takes in the strikes on which both sides agree. They are
   * left out.
   */
  private static List<Unmatched> unmatched(List<BreakView> breaks) {
    var all = new ArrayList<Unmatched>();
    var paired = new HashSet<Unmatched>();

    for (BreakView row : breaks) {
      Break found = row.tracked().found();
      List<Unmatched> sides = sides(found).toList();
      all.addAll(sides);
      if (sides.size() == 2 && !sides.get(0).isOfTheSameContract(sides.get(1))) {
        paired.addAll(sides);
      }
    }
    var present = new HashSet<>(all);
    all.removeIf(
        side ->
            present.contains(side.opposite())
                && (paired.contains(side) || paired.contains(side.opposite())));
    return all;
  }

  private static Stream<Unmatched> sides(Break found) {
    PositionKey broker = found.brokerKey();
    Stream.Builder<Unmatched> sides = Stream.builder();
    if (broker != null && (found.brokerQuantity().signum() != 0 || !found.order().isEmpty())) {
      sides.add(Unmatched.of(true, broker, found.brokerQuantity(), found.order()));
    }
    if (found.clearingQuantity().signum() != 0) {
      sides.add(Unmatched.of(false, found.key(), found.clearingQuantity(), found.order()));
    }
    return sides.build();
  }

  /**
   * The first release took a future's code for a ticker, and a month for its third Friday. Where
   * both sides spelled a contract alike, it found the right break under another name.
   */
  private void acceptRespelled() {
    Map<Long, List<Break>> fresh =
        unbalanced(rerun).stream()
            .collect(
                Collectors.groupingBy(
                    found -> Respelling.hash(found.key()),
                    Collectors.toCollection(ArrayList::new)));
    for (Break was : unbalanced(recorded)) {
      List<Break> alike = fresh.getOrDefault(Respelling.hash(was.key()), List.of());
      for (int i = 0; i < alike.size(); i++) {
        if (isRespelled(was, alike.get(i))) {
          sides(was).forEach(side -> balance.merge(side, -1, Integer::sum));
          sides(alike.remove(i)).forEach(side -> balance.merge(side, 1, Integer::sum));
          break;
        }
      }
    }
    balance.values().removeIf(times -> times == 0);
  }

  /** The breaks of contracts, all of whose sides the other run lacks. */
  private List<Break> unbalanced(List<BreakView> breaks) {
    return balance.isEmpty()
        ? List.of()
        : breaks.stream()
            .map(row -> row.tracked().found())
            .filter(
                found ->
                    sides(found).allMatch(balance::containsKey)
                        && Respelling.hasSpellings(found.key()))
            .toList();
  }

  private static boolean isRespelled(Break was, Break now) {
    PositionKey oldBroker = was.brokerKey();
    PositionKey broker = now.brokerKey();
    return was.brokerQuantity().compareTo(now.brokerQuantity()) == 0
        && was.clearingQuantity().compareTo(now.clearingQuantity()) == 0
        && was.order().equals(now.order())
        && (was.cause() == Cause.EXPIRED) == (now.cause() == Cause.EXPIRED)
        && Respelling.continues(was.key(), now.key())
        && (oldBroker == null || broker == null || Respelling.continues(oldBroker, broker));
  }

  /**
   * Where a notice rounds several old strikes to one, the break that explains it holds their sum
   * under one of them. In such an account the broker's side is the same if its total is.
   */
  private void acceptMergedSeries() {
    var net = new HashMap<String, BigDecimal>();
    balance.forEach(
        (side, times) -> {
          if (side.atBroker) {
            net.merge(
                side.account + " " + side.root,
                side.quantity.multiply(BigDecimal.valueOf(times)),
                BigDecimal::add);
          }
        });
    Set<String> merged =
        Stream.concat(recorded.stream(), rerun.stream())
            .map(row -> row.tracked().found())
            .filter(found -> sides(found).anyMatch(balance::containsKey))
            .filter(found -> !found.notice().isEmpty() && found.brokerSource().contains("; "))
            .flatMap(RunComparison::sides)
            .filter(Unmatched::atBroker)
            .map(side -> side.account + " " + side.root)
            .filter(holding -> net.getOrDefault(holding, BigDecimal.ONE).signum() == 0)
            .collect(Collectors.toSet());
    balance
        .keySet()
        .removeIf(side -> side.atBroker && merged.contains(side.account + " " + side.root));
  }
}
