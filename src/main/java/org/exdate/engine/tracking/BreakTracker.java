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
 * Gives a day's breaks their ids and first-seen dates, from the runs of that day and the adjacent
 * days. A break takes its id from the previous day; else from an earlier run of the same day; else
 * from the next. So a rerun changes an id only to join what a faulty earlier day had split. The day
 * it was first seen comes from the previous day.
 */
public final class BreakTracker {

  private final Timeline timeline;
  private final LocalDate day;
  private final List<RunBreaks> adjacentRuns;
  private final RunBreaks previous;
  private final RunBreaks sameDay;
  private final RunBreaks next;
  private final RunBreaks origin;
  private @Nullable FirstSeenIndex firstSeenIndex;

  /**
   * @param adjacentRuns where they exist, the latest runs of the previous run day, of this day and
   *     of the next run day
   */
  public BreakTracker(Timeline timeline, LocalDate day, List<RunBreaks> adjacentRuns) {
    this.timeline = timeline;
    this.day = day;
    this.adjacentRuns = List.copyOf(adjacentRuns);
    var byDate = new TreeMap<LocalDate, RunBreaks>();
    adjacentRuns.forEach(run -> byDate.put(run.date(), run));
    var none = new RunBreaks(day, List.of());
    previous = byDate.getOrDefault(requireNonNullElse(byDate.lowerKey(day), LocalDate.MIN), none);
    sameDay = byDate.getOrDefault(day, none);
    next = byDate.getOrDefault(requireNonNullElse(byDate.higherKey(day), LocalDate.MAX), none);
    origin = previous.date().isBefore(day) ? previous : sameDay;
  }

  /** The run of the previous run day; without one, a run with no breaks. */
  public RunBreaks previous() {
    return previous;
  }

  /**
   * Since when a break has been open on the clearer's or the broker's key; the day, if none has.
   */
  public LocalDate firstSeen(PositionKey key) {
    return origin.breaks().isEmpty() ? day : firstSeenIndex().of(key).orElse(day);
  }

  /** The breaks with their ids, in the same order. The list keeps no reference to this tracker. */
  public List<TrackedBreak> track(List<Break> breaks) {
    forgetFirstSeenIndex();
    List<BreakSignature> signatures = new BreakSignatures(breaks);
    var assigner = new BreakIdAssigner(day, signatures.size());
    inherit(sameDay, signatures, assigner);
    inherit(previous, signatures, assigner);
    inheritFromNext(breaks, assigner);
    return assigner.complete(breaks, signatures, adjacentRuns);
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
      var matcher = new BreakMatcher(project(rest.stream(), previous.date(), day), underAnotherId);
      IntStream.range(0, rest.size())
          .filter(i -> matcher.successorOf(i) != BreakMatcher.NONE)
          .forEach(i -> gone.remove(rest.get(i).id()));
    }
    return gone.stream().limit(TrackedBreak.MOST_CLEARED).collect(Collectors.toUnmodifiableSet());
  }

  private void inherit(
      RunBreaks earlier, List<BreakSignature> signatures, BreakIdAssigner assigner) {
    var matcher =
        new BreakMatcher(project(earlier.breaks().stream(), earlier.date(), day), signatures);
    for (int i = 0; i < earlier.breaks().size(); i++) {
      int successor = matcher.successorOf(i);
      if (successor != BreakMatcher.NONE) {
        OpenBreak predecessor = earlier.breaks().get(i);
        if (earlier.date().isBefore(day)) {
          assigner.preferEarlierId(successor, predecessor);
        }
        assigner.inherit(successor, predecessor, matcher.isUnchanged(i));
        if (earlier.date().equals(origin.date())) {
          assigner.seenSince(successor, predecessor.firstSeen());
        }
      }
    }
  }

  private void inheritFromNext(List<Break> breaks, BreakIdAssigner assigner) {
    if (next.breaks().isEmpty()) {
      return;
    }
    Stream<OpenBreak> withoutIds =
        breaks.stream().map(found -> OpenBreak.of(new TrackedBreak("", day, "", found)));
    var matcher =
        new BreakMatcher(
            project(withoutIds, day, next.date()),
            next.breaks().stream().map(BreakSignature::of).toList());
    for (int i = 0; i < breaks.size(); i++) {
      int successor = matcher.successorOf(i);
      if (successor != BreakMatcher.NONE) {
        assigner.inherit(i, next.breaks().get(successor), matcher.isUnchanged(i));
      }
    }
  }

  private List<ProjectedBreak> project(
      Stream<OpenBreak> breaks, LocalDate date, LocalDate laterDate) {
    return breaks.map(open -> ProjectedBreak.of(timeline, open, date, laterDate)).toList();
  }

  /** Frees the index, which is needed only while breaks are being explained. */
  private synchronized void forgetFirstSeenIndex() {
    firstSeenIndex = null;
  }

  private synchronized FirstSeenIndex firstSeenIndex() {
    if (firstSeenIndex == null) {
      firstSeenIndex = new FirstSeenIndex(timeline, origin, day);
    }
    return firstSeenIndex;
  }
}
