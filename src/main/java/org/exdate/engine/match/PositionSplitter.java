package org.exdate.engine.match;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Separation;
import org.exdate.domain.position.Side;

/**
 * Decides which positions the lots of one {@link PositionKey#family family} are. Lots that state
 * different markets, currencies, versions or days are never one position. A lot that leaves one of
 * these unstated joins the only position that it can be, and stays apart if it could be several.
 */
final class PositionSplitter {
  private static final Separation STATES_ENOUGH = new Separation(List.of(), false);
  private static final Separation LACKS_SIZE =
      new Separation(List.of(Separation.Field.MULTIPLIER), false);

  private PositionSplitter() {}

  /** The result does not depend on the order of the lots. */
  static List<JoinedLots> split(List<Lot> lots) {
    Lot first = lots.get(0);
    if (lots.size() == 1 && first.series().basis() != Series.ExpiryBasis.BY_RULE) {
      return List.of(new JoinedLots(first.identity(), lots, null));
    }
    StatedIdentities all = identities(lots);
    if (all.agree()
        && sizes(lots, Side.BROKER, false) < 2
        && sizes(lots, Side.CLEARING, false) < 2) {
      return List.of(new JoinedLots(all.joined(), lots, null));
    }
    // Rows that cancel out are no position, and so must not make another row doubtful.
    List<Lot> held =
        lots.stream()
            .filter(lot -> lot.isHeldBy(Side.BROKER) || lot.isHeldBy(Side.CLEARING))
            .toList();
    List<JoinedLots> positions =
        byIdentity(
            held.stream()
                .map(lot -> withVersionOfItsSize(withStatedDay(lot, held), held))
                .toList());
    return positions.size() == 1
        ? List.of(new JoinedLots(positions.get(0).key(), positions.get(0).lots(), null))
        : positions.stream().map(position -> withDoubtsOfOthers(position, positions)).toList();
  }

  /** What a position lacks may be in the rows that stayed apart, and booking it would double it. */
  private static JoinedLots withDoubtsOfOthers(JoinedLots position, List<JoinedLots> all) {
    if (!position.unstated().isEmpty()) {
      return position;
    }
    List<Separation.Field> unstated =
        all.stream()
            .filter(
                other ->
                    !other.unstated().isEmpty()
                        && other.key().canBe(position.key())
                        && !other.isBalanced())
            .flatMap(other -> other.unstated().stream())
            .distinct()
            .sorted()
            .toList();
    return unstated.isEmpty()
        ? position
        : new JoinedLots(position.key(), position.lots(), new Separation(unstated, true));
  }

  /** Of several days in its month, a row that gives only the month means the standard one. */
  private static Lot withStatedDay(Lot lot, List<Lot> all) {
    if (lot.series().basis() != Series.ExpiryBasis.BY_RULE) {
      return lot;
    }
    Lot dated = lot.withSeries(lot.series().withDayStated());
    return all.stream()
            .anyMatch(
                other ->
                    other.series().basis() == Series.ExpiryBasis.STATED
                        && dated.identity().canBe(other.identity()))
        ? dated
        : lot;
  }

  /** Of several versions, a row that gives none is of the only one that can have its size. */
  private static Lot withVersionOfItsSize(Lot lot, List<Lot> all) {
    BigDecimal size = lot.size();
    if (lot.series().version() != null || size == null) {
      return lot;
    }
    List<Lot> versioned =
        all.stream()
            .filter(
                other -> other.series().version() != null && lot.identity().canBe(other.identity()))
            .toList();
    List<Lot> ofItsSize =
        versioned.stream()
            .filter(other -> other.size() != null && other.size().compareTo(size) == 0)
            .toList();
    // A version's size is known if either side states it.
    Set<Integer> sized =
        versions(versioned.stream().filter(other -> other.size() != null).toList());
    return sized.size() > 1 && sized.equals(versions(versioned)) && versions(ofItsSize).size() == 1
        ? lot.withSeries(lot.series().withVersion(ofItsSize.get(0).series().version()))
        : lot;
  }

  private static Set<Integer> versions(List<Lot> lots) {
    return lots.stream()
        .map(lot -> requireNonNull(lot.series().version()))
        .collect(Collectors.toSet());
  }

  private static List<JoinedLots> byIdentity(List<Lot> lots) {
    Map<PositionKey, List<Lot>> alike =
        lots.stream()
            .collect(Collectors.groupingBy(Lot::identity, TreeMap::new, Collectors.toList()));
    var positions = new ArrayList<JoinedLots>();
    var certain = new ArrayList<List<PositionKey>>();
    alike.forEach(
        (key, itsLots) -> {
          List<Separation.Field> doubts =
              new StatedIdentities(alike.keySet().stream().filter(key::canBe).toList()).conflicts();
          if (doubts.isEmpty()) {
            join(key, certain);
          } else {
            positions.addAll(bySize(itsLots, new Separation(doubts, false)));
          }
        });
    for (List<PositionKey> keys : certain) {
      positions.addAll(
          bySize(
              keys.stream().flatMap(key -> requireNonNull(alike.get(key)).stream()).toList(),
              STATES_ENOUGH));
    }
    return positions;
  }

  /** Adds a key to the groups, and makes one of all that it can be. */
  private static void join(PositionKey key, List<List<PositionKey>> groups) {
    var joined = new ArrayList<>(List.of(key));
    for (Iterator<List<PositionKey>> others = groups.iterator(); others.hasNext(); ) {
      List<PositionKey> group = others.next();
      if (group.stream().anyMatch(key::canBe)) {
        joined.addAll(group);
        others.remove();
      }
    }
    groups.add(joined);
  }

  private static List<JoinedLots> bySize(List<Lot> lots, Separation separation) {
    // Where both sides have several sizes, equal totals would hide unequal counts of each.
    boolean bothMix = sizes(lots, Side.BROKER, true) > 1 && sizes(lots, Side.CLEARING, true) > 1;
    if (!bothMix && !mixesSizes(lots, Side.BROKER) && !mixesSizes(lots, Side.CLEARING)) {
      return List.of(new JoinedLots(identities(lots).joined(), lots, separation));
    }
    var positions = new ArrayList<JoinedLots>();
    var sized = new TreeMap<BigDecimal, List<Lot>>();
    var unsized = new ArrayList<Lot>();
    for (Lot lot : lots) {
      (lot.size() == null ? unsized : sized.computeIfAbsent(lot.size(), size -> new ArrayList<>()))
          .add(lot);
    }
    // One size against another is one position, whose multipliers differ.
    List<BigDecimal> brokerOnly = absentFrom(Side.CLEARING, sized);
    List<BigDecimal> clearingOnly = absentFrom(Side.BROKER, sized);
    if (brokerOnly.size() == 1 && clearingOnly.size() == 1) {
      requireNonNull(sized.get(clearingOnly.get(0)))
          .addAll(requireNonNull(sized.remove(brokerOnly.get(0))));
    }
    sized.forEach(
        (size, some) ->
            positions.add(
                new JoinedLots(identities(some).joined().withSize(size), some, separation)));
    if (!unsized.isEmpty()) {
      positions.add(new JoinedLots(identities(unsized).joined(), unsized, LACKS_SIZE));
    }
    return positions;
  }

  private static List<BigDecimal> absentFrom(Side side, Map<BigDecimal, List<Lot>> bySize) {
    return bySize.entrySet().stream()
        .filter(size -> size.getValue().stream().noneMatch(lot -> lot.isHeldBy(side)))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether the side holds several sizes that no version ties together. */
  private static boolean mixesSizes(List<Lot> lots, Side side) {
    return sizes(lots, side, true) > 1
        && lots.stream()
            .anyMatch(
                lot -> lot.isHeldBy(side) && lot.size() != null && lot.series().version() == null);
  }

  private static int sizes(List<Lot> lots, Side side, boolean onlyHeld) {
    var sizes = new HashSet<BigDecimal>();
    for (Lot lot : lots) {
      if (lot.size() != null && (onlyHeld ? lot.isHeldBy(side) : lot.of(side) != null)) {
        sizes.add(lot.size());
      }
    }
    return sizes.size();
  }

  private static StatedIdentities identities(List<Lot> lots) {
    var keys = new ArrayList<PositionKey>(lots.size());
    lots.forEach(lot -> keys.add(lot.stated()));
    return new StatedIdentities(keys);
  }
}
