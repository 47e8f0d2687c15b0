package org.exdate.app.input;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.source.SourceState;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;

/**
 * Tells whether a run took its ids, ages or carried breaks from a day that has since been mended,
 * so that it would now come out otherwise.
 */
final class InheritedHistory {
  private record Age(String account, String id, LocalDate firstSeen, List<FormerId> formerIds) {}

  private final Archive archive;
  private final JournalView journal;

  InheritedHistory(Archive archive, JournalView journal) {
    this.archive = archive;
    this.journal = journal;
  }

  /** {@code run} is the last of its day. */
  boolean isOutdated(RunRef run) throws IOException {
    LocalDate dayBefore = journal.days().lower(run.day());
    if (dayBefore == null || lastRecorded(dayBefore).isBefore(lastRecorded(run.day()))) {
      return false;
    }
    Manifest manifest = archive.manifest(run);
    RunRef now = journal.lastRun(dayBefore).orElseThrow();
    Optional<RunRef> then =
        manifest.neighbours().stream().filter(other -> other.day().isBefore(run.day())).findFirst();
    if (then.equals(Optional.of(now))) {
      return false;
    }
    Manifest mended = archive.manifest(now);
    Manifest used = then.isEmpty() ? null : archive.manifest(then.get());
    if (manifest.sources().stream().anyMatch(source -> source.state() != SourceState.ARRIVED)) {
      return used == null
          || !used.breaks().equals(mended.breaks())
          || !Objects.equals(used.accounts(), mended.accounts());
    }
    Set<String> changed = accountsThatDiffer(used == null ? Set.of() : ages(used), ages(mended));
    return !changed.isEmpty()
        && ages(manifest).stream().anyMatch(age -> changed.contains(age.account));
  }

  private Instant lastRecorded(LocalDate day) {
    List<JournalEvent.RunRecorded> runs = journal.runs(day);
    return runs.get(runs.size() - 1).at();
  }

  /** By account, since a notice between the two days may have changed the rest of a break's key. */
  private static Set<String> accountsThatDiffer(Set<Age> then, Set<Age> now) {
    return Stream.concat(then.stream(), now.stream())
        .filter(age -> !then.contains(age) || !now.contains(age))
        .map(Age::account)
        .collect(Collectors.toSet());
  }

  private Set<Age> ages(Manifest run) throws IOException {
    try (Stream<TrackedBreak> breaks = archive.breaks(run)) {
      return breaks
          .map(
              one ->
                  new Age(one.found().key().account(), one.id(), one.firstSeen(), one.formerIds()))
          .collect(Collectors.toSet());
    }
  }
}
