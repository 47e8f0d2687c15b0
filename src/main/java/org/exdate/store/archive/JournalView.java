package org.exdate.store.archive;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.exdate.domain.result.SignOff;
import org.exdate.store.index.RunRepository;

/** The runs and sign-offs as the journal has them, for work that must not trust the database. */
public final class JournalView {
  private final Optional<String> damage;
  private final NavigableMap<LocalDate, List<RunRef>> runs = new TreeMap<>();
  private final List<RunRepository.Signed> signoffs = new ArrayList<>();
  private final NavigableSet<LocalDate> days = new TreeSet<>();

  public JournalView(Archive archive) throws IOException {
    var journal = new Journal(archive);
    damage = journal.damage();
    for (int line = 1; line <= journal.size(); line++) {
      add(journal.entry(line));
    }
    days.addAll(runs.keySet());
    if (damage.isPresent()) {
      archive.runsWithManifests().forEach(id -> days.add(new RunRef(id, "").day()));
    }
  }

  private void add(JournalEntry entry) {
    RunRef run = entry.run();
    if (run != null) {
      runs.computeIfAbsent(run.day(), day -> new ArrayList<>()).add(run);
    }
    JournalEntry.Signoff signoff = entry.signoff();
    if (signoff != null) {
      signoffs.add(
          new RunRepository.Signed(
              signoff.run(),
              new SignOff(
                  signoff.date(), entry.by(), entry.at(), signoff.digest(), signoff.comment())));
    }
  }

  /** Where the journal's chain breaks. The runs and sign-offs after that place are unknown. */
  public Optional<String> damage() {
    return damage;
  }

  /** The days that have a run. Past a break in the chain, the manifests' names tell. */
  public NavigableSet<LocalDate> days() {
    return Collections.unmodifiableNavigableSet(days);
  }

  /** Oldest first. */
  public List<RunRef> runs(LocalDate day) {
    return List.copyOf(runs.getOrDefault(day, List.of()));
  }

  /** Oldest first. */
  public List<RunRepository.Signed> signoffs(LocalDate day) {
    return signoffs.stream().filter(signed -> signed.signature().date().equals(day)).toList();
  }

  /** The run that was signed last, or else the day's last. */
  public Optional<RunRef> signedOrLast(LocalDate day) {
    Optional<String> signed =
        signoffs(day).stream().map(RunRepository.Signed::run).reduce((a, b) -> b);
    return runs(day).stream()
        .filter(run -> signed.isEmpty() || signed.get().equals(run.id()))
        .reduce((earlier, later) -> later);
  }
}
