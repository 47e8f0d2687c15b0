package org.exdate.engine.tracking;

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
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Gives a day's breaks their identity from the results around it. A break takes its id from an
 * earlier run of the same day, so that no rerun changes one; else from the previous day; else from
 * the next. The day it was first seen comes from the previous day.
 */
public final class BreakTracker {

  private final Timeline timeline;
  private final LocalDate day;
  private final List<RunBreaks> neighbours;
  private final RunBreaks previous;
  private final RunBreaks sameDay;
  private final RunBreaks next;
  private final RunBreaks origin;
  private @Nullable FirstSeenIndex firstDays;

  /**
   * @param neighbours where they exist, the latest results of the previous run day, of this day and
   *     of the next run day
   */
  public BreakTracker(Timeline timeline, LocalDate day, List<RunBreaks> neighbours) {
    this.timeline = timeline;
    this.day = day;
    this.neighbours = List.copyOf(neighbours);
    var byDate = new TreeMap<LocalDate, RunBreaks>();
    neighbours.forEach(result -> byDate.put(result.date(), result));
    var none = new RunBreaks(day, List.of());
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
  public List<TrackedBreak> track(List<Break> breaks) {
    forgetFirstDays();
    List<BreakSignature> signatures = new BreakSignatures(breaks);
    var identities = new BreakIdAssigner(day, signatures.size());
    inherit(sameDay, signatures, identities);
    inherit(previous, signatures, identities);
    inheritFromNext(breaks, identities);
    return identities.complete(breaks, signatures, neighbours);
  }

  /**
   * The ids of the previous day's breaks that are gone, up to {@link TrackedBreak#MOST_CLEARED}.
   */
  public Set<String> cleared(List<TrackedBreak> tracked) {
    if (previous.breaks().isEmpty()) {
      return Set.of();
    }
    var gone = new LinkedHashSet<String>();
    previous.breaks().forEach(open -> gone.add(open.id()));
    var underAnotherId = new ArrayList<BreakSignature>();
    for (TrackedBreak open : tracked) {
      if (!gone.remove(open.id()) && open.firstSeen().isBefore(day)) {
        underAnotherId.add(BreakSignature.of(open.found()));
      }
    }
    if (!underAnotherId.isEmpty()) {
      List<OpenBreak> rest =
          previous.breaks().stream().filter(open -> gone.contains(open.id())).toList();
      var lineage =
          new BreakMatcher(forecasts(rest.stream(), previous.date(), day), underAnotherId);
      IntStream.range(0, rest.size())
          .filter(i -> lineage.heirOf(i) != BreakMatcher.NONE)
          .forEach(i -> gone.remove(rest.get(i).id()));
    }
    return gone.stream().limit(TrackedBreak.MOST_CLEARED).collect(Collectors.toUnmodifiableSet());
  }

  private void inherit(
      RunBreaks earlier, List<BreakSignature> signatures, BreakIdAssigner identities) {
    var lineage =
        new BreakMatcher(forecasts(earlier.breaks().stream(), earlier.date(), day), signatures);
    for (int i = 0; i < earlier.breaks().size(); i++) {
      int heir = lineage.heirOf(i);
      if (heir != BreakMatcher.NONE) {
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

  private void inheritFromNext(List<Break> breaks, BreakIdAssigner identities) {
    if (next.breaks().isEmpty()) {
      return;
    }
    Stream<OpenBreak> unnamed =
        breaks.stream().map(found -> OpenBreak.of(new TrackedBreak("", day, "", found)));
    var lineage =
        new BreakMatcher(
            forecasts(unnamed, day, next.date()),
            next.breaks().stream().map(BreakSignature::of).toList());
    for (int i = 0; i < breaks.size(); i++) {
      int heir = lineage.heirOf(i);
      if (heir != BreakMatcher.NONE) {
        identities.inherit(i, next.breaks().get(heir), lineage.isUnchanged(i));
      }
    }
  }

  private List<ProjectedBreak> forecasts(
      Stream<OpenBreak> breaks, LocalDate date, LocalDate laterDate) {
    return breaks.map(open -> ProjectedBreak.of(timeline, open, date, laterDate)).toList();
  }

  /** They are for explaining, which is over. */
  private synchronized void forgetFirstDays() {
    firstDays = null;
  }

  private synchronized FirstSeenIndex firstDays() {
    if (firstDays == null) {
      firstDays = new FirstSeenIndex(timeline, origin, day);
    }
    return firstDays;
  }
}
