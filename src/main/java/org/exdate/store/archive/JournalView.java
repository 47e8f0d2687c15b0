package org.exdate.store.archive;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.domain.decision.DecisionKind;
import org.exdate.domain.decision.SignOff;
import org.jspecify.annotations.Nullable;

/** The journal at one moment: the runs and decisions that it records. It never changes. */
public final class JournalView {
  /** {@code hash} covers this line and all before it. */
  public record Line(String hash, JournalEvent event) {}

  private final List<Line> lines;
  private final @Nullable String damage;
  private final boolean unfinishedLine;
  private final NavigableMap<LocalDate, List<JournalEvent.RunRecorded>> runs = new TreeMap<>();
  private final Map<LocalDate, List<JournalEvent.DaySigned>> signOffs = new HashMap<>();
  private final Map<String, List<AuthoredNote>> notes = new HashMap<>();
  private final Map<String, List<JournalEvent.NoticeApproved>> noticeApprovals = new HashMap<>();

  JournalView(List<Line> lines, @Nullable String damage, boolean unfinishedLine) {
    this.lines = List.copyOf(lines);
    this.damage = damage;
    this.unfinishedLine = unfinishedLine;
    for (int line = 1; line <= lines.size(); line++) {
      index(lines.get(line - 1).event(), line);
    }
  }

  private void index(JournalEvent event, int line) {
    if (event instanceof JournalEvent.RunRecorded recorded) {
      runs.computeIfAbsent(recorded.run().day(), day -> new ArrayList<>()).add(recorded);
    } else if (event instanceof JournalEvent.DaySigned signed) {
      signOffs.computeIfAbsent(signed.date(), day -> new ArrayList<>()).add(signed);
    } else if (event instanceof JournalEvent.NotesGiven given) {
      given
          .notes()
          .forEach(
              note ->
                  index(
                      new AuthoredNote(
                          note, event.actor(), event.at(), DecisionKind.of(note), line)));
    } else if (event instanceof JournalEvent.ProposalsApproved approved) {
      approved
          .notes()
          .forEach(
              note ->
                  index(
                      new AuthoredNote(
                          note, event.actor(), event.at(), DecisionKind.APPROVED, line)));
    } else if (event instanceof JournalEvent.NoticeApproved approved) {
      noticeApprovals
          .computeIfAbsent(approved.approval().sha256(), bytes -> new ArrayList<>())
          .add(approved);
    }
  }

  /** The journal as it stood just before that moment. */
  public JournalView before(Instant moment) {
    return new JournalView(
        lines.stream().filter(line -> line.event().at().isBefore(moment)).toList(), damage, false);
  }

  private void index(AuthoredNote given) {
    notes.computeIfAbsent(given.note().id(), id -> new ArrayList<>(1)).add(given);
  }

  /** The journal as it was when it had so many lines. */
  public JournalView upTo(int line) {
    return line >= lines.size()
        ? this
        : new JournalView(lines.subList(0, Math.max(0, line)), null, false);
  }

  /** The breaks that anything was said about. */
  public Set<String> notedIds() {
    return Collections.unmodifiableSet(notes.keySet());
  }

  /** See {@link NoticeApprovers#of}. */
  public List<Actor> approvers(String notice, String sha256) {
    return Actor.distinct(
        noticeApprovals.getOrDefault(sha256, List.of()).stream()
            .filter(given -> given.approval().notice().equals(notice))
            .map(JournalEvent::actor));
  }

  /** Where the chain breaks. What was recorded after that place is unknown. */
  public Optional<String> damage() {
    return Optional.ofNullable(damage);
  }

  /** Whether the file ends in an append that was cut off, or is under way. */
  boolean hasUnfinishedLine() {
    return unfinishedLine;
  }

  public List<Line> lines() {
    return lines;
  }

  /** The events of one kind, oldest first. */
  public <T extends JournalEvent> Stream<T> events(Class<T> kind) {
    return lines.stream().map(Line::event).filter(kind::isInstance).map(kind::cast);
  }

  /** The days that have a run. */
  public NavigableSet<LocalDate> days() {
    return Collections.unmodifiableNavigableSet(runs.navigableKeySet());
  }

  /** Oldest first. */
  public List<JournalEvent.RunRecorded> runs(LocalDate day) {
    return List.copyOf(runs.getOrDefault(day, List.of()));
  }

  public Optional<RunRef> lastRun(LocalDate day) {
    return runs(day).stream().map(JournalEvent.RunRecorded::run).reduce((earlier, later) -> later);
  }

  /** The run that was signed last, or else the day's last. */
  public Optional<RunRef> signedOrLastRun(LocalDate day) {
    Optional<String> signed =
        signings(day).stream().map(JournalEvent.DaySigned::run).reduce((earlier, later) -> later);
    return runs(day).stream()
        .map(JournalEvent.RunRecorded::run)
        .filter(run -> signed.isEmpty() || signed.get().equals(run.id()))
        .reduce((earlier, later) -> later);
  }

  /** Oldest first. */
  public List<JournalEvent.DaySigned> signings(LocalDate day) {
    return List.copyOf(signOffs.getOrDefault(day, List.of()));
  }

  /** Oldest first. */
  public List<SignOff> signOffs(LocalDate day) {
    return signings(day).stream().map(JournalEvent.DaySigned::signOff).toList();
  }

  /** All that was said about one break, oldest first. */
  public List<AuthoredNote> notes(String breakId) {
    return List.copyOf(notes.getOrDefault(breakId, List.of()));
  }

  /** Likewise, with what was said under the ids that a mended day joined into it. */
  public List<AuthoredNote> notes(TrackedBreak tracked) {
    if (tracked.formerIds().isEmpty()) {
      return notes(tracked.id());
    }
    var all = new ArrayList<>(notes(tracked.id()));
    for (FormerId former : tracked.formerIds()) {
      for (AuthoredNote given : notes(former.id())) {
        all.add(
            given.note().state().equals(former.state())
                ? given.inState(former.joinedState())
                : given);
      }
    }
    all.sort(Comparator.comparingInt(AuthoredNote::line));
    return List.copyOf(all);
  }
}
