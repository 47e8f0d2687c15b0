package org.exdate.ingest.notice.reissue;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.Splits;
import org.exdate.domain.terms.StrikeChange;
import org.jspecify.annotations.Nullable;

/**
 * Holds back two notices that make the same split on days close together. One has most likely moved
 * the other's date without saying so, and applying both would split twice.
 */
final class RepeatedSplits {
  /** {@code kind} is null for the shares. */
  private record Subject(@Nullable Market market, @Nullable ClassKind kind, String root) {}

  private record Step(
      ReissueCandidate notice,
      LocalDate day,
      @Nullable ClassTerms contracts,
      @Nullable ShareTerms shares) {}

  private RepeatedSplits() {}

  static void doubt(List<ReissueCandidate> notices) {
    var steps = new LinkedHashMap<Subject, List<Step>>();
    for (ReissueCandidate one : notices) {
      if (one.settled().status() != NoticeStatus.READY) {
        continue;
      }
      for (ClassTerms terms : one.notice.classes()) {
        if (isSplit(terms)) {
          steps
              .computeIfAbsent(
                  new Subject(one.market, terms.kind(), terms.root()), key -> new ArrayList<>())
              .add(new Step(one, requireNonNull(terms.effective()), terms, null));
        }
      }
      for (ShareTerms terms : one.notice.shares()) {
        if (Splits.isSplit(terms)) {
          steps
              .computeIfAbsent(
                  new Subject(one.market, null, terms.ticker()), key -> new ArrayList<>())
              .add(new Step(one, requireNonNull(terms.effective()), null, terms));
        }
      }
    }
    steps.forEach(RepeatedSplits::doubtAmong);
  }

  private static void doubtAmong(Subject subject, List<Step> steps) {
    Market market = requireNonNull(subject.market);
    steps.sort(Comparator.comparing(Step::day));
    for (int i = 0; i < steps.size(); i++) {
      Step first = steps.get(i);
      for (Step second : steps.subList(i + 1, steps.size())) {
        if (!Splits.areClose(first.day, second.day, market)) {
          break;
        }
        if (!first.notice.equals(second.notice) && areOneSplitTwice(first, second, market)) {
          doubt(first, second, subject);
          doubt(second, first, subject);
        }
      }
    }
  }

  /**
   * On one day a contract is adjusted once, and so are the shares, so equal terms do no harm there.
   */
  private static boolean areOneSplitTwice(Step first, Step second, Market market) {
    if (first.day.equals(second.day)) {
      return false;
    }
    if (first.contracts != null && second.contracts != null) {
      return areAlike(first.contracts, second.contracts);
    }
    return Splits.areOne(requireNonNull(first.shares), requireNonNull(second.shares), market)
        && !areForOtherKinds(first.notice.notice, second.notice.notice);
  }

  private static boolean isSplit(ClassTerms terms) {
    return terms.positionFactor().compareTo(BigDecimal.ONE) != 0
        || terms.sizeChange().scales()
        || terms.strikeChange() instanceof StrikeChange.Divide
        || terms.strikeChange() instanceof StrikeChange.Multiply;
  }

  private static boolean areAlike(ClassTerms one, ClassTerms other) {
    return one.positionFactor().compareTo(other.positionFactor()) == 0
        && (one.positionFactor().compareTo(BigDecimal.ONE) != 0
            || (one.strikeChange().equals(other.strikeChange())
                && one.sizeChange().equals(other.sizeChange())))
        && (one.onlySeries().isEmpty()
            || other.onlySeries().isEmpty()
            || !Collections.disjoint(one.onlySeries().keySet(), other.onlySeries().keySet()));
  }

  /** Options and futures may be adjusted on different days. The shares then split on the first. */
  private static boolean areForOtherKinds(Notice one, Notice other) {
    return !kinds(one).isEmpty()
        && !kinds(other).isEmpty()
        && Collections.disjoint(kinds(one), kinds(other));
  }

  private static Set<ClassKind> kinds(Notice notice) {
    return notice.classes().stream().map(ClassTerms::kind).collect(Collectors.toSet());
  }

  private static void doubt(Step step, Step other, Subject subject) {
    step.notice.doubt(
        "notice "
            + step.notice.notice.number()
            + " splits "
            + subject.root
            + " on "
            + step.day
            + ", and "
            + other.notice
            + " makes the same split on "
            + other.day
            + " without either replacing the other",
        other.notice);
  }
}
