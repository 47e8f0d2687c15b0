package org.exdate.ingest.notice.reissue;

import static org.exdate.domain.terms.NoticeStatus.ANTICIPATED;
import static org.exdate.domain.terms.NoticeStatus.READY;
import static org.exdate.domain.terms.NoticeStatus.REVIEW;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.ParsedNotice;

/**
 * A reissue has a new number and does not name the old. A later notice replaces an earlier one with
 * the same market and old roots if they share an effective date, if the earlier was anticipated, or
 * if the later is marked and came out before the earlier took effect. In doubt, both need review.
 */
public final class Reissues {
  private Reissues() {}

  /** The notices in order of issue, each once, whatever order they came in. */
  public static List<Notice> settle(List<ParsedNotice> notices) {
    var byNumber = new HashMap<String, List<ReissueCandidate>>();
    for (ParsedNotice notice : Completions.apply(notices)) {
      byNumber
          .computeIfAbsent(notice.notice().number(), number -> new ArrayList<>())
          .add(new ReissueCandidate(notice));
    }
    var issues = new ArrayList<ReissueCandidate>();
    for (List<ReissueCandidate> copies : byNumber.values()) {
      copies.sort(ReissueCandidate.OLDEST_FIRST);
      issues.addAll(DuplicateNumberResolver.settle(copies));
    }
    issues.sort(ReissueCandidate.OLDEST_FIRST);
    var later = new LaterNotices();
    for (int i = issues.size() - 1; i >= 0; i--) {
      ReissueCandidate candidate = issues.get(i);
      if (!candidate.isReplaced()
          && !candidate.is(NoticeStatus.SUPERSEDED)
          && candidate.market != null
          && !candidate.roots.isEmpty()) {
        decide(candidate, later.candidates(candidate));
        later.add(candidate);
      }
    }
    RepeatedSplits.doubt(issues);
    return issues.stream().map(ReissueCandidate::settled).toList();
  }

  private static void decide(ReissueCandidate earlier, Set<ReissueCandidate> candidates) {
    // Versions of one number have been settled already.
    candidates.removeIf(
        later -> later.numbered && later.notice.number().equals(earlier.notice.number()));
    candidates.removeIf(later -> !mayReplace(later, earlier));
    for (ReissueCandidate later : candidates) {
      if (whyNotReplaced(later, earlier).isEmpty()) {
        earlier.replaceWith(later, "It is replaced by " + later + ".");
        return;
      }
    }
    for (ReissueCandidate later : candidates) {
      if (earlier.is(READY) && !agreeWhereTheyMeet(later.inForce(), earlier)) {
        String why = whyNotReplaced(later, earlier).orElseThrow();
        earlier.doubt(later + " may replace it, but " + why, later);
        later.inForce().doubt("it may replace " + earlier + ", but " + why, earlier);
      }
    }
  }

  private static boolean mayReplace(ReissueCandidate later, ReissueCandidate earlier) {
    if (later.followUp) {
      return earlier.followUp;
    }
    return shareADate(later, earlier)
        || earlier.is(ANTICIPATED)
        || (!earlier.dates.isEmpty()
            && mayPrecede(later, earlier.dates.get(earlier.dates.size() - 1)));
  }

  private static boolean mayPrecede(ReissueCandidate candidate, LocalDate day) {
    return candidate.issued == null || !candidate.issued.isAfter(day);
  }

  /** Why it is uncertain that the later notice replaces the earlier; empty if it is certain. */
  private static Optional<String> whyNotReplaced(ReissueCandidate later, ReissueCandidate earlier) {
    if (!later.roots.equals(earlier.roots)) {
      return Optional.of("the two name different roots");
    }
    if (earlier.is(ANTICIPATED)) {
      return Optional.empty();
    }
    // Between equal terms it does not matter which stands. Comparing them costs most, so it is
    // last.
    return uncertainty(later, earlier)
        .filter(why -> !(earlier.is(READY) && later.hasTheTermsOf(earlier)));
  }

  private static Optional<String> uncertainty(ReissueCandidate later, ReissueCandidate earlier) {
    if (later.followUp) {
      return Optional.of("both fix the cash in lieu, and differently");
    }
    if (later.inForce().is(REVIEW)) {
      return Optional.of("that one needs review");
    }
    if (!later.isKnownToFollow(earlier)) {
      return Optional.of("nothing shows which came out later");
    }
    return shareADate(later, earlier)
        ? droppedAdjustment(later, earlier)
        : notAReissue(later, earlier);
  }

  /** Replacing a whole notice must not drop an adjustment that the later one does not mention. */
  private static Optional<String> droppedAdjustment(
      ReissueCandidate later, ReissueCandidate earlier) {
    LocalDate issued = later.issued;
    if (!earlier.is(READY)) {
      return Optional.empty();
    }
    if (issued != null
        && earlier.dates.stream()
            .anyMatch(day -> !day.isAfter(issued) && !later.dates.contains(day))) {
      return Optional.of("the later omits a step that had taken effect");
    }
    if (!later.marked && distributesOtherShares(earlier, later)) {
      return Optional.of("they distribute different shares");
    }
    return !later.marked && (listsSeries(later) || listsSeries(earlier))
        ? Optional.of("they may be about different series")
        : Optional.empty();
  }

  private static Optional<String> notAReissue(ReissueCandidate later, ReissueCandidate earlier) {
    if (!later.marked) {
      return Optional.of("the later is not marked as a reissue");
    }
    if (later.issued == null || !later.issued.isBefore(earlier.dates.get(0))) {
      return Optional.of("the later may have come out after the earlier took effect");
    }
    boolean otherEvent =
        !later.event.isEmpty() && !earlier.event.isEmpty() && !later.event.equals(earlier.event);
    return otherEvent
        ? Optional.of("one is about a " + earlier.event + " and the other about a " + later.event)
        : Optional.empty();
  }

  /** Notices that adjust no class cannot contradict each other by bringing different shares. */
  private static boolean distributesOtherShares(ReissueCandidate one, ReissueCandidate other) {
    return one.notice.classes().isEmpty()
        && other.notice.classes().isEmpty()
        && one.notice.shares().stream()
            .anyMatch(
                terms ->
                    terms.additive()
                        && terms.hasTicker()
                        && other.notice.shares().stream()
                            .noneMatch(told -> told.newTicker().equals(terms.newTicker())));
  }

  private static boolean shareADate(ReissueCandidate one, ReissueCandidate other) {
    return !Collections.disjoint(one.dates, other.dates);
  }

  private static boolean listsSeries(ReissueCandidate candidate) {
    return candidate.notice.classes().stream().anyMatch(terms -> !terms.onlySeries().isEmpty());
  }

  /**
   * A class is adjusted once a day at most, so two notices may give it the same adjustment without
   * harm.
   */
  private static boolean agreeWhereTheyMeet(ReissueCandidate one, ReissueCandidate other) {
    return one.is(READY) && termsOf(one, other.roots).equals(termsOf(other, one.roots));
  }

  private static Set<ClassTerms> termsOf(ReissueCandidate candidate, List<String> roots) {
    return candidate.notice.classes().stream()
        .filter(terms -> roots.contains(terms.root()))
        .collect(Collectors.toSet());
  }
}
