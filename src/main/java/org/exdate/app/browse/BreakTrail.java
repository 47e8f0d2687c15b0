package org.exdate.app.browse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.app.history.PositionHistory;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.result.PositionOnDay;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.Timeline;

/** The history of one break's positions, out of that of their roots. */
public final class BreakTrail {
  private BreakTrail() {}

  /** The latest day first. A row belongs if the notices carry it to one of the break's series. */
  public static PositionHistory.Trail of(
      TrackedBreak tracked, LocalDate from, LocalDate day, TrailCache history, List<Notice> notices)
      throws IOException {
    Break found = tracked.found();
    List<PositionKey> keys =
        Stream.concat(Stream.of(found.key()), Stream.ofNullable(found.brokerKey())).toList();
    var timeline = new Timeline(notices);
    var incomplete = new TreeSet<LocalDate>();
    var asked = new HashSet<List<String>>();
    var rows = new LinkedHashMap<List<Object>, PositionOnDay>();
    for (PositionKey key : keys) {
      if (asked.add(List.of(key.account(), key.series().root()))) {
        PositionHistory.Trail whole = history.of(key.account(), key.series().root(), from, day);
        incomplete.addAll(whole.incomplete());
        for (PositionOnDay row : whole.rows()) {
          Series carried = carried(row, day, timeline);
          if (row.exceptions().contains(tracked.id())
              || keys.stream().anyMatch(own -> isSame(own.series(), carried))) {
            rows.putIfAbsent(List.of(row.date(), row.key()), row);
          }
        }
      }
    }
    return new PositionHistory.Trail(
        rows.values().stream()
            .sorted(Comparator.comparing(PositionOnDay::date).reversed())
            .toList(),
        List.copyOf(incomplete));
  }

  private static Series carried(PositionOnDay row, LocalDate day, Timeline timeline) {
    Series series = row.key().series();
    for (AdjustmentStep step :
        timeline.path(series, row.key().placement().venue(), row.date(), day)) {
      series = step.newSeries(series);
    }
    return series;
  }

  /** The history of a ticker holds only that holding of shares, under whichever name. */
  private static boolean isSame(Series own, Series other) {
    return own.kind() == Series.Kind.SHARE ? other.kind() == Series.Kind.SHARE : own.canBe(other);
  }
}
