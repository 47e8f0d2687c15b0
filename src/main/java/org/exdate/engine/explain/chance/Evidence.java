package org.exdate.engine.explain.chance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.engine.explain.proof.Diagnosis;

/**
 * One cause's fits and near misses, from which the chance of each fit follows. They are counted for
 * the whole cause and for ever narrower groups, since a book can be quiet in one place and crowded
 * in another. A group with few of either is taken to be like the wider one.
 */
final class Evidence {
  /** How many pairs the wider group's figure counts as. */
  private static final int WEIGHT_OF_WIDER = 6;

  /** Keeps the count of chance fits finite where nearly every position has one amount. */
  private static final double HIGHEST_AMOUNT_CHANCE = 0.9;

  /**
   * What a pair claims.
   *
   * @param positions how many it joins
   * @param rivalled whether one of them also fits another partner
   * @param extraRows see {@link CandidateMatch#hasExtraRows}
   */
  record PairKind(Diagnosis diagnosis, int positions, boolean rivalled, boolean extraRows) {}

  /**
   * Where a pair stands.
   *
   * @param crowd how many unmatched positions are around it
   * @param amountChance the chance that unrelated faults which stand so have amounts that fit
   */
  record Trial(PairKind kind, int crowd, String root, double amountChance) {
    Trial {
      amountChance = Math.min(amountChance, HIGHEST_AMOUNT_CHANCE);
    }

    /** Crowds of 1 and 2, 3 and 4, 5 to 8 and so on are alike. */
    private int crowdClass() {
      return Integer.highestOneBit(Math.max(1, crowd - 1));
    }
  }

  private static final class Group {
    final Map<Object, Group> narrower = new HashMap<>(2);
    double misses;
    double chanceFits;
    int fits;

    Group within(Object key) {
      return narrower.computeIfAbsent(key, absent -> new Group());
    }
  }

  private final Group whole = new Group();

  void addFit(Trial trial) {
    groupsOf(trial).forEach(group -> group.fits++);
  }

  void addMisses(Trial trial, double count) {
    for (Group group : groupsOf(trial)) {
      group.misses += count;
      group.chanceFits += count * trial.amountChance / (1 - trial.amountChance);
    }
  }

  /** How many of the fits chance is expected to have made. */
  double chanceFits() {
    return whole.chanceFits * believed();
  }

  /** The chance that a fit is unrelated faults. Every fit and miss must have been added. */
  double chanceOf(Trial fit) {
    if (believed() == 0) {
      return 0;
    }
    double unrelatedShare = unrelated(whole) / (unrelated(whole) + related(whole, 0));
    for (Group group : groupsOf(fit).subList(1, 4)) {
      // A fit is no evidence for itself.
      unrelatedShare =
          (unrelated(group) + WEIGHT_OF_WIDER * unrelatedShare)
              / (unrelated(group) + related(group, 1) + WEIGHT_OF_WIDER);
    }
    double byChance = unrelatedShare * fit.amountChance;
    return byChance == 0 ? 0 : byChance / (byChance + 1 - unrelatedShare);
  }

  /** The part of the misses that counts: a single one does not show a book to be crowded. */
  private double believed() {
    return whole.misses <= 1 ? 0 : 1 - 1 / whole.misses;
  }

  private double unrelated(Group group) {
    return (group.misses + group.chanceFits) * believed();
  }

  /** The fits beyond those of chance, which may well be two standard deviations above its mean. */
  private double related(Group group, int leftOut) {
    double byChance = group.chanceFits * believed();
    return Math.max(0, group.fits - leftOut - byChance - 2 * Math.sqrt(byChance));
  }

  /** The widest first. */
  private List<Group> groupsOf(Trial trial) {
    Group ofKind = whole.within(trial.kind);
    Group ofCrowd = ofKind.within(trial.crowdClass());
    return List.of(whole, ofKind, ofCrowd, ofCrowd.within(trial.root));
  }
}
