package org.exdate.engine.explain.cause;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Likeness;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.SortedLists;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The same position, in another account. */
public record WrongAccount() implements Diagnosis {
  private static final WrongAccount DIAGNOSIS = new WrongAccount();

  /** Where more accounts than this have one amount of a series unmatched, only hints are given. */
  private static final int MOST_CANDIDATES = 16;

  /** So many positions that went the same way show which accounts belong together. */
  private static final int FEWEST_FOR_A_HABIT = 3;

  /** The positions of one series and amount that only one side holds. */
  private record Alike(List<SidePosition> broker, List<SidePosition> clearing) {}

  /** Where several positions of a side fit, they are paired only as their accounts usually are. */
  public static List<CandidateMatch> candidates(UnmatchedPositions unmatched) {
    var candidates = new ArrayList<CandidateMatch>();
    var several = new ArrayList<Alike>();
    SortedLists.forEachGroup(
        mayHaveTwins(unmatched.broken().filter(position -> position.opposite() == null).toList()),
        Comparator.comparing(SidePosition::series)
            .thenComparing(position -> position.quantity().net()),
        group -> {
          int firstClearing =
              SortedLists.firstWhere(group, position -> position.side() == Side.CLEARING);
          var alike =
              new Alike(
                  group.subList(0, firstClearing), group.subList(firstClearing, group.size()));
          if (group.size() == 2) {
            pair(alike, candidates);
          } else {
            several.add(alike);
          }
        });
    Map<String, String> usual = several.isEmpty() ? Map.of() : usualPartners(candidates);
    several.forEach(alike -> pair(withoutUsual(alike, usual, candidates), candidates));
    return candidates;
  }

  /** Leaves out most of those that the other side has nothing like, which saves sorting them. */
  private static Stream<SidePosition> mayHaveTwins(List<SidePosition> lone) {
    int[] hashes = new int[lone.size()];
    var atBroker = new BitSet();
    var atBoth = new BitSet();
    int places = (int) Math.min(Integer.MAX_VALUE, 31L * lone.size());
    for (int i = 0; i < hashes.length; i++) {
      SidePosition position = lone.get(i);
      int hash = position.series().hashCode() * 0x9E3779B9 + position.quantity().net().intValue();
      hashes[i] = Math.floorMod(hash, places);
      (position.side() == Side.BROKER ? atBroker : atBoth).set(hashes[i]);
    }
    atBoth.and(atBroker);
    return IntStream.range(0, hashes.length).filter(i -> atBoth.get(hashes[i])).mapToObj(lone::get);
  }

  /** Proposes every pair that fits or, where those are too many to list, only hints at them. */
  private static void pair(Alike alike, List<CandidateMatch> candidates) {
    if (alike.broker.isEmpty() || alike.clearing.isEmpty()) {
      return;
    }
    if (alike.broker.size() + alike.clearing.size() > MOST_CANDIDATES) {
      alike.broker.forEach(broker -> hint(broker, alike.clearing.get(0)));
      alike.clearing.forEach(clearing -> hint(alike.broker.get(0), clearing));
      return;
    }
    for (SidePosition broker : alike.broker) {
      for (SidePosition clearing : alike.clearing) {
        if (broker.isSameAmountAs(clearing)) {
          candidates.add(CandidateMatch.of(DIAGNOSIS, broker, clearing));
        }
      }
    }
  }

  private static void hint(SidePosition broker, SidePosition clearing) {
    if (broker.isSameAmountAs(clearing)) {
      CandidateMatch.of(DIAGNOSIS, broker, clearing).hint(Likeness.Doubt.SEVERAL);
      broker.markContested();
      clearing.markContested();
    }
  }

  /** Proposes the pairs whose accounts usually go together, and returns the other positions. */
  private static Alike withoutUsual(
      Alike alike, Map<String, String> usual, List<CandidateMatch> candidates) {
    if (usual.isEmpty()) {
      return alike;
    }
    var byAccount = new HashMap<String, SidePosition>();
    alike.clearing.forEach(position -> byAccount.put(position.key().account(), position));
    var paired = new HashSet<SidePosition>();
    for (SidePosition broker : alike.broker) {
      SidePosition clearing = byAccount.get(usual.get(broker.key().account()));
      if (clearing != null && broker.isSameAmountAs(clearing) && paired.add(clearing)) {
        paired.add(broker);
        candidates.add(CandidateMatch.of(DIAGNOSIS, broker, clearing));
      }
    }
    return new Alike(
        alike.broker.stream().filter(position -> !paired.contains(position)).toList(),
        alike.clearing.stream().filter(position -> !paired.contains(position)).toList());
  }

  /** For a broker's account, the clearer's account in which nine in ten of its pairs end. */
  private static Map<String, String> usualPartners(List<CandidateMatch> pairs) {
    Map<String, Map<String, Long>> counts =
        pairs.stream()
            .collect(
                Collectors.groupingBy(
                    pair -> pair.first().key().account(),
                    Collectors.groupingBy(
                        pair -> pair.last().key().account(), Collectors.counting())));
    var usual = new HashMap<String, String>();
    counts.forEach(
        (from, partners) -> {
          long all = partners.values().stream().mapToLong(Long::longValue).sum();
          partners.forEach(
              (to, count) -> {
                if (count >= FEWEST_FOR_A_HABIT && 10 * count >= 9 * all) {
                  usual.put(from, to);
                }
              });
        });
    return usual;
  }

  @Override
  public Cause cause() {
    return Cause.WRONG_ACCOUNT;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The position is the same, in different accounts.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook
        .move()
        .followedBy("; if the two are one account, map it under accounts in the settings.");
  }
}
