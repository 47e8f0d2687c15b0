package org.exdate.ingest.notice.reissue;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.CompletionFacts.Amendment;
import org.exdate.ingest.notice.draft.CompletionFacts.Gap;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.jspecify.annotations.Nullable;

/**
 * Gives a notice the date or product code that it does not print: from a YAML notice that amends
 * it, or else from its advance notice.
 */
public final class Completions {
  /** A result comes out on the eve of the effective date, or on that date. */
  static final int MOST_DAYS_APART = 6;

  private Completions() {}

  /** A notice apart from all others, with the lines that would complete it among its reasons. */
  public static ParsedNotice alone(ParsedNotice notice) {
    return new IncompleteNotice(notice).settled();
  }

  static List<ParsedNotice> apply(List<ParsedNotice> notices) {
    List<IncompleteNotice> all =
        notices.stream()
            .map(IncompleteNotice::new)
            .sorted(Comparator.comparing(one -> one.notice().file()))
            .toList();
    var byName = new HashMap<String, List<IncompleteNotice>>();
    var amendments = new ArrayList<IncompleteNotice>();
    for (IncompleteNotice one : all) {
      if (one.facts().completion().amendment() != null) {
        amendments.add(one);
      } else {
        names(one.notice())
            .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(one));
      }
    }
    var byTarget = new LinkedHashMap<IncompleteNotice, List<IncompleteNotice>>();
    for (IncompleteNotice amendment : amendments) {
      for (IncompleteNotice target : targets(amendment, byName)) {
        byTarget.computeIfAbsent(target, key -> new ArrayList<>()).add(amendment);
      }
    }
    byTarget.forEach(Completions::amend);
    AdvanceNotices.join(all);
    return all.stream().map(IncompleteNotice::settled).toList();
  }

  /** Its number, its path, and each end of that path. */
  public static Set<String> names(Notice notice) {
    String path = notice.file();
    var names = new HashSet<>(List.of(notice.number()));
    for (int start = 0; start >= 0; start = path.indexOf('/', start + 1)) {
      names.add(path.substring(start == 0 ? 0 : start + 1));
    }
    return names;
  }

  private static List<IncompleteNotice> targets(
      IncompleteNotice amendment, Map<String, List<IncompleteNotice>> byName) {
    if (amendment.notice().status() == NoticeStatus.REVIEW) {
      return List.of();
    }
    String name = given(amendment).target();
    List<IncompleteNotice> named = byName.getOrDefault(name, List.of());
    if (named.isEmpty()) {
      amendment.doubt(
          "it amends "
              + name
              + ", but no notice has that number or file name; correct the name, or add the notice");
    }
    // A YAML notice that overrides a document has its number, and both are then meant.
    if (named.stream()
            .filter(one -> !one.facts().typed())
            .map(one -> List.of(one.notice().classes(), one.notice().shares()))
            .distinct()
            .count()
        > 1) {
      amendment.doubt(
          "it amends "
              + name
              + ", which names several notices; give one notice's number, or its folder and file name");
      return List.of();
    }
    return named;
  }

  private static void amend(IncompleteNotice target, List<IncompleteNotice> amendments) {
    agreed(target, amendments, Amendment::effective).ifPresent(by -> giveDate(target, by));
    agreed(target, amendments, Amendment::symbol).ifPresent(by -> giveCode(target, by));
  }

  /** The first amendment that gives a term, unless another gives it otherwise. */
  private static Optional<IncompleteNotice> agreed(
      IncompleteNotice target,
      List<IncompleteNotice> amendments,
      Function<Amendment, @Nullable Object> term) {
    List<IncompleteNotice> giving =
        amendments.stream().filter(one -> term.apply(given(one)) != null).toList();
    if (giving.stream().map(one -> term.apply(given(one))).distinct().count() < 2) {
      return giving.stream().findFirst();
    }
    String reason =
        giving.stream().map(one -> one.notice().file()).collect(Collectors.joining(" and "))
            + " amend "
            + target.notice().number()
            + " differently; remove the wrong one";
    target.doubt(reason);
    giving.forEach(one -> one.doubt(reason));
    return Optional.empty();
  }

  private static void giveDate(IncompleteNotice target, IncompleteNotice by) {
    LocalDate day = requireNonNull(given(by).effective());
    LocalDate issued = target.notice().issued();
    List<LocalDate> printed = target.dates();
    if (printed.size() > 1) {
      String reason =
          by.notice().file()
              + " gives one date for "
              + target.notice().number()
              + ", which has several steps; give all its terms as YAML";
      target.doubt(reason);
      by.doubt(reason);
      return;
    }
    if (!printed.isEmpty() && !printed.contains(day)) {
      target.remark("The notice itself gives " + printed.get(0) + ".");
    } else if (issued != null && day.isBefore(issued.minusDays(MOST_DAYS_APART))) {
      target.remark("Check that date: the notice came out on " + issued + ".");
    }
    target.giveDate(day, by.notice().file());
  }

  private static void giveCode(IncompleteNotice target, IncompleteNotice by) {
    String symbol = requireNonNull(given(by).symbol());
    if (target.lacks(Gap.CODE)) {
      target.giveCode(symbol, by.notice().file());
    } else if (!target.facts().oldRoots().contains(symbol)) {
      by.doubt(
          "it gives the symbol "
              + symbol
              + ", but "
              + target.notice().number()
              + " lacks no product code; delete that line, or give all the terms as YAML");
    }
  }

  private static Amendment given(IncompleteNotice amendment) {
    return requireNonNull(amendment.facts().completion().amendment());
  }
}
