package org.exdate.app.browse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.exdate.app.settings.LiveSettings;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.result.FileRole;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * The last run of each day. A run never changes, so it is read once; the journal is asked every
 * time.
 */
public final class RunCache {
  /** Half the heap, at about 2 KB a break. The day asked for last is kept, however large. */
  private static final long MOST_BREAKS = Runtime.getRuntime().maxMemory() / 2 / 2_200;

  private static final int MOST_DAYS = 60;

  /** So many breaks are read in less time than a person notices. */
  private static final int FEW_BREAKS = 3_000;

  private final LiveSettings settings;
  private final Archive archive;
  private final Journal journal;
  private final Map<RunRef, Manifest> manifests = new ConcurrentHashMap<>();
  private final Map<List<RunRef>, DayFigures> figures = new ConcurrentHashMap<>();

  /** Held softly, so that a run in this process can have the memory. */
  private final Map<RunRef, SoftReference<RunBreakList>> loaded =
      new LinkedHashMap<>(16, 0.75f, true);

  /** One run is read at a time, so that ten people on ten days cannot fill the memory. */
  private final Object reading = new Object();

  private volatile String readAhead = "";
  private final Set<List<RunRef>> summedAhead = ConcurrentHashMap.newKeySet();
  private @Nullable JournalView listed;
  private List<RunDay> days = List.of();

  public RunCache(Home home, LiveSettings settings) {
    this.settings = settings;
    archive = new Archive(home);
    journal = new Journal(archive);
  }

  /** Oldest first. */
  public synchronized List<RunDay> days() throws IOException {
    JournalView now = journal.readSound();
    if (!now.equals(listed)) {
      var known = new HashMap<String, RunDay>();
      days.forEach(day -> known.put(day.run(), day));
      var all = new ArrayList<RunDay>();
      for (LocalDate day : now.days()) {
        RunRef run = now.lastRun(day).orElseThrow();
        RunDay before = known.get(run.id());
        all.add(
            before != null && before.signOffs().all().equals(now.signOffs(day))
                ? before
                : describe(run, now));
      }
      days = List.copyOf(all);
      listed = now;
    }
    return days;
  }

  public Optional<RunDay> lastDay() throws IOException {
    return days().stream().reduce((earlier, later) -> later);
  }

  public RunDay day(LocalDate day) throws IOException {
    JournalView now = journal.readSound();
    return describe(lastRun(now, day), now);
  }

  public DayView breaks(LocalDate day) throws IOException {
    JournalView now = journal.readSound();
    RunRef run = lastRun(now, day);
    return load(run).seenThrough(describe(run, now), now, settings.get());
  }

  /** Reads the last two days before anyone asks for them, as far as there is room. */
  public void readAhead() throws IOException {
    List<RunDay> all = days();
    if (all.isEmpty() || all.get(all.size() - 1).run().equals(readAhead)) {
      return;
    }
    readAhead = all.get(all.size() - 1).run();
    long room = MOST_BREAKS;
    for (int back = 1; back <= Math.min(2, all.size()); back++) {
      RunDay day = all.get(all.size() - back);
      room -= day.totals().exceptions();
      if (room >= 0) {
        DayView view = breaks(day.date());
        figures(day);
        for (BreakOrder order : BreakOrder.values()) {
          view.select(
              new BreakQuery(BreakFilter.ALL, Integer.MAX_VALUE, false, "any", "", order, false));
        }
      }
    }
  }

  /**
   * Works out the figures of the latest day that lacks them. A day that fails is not tried again.
   *
   * @return false if there was none
   */
  public boolean sumAhead() throws IOException {
    JournalView now = journal.readSound();
    for (LocalDate day : now.days().descendingSet()) {
      List<RunRef> pair = withDayBefore(lastRun(now, day), now);
      if (summedAhead.add(pair)) {
        figures(pair);
        return true;
      }
    }
    return false;
  }

  /** Whether {@link #breaks} would answer without a wait. */
  public boolean isAtHand(RunDay day) throws IOException {
    return day.totals().exceptions() <= FEW_BREAKS || held(runOf(day)) != null;
  }

  /** Empty unless the run has been read. */
  public Optional<List<TrackedBreak>> inMemory(Manifest run) {
    synchronized (loaded) {
      return loaded.entrySet().stream()
          .filter(one -> one.getKey().id().equals(run.run()))
          .findFirst()
          .map(one -> one.getValue().get())
          .map(RunBreakList::breaks);
    }
  }

  /** The breaks of the run day before that this day no longer has, as they were then. */
  public List<BreakView> cleared(DayView day) throws IOException {
    LocalDate before = day.journal().days().lower(day.day().date());
    return before == null ? List.of() : day.without(breaks(before));
  }

  public DayFigures figures(RunDay day) throws IOException {
    return figures(withDayBefore(runOf(day), journal.readSound()));
  }

  private DayFigures figures(List<RunRef> pair) throws IOException {
    DayFigures known = figures.get(pair);
    if (known == null) {
      RunRef run = pair.get(0);
      RunBreakList held = held(run);
      try (Stream<TrackedBreak> breaks =
              held != null ? held.breaks().stream() : archive.breaks(manifest(run));
          Stream<String> before =
              pair.size() == 1 ? Stream.empty() : archive.breakIds(manifest(pair.get(1)))) {
        known = DayFigures.of(run.day(), breaks.iterator(), before);
      }
      figures.put(pair, known);
    }
    return known;
  }

  private static List<RunRef> withDayBefore(RunRef run, JournalView now) {
    LocalDate before = now.days().lower(run.day());
    return before == null ? List.of(run) : List.of(run, lastRun(now, before));
  }

  /** That run, even if the day has had another since. */
  private RunRef runOf(RunDay day) throws IOException {
    return journal.readSound().runs(day.date()).stream()
        .map(JournalEvent.RunRecorded::run)
        .filter(run -> run.id().equals(day.run()))
        .findFirst()
        .orElseThrow();
  }

  public Manifest manifest(LocalDate day) throws IOException {
    return manifest(lastRun(journal.readSound(), day));
  }

  /** Grows with each approval of typed terms. */
  public long noticeApprovals() throws IOException {
    return journal.readSound().events(JournalEvent.NoticeApproved.class).count();
  }

  public Archive archive() {
    return archive;
  }

  private RunDay describe(RunRef run, JournalView now) throws IOException {
    Manifest manifest = manifest(run);
    return new RunDay(
        run.id(),
        manifest.at(),
        manifest.by(),
        manifest.totals(),
        now.signOffs(run.day()).isEmpty()
            ? DaySignOffs.NONE
            : new SignOffCoverage(now, archive).of(run),
        manifest.sources(),
        manifest.files().stream().filter(file -> FileRole.OF_A_DAY.contains(file.role())).toList(),
        manifest.uses().stream()
            .map(
                use ->
                    new RunDay.NoticeOfDay(
                        use.notice(), use.status(), use.subject(), use.adjustedRows()))
            .toList());
  }

  private static RunRef lastRun(JournalView now, LocalDate day) {
    return now.lastRun(day).orElseThrow(() -> new NotFoundException(day + " has not been run"));
  }

  private Manifest manifest(RunRef run) throws IOException {
    Manifest manifest = manifests.get(run);
    if (manifest == null) {
      manifest = archive.manifest(run);
      manifests.put(run, manifest);
    }
    return manifest;
  }

  private RunBreakList load(RunRef run) throws IOException {
    RunBreakList breaks = held(run);
    if (breaks != null) {
      return breaks;
    }
    synchronized (reading) {
      breaks = held(run);
      if (breaks == null) {
        Manifest manifest = manifest(run);
        makeRoom(run, manifest.totals().exceptions());
        try (Stream<TrackedBreak> stored = archive.breaks(manifest)) {
          breaks = new RunBreakList(stored.parallel().toList());
        }
        synchronized (loaded) {
          loaded.put(run, new SoftReference<>(breaks));
        }
      }
      return breaks;
    }
  }

  private @Nullable RunBreakList held(RunRef run) {
    synchronized (loaded) {
      SoftReference<RunBreakList> held = loaded.get(run);
      return held == null ? null : held.get();
    }
  }

  private void makeRoom(RunRef run, long breaks) {
    synchronized (loaded) {
      loaded.keySet().removeIf(other -> other.day().equals(run.day()));
      while (!loaded.isEmpty()
          && (loaded.size() >= MOST_DAYS
              || breaks
                      + loaded.keySet().stream()
                          .mapToLong(
                              other -> requireNonNull(manifests.get(other)).totals().exceptions())
                          .sum()
                  > MOST_BREAKS)) {
        loaded.remove(loaded.keySet().iterator().next());
      }
    }
  }
}
