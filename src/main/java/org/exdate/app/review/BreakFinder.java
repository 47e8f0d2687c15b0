package org.exdate.app.review;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.domain.source.SourceStatus;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.RefusedException;
import org.jspecify.annotations.Nullable;

/** Finds breaks in the archive, as one view of the journal has them. */
public final class BreakFinder {
  private final Archive archive;
  private final JournalView journal;
  private final Settings settings;

  BreakFinder(Archive archive, JournalView journal, Settings settings) {
    this.archive = archive;
    this.journal = journal;
    this.settings = settings;
  }

  Optional<LocalDate> lastDay() {
    return journal.days().descendingSet().stream().findFirst();
  }

  Manifest lastRun(LocalDate day) throws IOException {
    return archive.manifest(
        journal
            .lastRun(day)
            .orElseThrow(
                () -> new NotFoundException("--date " + day + ": that day has not been run")));
  }

  /** Close the stream. */
  Stream<BreakView> breaks(LocalDate day, BreakFilter filter) throws IOException {
    Manifest run = lastRun(day);
    String source = filter.source();
    if (source != null) {
      requireSource(run.run(), run.sources(), source);
    }
    return archive
        .breaks(run)
        .map(new BreakViews(journal, settings.calendars().home(), day, settings.controls())::of)
        .filter(filter);
  }

  /** A misspelt name must not pass for a firm without breaks. */
  public static void requireSource(String run, List<SourceStatus> sources, String source) {
    List<String> named = sources.stream().map(SourceStatus::name).toList();
    if (!named.contains(source)) {
      throw new NotFoundException(
          "--source %s: run %s knows %s"
              .formatted(
                  source,
                  run,
                  named.isEmpty()
                      ? "no named source; name them under \"sources\" in the settings, and run the day again"
                      : "only " + String.join(", ", named)));
    }
  }

  /** Never empty, and each break once. */
  List<BreakHistory> select(BreakSelection selection) throws IOException {
    if (selection instanceof BreakSelection.OfDay ofDay) {
      return ofDay(ofDay);
    }
    List<BreakHistory> found =
        selection instanceof BreakSelection.Ids named
            ? withIds(named.ids())
            : matching((BreakSelection.Matching) selection);
    if (found.isEmpty()) {
      throw new NotFoundException(
          "no exception matches; \"exdate breaks list\" shows the open ones");
    }
    return found;
  }

  List<BreakHistory> matching(BreakSelection.Matching selection) throws IOException {
    LocalDate day = selection.day() != null ? selection.day() : lastDay().orElse(null);
    if (day == null) {
      return List.of();
    }
    try (Stream<BreakView> rows = breaks(day, selection.filter())) {
      return rows.map(row -> history(row.tracked().id(), new LastOccurrence(day, row.tracked())))
          .toList();
    }
  }

  private List<BreakHistory> ofDay(BreakSelection.OfDay chosen) throws IOException {
    LocalDate day = chosen.day();
    Set<String> ids = chosen.breaks().stream().map(TrackedBreak::id).collect(Collectors.toSet());
    Manifest run = lastRun(day);
    List<TrackedBreak> found =
        run.run().equals(chosen.run()) ? chosen.breaks() : archive.breaksWithIds(run, ids);
    if (ids.isEmpty() || found.size() < ids.size()) {
      throw new NotFoundException(
          "the last run of "
              + day
              + " lacks one of these exceptions; look again. Nothing was recorded");
    }
    return found.stream().map(one -> history(one.id(), new LastOccurrence(day, one))).toList();
  }

  private List<BreakHistory> withIds(List<String> typed) throws IOException {
    var asTyped = new LinkedHashMap<String, String>();
    typed.forEach(id -> asTyped.put(id.strip().toUpperCase(Locale.ROOT), id));
    Map<String, LastOccurrence> last = LastOccurrences.find(archive, journal, asTyped.keySet());
    var found = new ArrayList<BreakHistory>();
    asTyped.forEach(
        (id, spelling) -> {
          BreakHistory history = history(id, last.get(id));
          if (history.last() == null && history.notes().isEmpty()) {
            throw new NotFoundException(
                "no exception has the id \""
                    + spelling
                    + "\"; \"exdate breaks list\" shows the open ones");
          }
          found.add(history);
        });
    return found;
  }

  BreakHistory history(String id, @Nullable LastOccurrence last) {
    return BreakHistory.of(id, last, journal, settings.controls());
  }

  /** Refuses if a note or a run has changed one of these since the revision. */
  void requireUnchanged(List<BreakHistory> breaks, BreakSelection selection, Revision seen)
      throws IOException {
    for (BreakHistory one : breaks) {
      for (AuthoredNote given : one.notes()) {
        if (given.line() > seen.lines()) {
          throw changed(given.actor().name() + " has changed " + one.id());
        }
      }
    }
    if (journal.lines().stream()
        .skip(Math.max(0, seen.lines()))
        .noneMatch(line -> line.event() instanceof JournalEvent.RunRecorded)) {
      return;
    }
    Map<String, String> states =
        new BreakFinder(archive, journal.upTo(seen.lines()), settings).states(selection);
    for (BreakHistory one : breaks) {
      if (!one.state().equals(states.get(one.id()))) {
        throw changed("a run has changed " + one.id());
      }
    }
  }

  private Map<String, String> states(BreakSelection selection) throws IOException {
    try {
      return select(selection).stream()
          .collect(Collectors.toMap(BreakHistory::id, BreakHistory::state));
    } catch (NotFoundException notYetThere) {
      return Map.of();
    }
  }

  private static RefusedException changed(String what) {
    return new RefusedException(
        RefusedException.Rule.CHANGED_MEANWHILE,
        what + " since you looked; look again. Nothing was recorded");
  }
}
