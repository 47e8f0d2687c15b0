package org.exdate.notice.reissue;

import static org.exdate.adjust.NoticeStatus.ANTICIPATED;
import static org.exdate.adjust.NoticeStatus.READY;
import static org.exdate.adjust.NoticeStatus.REVIEW;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.adjust.ClassTerms;
import org.exdate.adjust.Notice;
import org.exdate.notice.draft.ReadNotice;

/**
 * A reissue has a new number and does not name the old. A later notice replaces an earlier one with
 * the same market and old roots if they share an effective date, if the earlier was anticipated, or
 * if the later is marked and came out before the earlier took effect. In doubt, both need review.
 */
public final class Reissues {
  private Reissues() {}

  /** The notices in order of issue, each once, whatever order they came in. */
  public static List<Notice> settle(List<ReadNotice> notices) {
    var byNumber = new HashMap<String, List<Issue>>();
    for (ReadNotice notice : notices) {
      byNumber
          .computeIfAbsent(notice.notice().number(), number -> new ArrayList<>())
          .add(new Issue(notice));
    }
    var issues = new ArrayList<Issue>();
    for (List<Issue> copies : byNumber.values()) {
      copies.sort(Issue.OLDEST_FIRST);
      issues.addAll(Copies.settle(copies));
    }
    issues.sort(Issue.OLDEST_FIRST);
    var later = new LaterNotices();
    for (int i = issues.size() - 1; i >= 0; i--) {
      Issue issue = issues.get(i);
      if (!issue.isReplaced() && issue.market != null && !issue.roots.isEmpty()) {
        decide(issue, later.candidates(issue));
        later.add(issue);
      }
    }
    return issues.stream().map(Issue::settled).toList();
  }

  private static void decide(Issue earlier, Set<Issue> candidates) {
    // Versions of one number have been settled already.
    candidates.removeIf(
        later -> later.numbered && later.notice.number().equals(earlier.notice.number()));
    candidates.removeIf(later -> !mayReplace(later, earlier));
    for (Issue later : candidates) {
      if (hindrance(later, earlier).isEmpty()) {
        earlier.replaceWith(later, "It is replaced by " + later + ".");
        return;
      }
    }
    for (Issue later : candidates) {
      if (earlier.is(READY) && !agreeWhereTheyMeet(later.inForce(), earlier)) {
        String why = hindrance(later, earlier).orElseThrow();
        earlier.doubt(later + " may replace it, but " + why, later);
        later.inForce().doubt("it may replace " + earlier + ", but " + why, earlier);
      }
    }
  }

  private static boolean mayReplace(Issue later, Issue earlier) {
    if (later.followUp) {
      return earlier.followUp;
    }
    return shareADate(later, earlier)
        || earlier.is(ANTICIPATED)
        || (!earlier.dates.isEmpty()
            && mayPrecede(later, earlier.dates.get(earlier.dates.size() - 1)));
  }

  private static boolean mayPrecede(Issue issue, LocalDate day) {
    return issue.issued == null || !issue.issued.isAfter(day);
  }

  /** Why a notice that may replace another cannot be said to. */
  private static Optional<String> hindrance(Issue later, Issue earlier) {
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

  private static Optional<String> uncertainty(Issue later, Issue earlier) {
    if (later.followUp) {
      return Optional.of("both fix the cash in lieu, and differently");
    }
    if (later.inForce().is(REVIEW)) {
      return Optional.of("that one needs review");
    }
    if (!later.isKnownToFollow(earlier)) {
      return Optional.of("nothing shows which came out later");
    }
    return shareADate(later, earlier) ? lostStep(later, earlier) : notAReissue(later, earlier);
  }

  /** Replacing a notice whole must not undo what the later one does not speak of. */
  private static Optional<String> lostStep(Issue later, Issue earlier) {
    LocalDate issued = later.issued;
    if (!earlier.is(READY)) {
      return Optional.empty();
    }
    if (issued != null
        && earlier.dates.stream()
            .anyMatch(day -> !day.isAfter(issued) && !later.dates.contains(day))) {
      return Optional.of("the later omits a step that had taken effect");
    }
    return !later.marked && (listsSeries(later) || listsSeries(earlier))
        ? Optional.of("they may be about different series")
        : Optional.empty();
  }

  private static Optional<String> notAReissue(Issue later, Issue earlier) {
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

  private static boolean shareADate(Issue one, Issue other) {
    return !Collections.disjoint(one.dates, other.dates);
  }

  private static boolean listsSeries(Issue issue) {
    return issue.notice.classes().stream().anyMatch(terms -> !terms.onlySeries().isEmpty());
  }

  /** A class takes one step a day, so it does no harm that two notices give it the same one. */
  private static boolean agreeWhereTheyMeet(Issue one, Issue other) {
    return one.is(READY) && termsOf(one, other.roots).equals(termsOf(other, one.roots));
  }

  private static Set<ClassTerms> termsOf(Issue issue, List<String> roots) {
    return issue.notice.classes().stream()
        .filter(terms -> roots.contains(terms.root()))
        .collect(Collectors.toSet());
  }
}
