package org.exdate.app.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Tells which notices changed a position between two days run, whether the broker or the run
 * applied them.
 */
final class NoticeChanges {
  private final Map<Series, Set<String>> led = new HashMap<>();
  private final List<Notice> notices;
  private final LocalDate after;
  private final LocalDate day;
  private final boolean firstDay;

  /** {@code notices} are ready; {@code before} is null on the home's first day. */
  NoticeChanges(
      List<Notice> notices,
      @Nullable LocalDate before,
      List<PositionPair> heldBefore,
      LocalDate day) {
    this.notices = notices;
    this.day = day;
    firstDay = before == null;
    after = before == null ? day.minusDays(1) : before;
    var timeline = new Timeline(notices);
    for (PositionPair pair : heldBefore) {
      Series series = pair.key().series();
      if (series.kind() == Series.Kind.SHARE) {
        followShares(series.root());
        continue;
      }
      var applied = new LinkedHashSet<String>();
      for (AdjustmentStep step :
          timeline.path(series, pair.key().placement().venue(), after, day)) {
        series = step.newSeries(series);
        applied.add(step.notice().number());
      }
      add(series, applied);
    }
  }

  private void followShares(String ticker) {
    for (Notice notice : notices) {
      for (ShareTerms terms : notice.shares()) {
        if (terms.ticker().equals(ticker) && isBetween(requireNonNull(terms.effective()))) {
          add(Series.share(terms.newTicker()), Set.of(notice.number()));
        }
      }
    }
  }

  private void add(Series series, Set<String> numbers) {
    led.computeIfAbsent(series.plain(), any -> new LinkedHashSet<>()).addAll(numbers);
  }

  List<String> of(PositionPair pair) {
    var numbers = new LinkedHashSet<>(led.getOrDefault(pair.key().series().plain(), Set.of()));
    Holding broker = pair.broker();
    // A broker that never adjusts has the same notices applied by every run.
    for (Notice notice : notices) {
      if (broker != null
          && broker.notices().contains(notice.number())
          && (firstDay || notice.effectiveDates().stream().anyMatch(this::isBetween))) {
        numbers.add(notice.number());
      }
    }
    return List.copyOf(numbers);
  }

  private boolean isBetween(LocalDate effective) {
    return effective.isAfter(after) && !effective.isAfter(day);
  }
}
