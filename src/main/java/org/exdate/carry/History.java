package org.exdate.carry;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.adjust.Timeline;
import org.exdate.contract.PositionKey;
import org.exdate.explain.Break;
import org.jspecify.annotations.Nullable;

/**
 * Gives a day's breaks their identity from the results around it. A break takes its id from an
 * earlier run of the same day, so that no rerun changes one; else from the previous day; else from
 * the next. The day it was first seen comes from the previous day.
 */
public final class History {
  /** After a whole book has cleared, nobody reads more of it, and the heap holds no more. */
  public static final int MOST_CLEARED = 20_000;

  private final Timeline timeline;
  private final LocalDate day;
  private final List<Snapshot> neighbours;
  private final Snapshot previous;
  private final Snapshot sameDay;
  private final Snapshot next;
  private final Snapshot origin;
  private @Nullable FirstDays firstDays;

  /**
   * @param neighbours where they exist, the latest results of the previous run day, of this day and
   *     of the next run day
   */
  public History(Timeline timeline, LocalDate day, List<Snapshot> neighbours) {
    this.timeline = timeline;
    this.day = day;
    this.neighbours = List.copyOf(neighbours);
    var byDate = new TreeMap<LocalDate, Snapshot>();
    neighbours.forEach(result -> byDate.put(result.date(), result));
    var none = new Snapshot(day, List.of());
    previous = byDate.getOrDefault(requireNonNullElse(byDate.lowerKey(day), LocalDate.MIN), none);
    sameDay = byDate.getOrDefault(day, none);
    next = byDate.getOrDefault(requireNonNullElse(byDate.higherKey(day), LocalDate.MAX), none);
    origin = previous.date().isBefore(day) ? previous : sameDay;
  }

  /**
   * Since when a break has been open on the clearer's or the broker's key; the day, if none has.
   */
  public LocalDate firstSeen(PositionKey key) {
    return origin.breaks().isEmpty() ? day : firstDays().of(key).orElse(day);
  }

  /** A view of the breaks, in their order, that holds on to nothing of this history. */
  public List<Tracked> track(List<Break> breaks) {
    forgetFirstDays();
    List<Mark> marks = new Marks(breaks);
    var identities = new Identities(day, marks.size());
    inherit(sameDay, marks, identities);
    inherit(previous, marks, identities);
    inheritFromNext(breaks, identities);
    return identities.complete(breaks, marks, neighbours);
  }

  /** The ids of the previous day's breaks that are gone, up to {@link #MOST_CLEARED}. */
  public Set<String> cleared(List<Tracked> tracked) {
    if (previous.breaks().isEmpty()) {
      return Set.of();
    }
    var gone = new LinkedHashSet<String>();
    previous.breaks().forEach(open -> gone.add(open.id()));
    var underAnotherId = new ArrayList<Mark>();
    for (Tracked open : tracked) {
      if (!gone.remove(open.id()) && open.firstSeen().isBefore(day)) {
        underAnotherId.add(Mark.of(open.found()));
      }
    }
    if (!underAnotherId.isEmpty()) {
      List<OpenBreak> rest =
          previous.breaks().stream().filter(open -> gone.contains(open.id())).toList();
      var lineage = new Lineage(forecasts(rest.stream(), previous.date(), day), underAnotherId);
      IntStream.range(0, rest.size())
          .filter(i -> lineage.heirOf(i) != Lineage.NONE)
          .forEach(i -> gone.remove(rest.get(i).id()));
    }
    return gone.stream().limit(MOST_CLEARED).collect(Collectors.toUnmodifiableSet());
  }

  private void inherit(Snapshot earlier, List<Mark> marks, Identities identities) {
    var lineage = new Lineage(forecasts(earlier.breaks().stream(), earlier.date(), day), marks);
    for (int i = 0; i < earlier.breaks().size(); i++) {
      int heir = lineage.heirOf(i);
      if (heir != Lineage.NONE) {
        OpenBreak ancestor = earlier.breaks().get(i);
        if (earlier.date().isBefore(day)) {
          identities.yieldTo(heir, ancestor, sameDay);
        }
        identities.inherit(heir, ancestor, lineage.isUnchanged(i));
        if (earlier.date().equals(origin.date())) {
          identities.seenSince(heir, ancestor.firstSeen());
        }
      }
    }
  }

  private void inheritFromNext(List<Break> breaks, Identities identities) {
    if (next.breaks().isEmpty()) {
      return;
    }
    Stream<OpenBreak> unnamed =
        breaks.stream().map(found -> OpenBreak.of(new Tracked("", day, "", found)));
    var lineage =
        new Lineage(
            forecasts(unnamed, day, next.date()), next.breaks().stream().map(Mark::of).toList());
    for (int i = 0; i < breaks.size(); i++) {
      int heir = lineage.heirOf(i);
      if (heir != Lineage.NONE) {
        identities.inherit(i, next.breaks().get(heir), lineage.isUnchanged(i));
      }
    }
  }

  private List<Forecast> forecasts(Stream<OpenBreak> breaks, LocalDate date, LocalDate laterDate) {
    return breaks.map(open -> Forecast.of(timeline, open, date, laterDate)).toList();
  }

  /** They are for explaining, which is over. */
  private synchronized void forgetFirstDays() {
    firstDays = null;
  }

  private synchronized FirstDays firstDays() {
    if (firstDays == null) {
      firstDays = new FirstDays(timeline, origin, day);
    }
    return firstDays;
  }
}
