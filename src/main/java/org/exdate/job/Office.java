package org.exdate.job;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.exdate.adjust.Notice;
import org.exdate.calendar.BusinessCalendar;
import org.exdate.carry.Handling;
import org.exdate.carry.Listed;
import org.exdate.carry.Note;
import org.exdate.carry.OpenBreak;
import org.exdate.carry.Snapshot;
import org.exdate.carry.Tracked;
import org.exdate.notice.NoticeFile;
import org.exdate.notice.NoticeLibrary;
import org.exdate.reconcile.DayFile;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.exdate.store.Archive;
import org.exdate.store.Manifest;
import org.exdate.store.RunRef;
import org.exdate.store.Store;

/** What every piece of work on a locked home has at hand. */
record Office(
    Home home,
    Settings settings,
    Archive archive,
    Store store,
    KnownHashes hashes,
    NoticeLibrary library,
    Clock clock,
    Voice voice) {
  /** Reads archived notice files. */
  List<Notice> notices(List<DayFile> files) {
    return notices(library, archive, files);
  }

  static List<Notice> notices(NoticeLibrary library, Archive archive, List<DayFile> files) {
    return library.read(
        files.stream()
            .map(file -> new NoticeFile(file.name(), file.sha256(), archive.path(file.sha256())))
            .toList());
  }

  /** The breaks of these runs, which give a day's breaks their ids and ages. */
  List<Snapshot> snapshots(List<RunRef> runs) throws IOException {
    var snapshots = new ArrayList<Snapshot>();
    for (RunRef run : runs) {
      Manifest manifest = archive.manifest(run);
      try (Stream<Tracked> breaks = archive.breaks(manifest)) {
        snapshots.add(new Snapshot(manifest.totals().date(), breaks.map(OpenBreak::of).toList()));
      }
    }
    return snapshots;
  }

  /** Breaks as they stand on a day, with their ages and notes. A view: it holds no row. */
  List<Listed> listed(List<Tracked> breaks, LocalDate day) {
    Map<String, List<Note>> notes = store.breaks().notes();
    var ages = new ConcurrentHashMap<LocalDate, Integer>();
    BusinessCalendar calendar = settings.calendars().home();
    return new AbstractList<>() {
      @Override
      public Listed get(int index) {
        Tracked tracked = breaks.get(index);
        List<Note> said = notes.get(tracked.id());
        return new Listed(
            tracked,
            ages.computeIfAbsent(tracked.firstSeen(), first -> calendar.between(first, day)),
            said == null ? Handling.NONE : Handling.of(said, tracked.state()));
      }

      @Override
      public int size() {
        return breaks.size();
      }
    };
  }

  Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.SECONDS);
  }

  static String user() {
    return System.getProperty("user.name", "unknown");
  }
}
