package org.exdate.app.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;

/** The roots that a symbol had before and took after, and when each was part of its history. */
final class Lineage {
  /** {@code additive} shares come from the old ones, but are not the same holding. */
  private record Renaming(
      String from, String to, LocalDate effective, boolean ofShares, boolean additive) {}

  /** From {@code first} on, and before {@code end}. */
  private record Span(String root, boolean ofShares, LocalDate first, LocalDate end) {}

  private final List<Renaming> renamings = new ArrayList<>();
  private final Set<Span> spans = new HashSet<>();
  private final Set<String> needed = new HashSet<>();

  Lineage(String symbol, List<Notice> notices) {
    for (Notice notice : notices) {
      if (notice.status() == NoticeStatus.READY) {
        notice
            .classes()
            .forEach(
                terms ->
                    renamings.add(
                        new Renaming(
                            terms.root(),
                            terms.newRoot(),
                            requireNonNull(terms.effective()),
                            false,
                            false)));
        notice
            .shares()
            .forEach(
                terms ->
                    renamings.add(
                        new Renaming(
                            terms.ticker(),
                            terms.newTicker(),
                            requireNonNull(terms.effective()),
                            true,
                            terms.additive())));
      }
    }
    renamings.removeIf(one -> one.from.equals(one.to));
    for (boolean ofShares : List.of(false, true)) {
      var own = new Span(symbol, ofShares, LocalDate.MIN, LocalDate.MAX);
      spans.add(own);
      addLater(own);
      addEarlier(own);
    }
    spans.forEach(span -> need(span.root));
  }

  private void addLater(Span span) {
    for (Renaming one : renamings) {
      if (continues(one, span) && one.from.equals(span.root) && one.effective.isAfter(span.first)) {
        var later = new Span(one.to, span.ofShares, one.effective, LocalDate.MAX);
        if (spans.add(later)) {
          addLater(later);
        }
      }
    }
  }

  private void addEarlier(Span span) {
    for (Renaming one : renamings) {
      if (continues(one, span) && one.to.equals(span.root) && one.effective.isBefore(span.end)) {
        var earlier = new Span(one.from, span.ofShares, LocalDate.MIN, one.effective);
        if (spans.add(earlier)) {
          addEarlier(earlier);
        }
      }
    }
  }

  private static boolean continues(Renaming one, Span span) {
    return one.ofShares == span.ofShares && !one.additive;
  }

  private void need(String root) {
    if (needed.add(root)) {
      renamings.stream().filter(one -> one.to.equals(root)).forEach(one -> need(one.from));
    }
  }

  /** Whether a filed row of this root can become, once adjusted, a part of the history. */
  boolean needs(String root) {
    return needed.contains(root);
  }

  boolean includes(Series series, LocalDate day) {
    boolean share = series.kind() == Series.Kind.SHARE;
    return spans.stream()
        .anyMatch(
            span ->
                span.root.equals(series.root())
                    && span.ofShares == share
                    && !day.isBefore(span.first)
                    && day.isBefore(span.end));
  }
}
