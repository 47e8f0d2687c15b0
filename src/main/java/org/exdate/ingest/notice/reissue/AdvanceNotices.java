package org.exdate.ingest.notice.reissue;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.CompletionFacts.Announcement;
import org.exdate.ingest.notice.draft.CompletionFacts.Gap;

/**
 * Pairs each result with the advance notice that has its date. A company can pay a special dividend
 * every year, so the two must agree in all that both print, and the pairing must be the only one.
 */
final class AdvanceNotices {
  private AdvanceNotices() {}

  static void join(List<IncompleteNotice> all) {
    var advances = new HashMap<String, List<IncompleteNotice>>();
    var results = new ArrayList<IncompleteNotice>();
    for (IncompleteNotice one : all) {
      if (one.facts().completion().announcement() == null) {
        continue;
      }
      if (one.notice().status() != NoticeStatus.ANTICIPATED) {
        results.add(one);
      } else if (one.dates().size() == 1) {
        keys(one).forEach(key -> advances.computeIfAbsent(key, any -> new ArrayList<>()).add(one));
      }
    }
    var resultsOf = new LinkedHashMap<List<IncompleteNotice>, List<IncompleteNotice>>();
    for (IncompleteNotice result : results) {
      List<IncompleteNotice> fitting =
          withoutUpdated(
              keys(result)
                  .flatMap(key -> advances.getOrDefault(key, List.of()).stream())
                  .distinct()
                  .filter(advance -> fits(advance, result))
                  .sorted(Comparator.comparing(advance -> advance.notice().file()))
                  .toList());
      // Several may be one notice in two languages.
      if (fitting.stream().map(IncompleteNotice::dates).distinct().count() == 1) {
        resultsOf.computeIfAbsent(fitting, any -> new ArrayList<>()).add(result);
      } else if (!fitting.isEmpty() && result.lacks(Gap.DATE)) {
        result.remark("The advance notices " + files(fitting) + " give different dates.");
      }
    }
    resultsOf.forEach((fitting, fitted) -> join(fitting, fitted, advances));
  }

  /** An update of an advance notice may move its date. */
  private static List<IncompleteNotice> withoutUpdated(List<IncompleteNotice> advances) {
    return advances.stream()
        .filter(advance -> advances.stream().noneMatch(other -> updates(other, advance)))
        .toList();
  }

  private static boolean updates(IncompleteNotice later, IncompleteNotice earlier) {
    LocalDate issued = later.notice().issued();
    LocalDate before = earlier.notice().issued();
    return later.facts().marked()
        && sharesACode(earlier, later)
        && later.facts().event().equals(earlier.facts().event())
        && issued != null
        && before != null
        && issued.isAfter(before)
        && !issued.isAfter(earlier.dates().get(0));
  }

  private static void join(
      List<IncompleteNotice> advances,
      List<IncompleteNotice> results,
      Map<String, List<IncompleteNotice>> byKey) {
    if (areRivals(results)) {
      results.forEach(
          result ->
              result.remark(
                  "The advance notice "
                      + files(advances)
                      + " fits each of "
                      + files(results)
                      + "."));
      return;
    }
    for (IncompleteNotice result : results) {
      complete(result, advances.get(0), results);
      if (!result.lacks(Gap.CODE)
          && (result.notice().status() == NoticeStatus.NO_ADJUSTMENT
              || !result.notice().classes().isEmpty())) {
        keys(advances.get(0))
            .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
            .filter(one -> updates(advances.get(0), one))
            .collect(Collectors.toCollection(() -> new LinkedHashSet<>(advances)))
            .forEach(advance -> advance.replaceWith(result));
      }
    }
  }

  private static void complete(
      IncompleteNotice result, IncompleteNotice advance, List<IncompleteNotice> results) {
    String file = advance.notice().file();
    if (result.lacks(Gap.DATE)) {
      result.giveDate(advance.dates().get(0), file);
    }
    List<ClassTerms> unnamed =
        advance.notice().classes().stream()
            .filter(terms -> results.stream().noneMatch(one -> one.names(terms.root())))
            .collect(Collectors.toCollection(ArrayList::new));
    List<ClassTerms> candidates =
        unnamed.stream().filter(terms -> lacksCodeOf(terms.kind(), result)).toList();
    if (result.lacks(Gap.CODE) && candidates.size() == 1) {
      result.giveCode(candidates.get(0).root(), file);
      unnamed.remove(candidates.get(0));
    }
    for (ClassTerms terms : unnamed) {
      result.remark(
          terms.root() + " is in the advance notice but not in this result, and is not adjusted.");
    }
  }

  private static boolean lacksCodeOf(ClassKind kind, IncompleteNotice result) {
    return result.notice().classes().stream()
        .anyMatch(terms -> terms.kind() == kind && terms.root().equals(CompletionFacts.NO_CODE));
  }

  /** The results of one event have one ratio. */
  private static boolean areRivals(List<IncompleteNotice> results) {
    return results.stream()
            .flatMap(result -> result.notice().classes().stream())
            .map(ClassTerms::sizeChange)
            .distinct()
            .count()
        > 1;
  }

  private static boolean fits(IncompleteNotice advance, IncompleteNotice result) {
    LocalDate day = advance.dates().get(0);
    LocalDate issued = result.notice().issued();
    boolean inTime =
        result.dates().isEmpty()
            ? issued == null
                || Math.abs(ChronoUnit.DAYS.between(issued, day)) <= Completions.MOST_DAYS_APART
            : result.dates().contains(day);
    String event = advance.facts().event();
    List<BigDecimal> announced = announcement(advance).amounts();
    List<BigDecimal> paid = announcement(result).amounts();
    return inTime
        && advance.notice().market() == result.notice().market()
        && (event.isEmpty()
            || result.facts().event().isEmpty()
            || event.equals(result.facts().event()))
        && (announced.containsAll(paid) || paid.containsAll(announced))
        && (sharesACode(advance, result)
            || (result.lacks(Gap.CODE)
                && (issued != null || !Collections.disjoint(announced, paid))));
  }

  private static boolean sharesACode(IncompleteNotice advance, IncompleteNotice result) {
    return advance.facts().oldRoots().stream().anyMatch(result::names);
  }

  private static Stream<String> keys(IncompleteNotice one) {
    return Stream.concat(one.facts().oldRoots().stream(), Stream.of(announcement(one).issuer()))
        .filter(key -> !key.isEmpty());
  }

  private static Announcement announcement(IncompleteNotice one) {
    return requireNonNull(one.facts().completion().announcement());
  }

  private static String files(List<IncompleteNotice> notices) {
    return notices.stream().map(one -> one.notice().file()).collect(Collectors.joining(" and "));
  }
}
