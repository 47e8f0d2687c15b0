package org.exdate.app;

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
import org.exdate.app.input.FileHashCache;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.tracking.OpenBreak;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.ingest.notice.NoticeFile;
import org.exdate.ingest.notice.NoticeLibrary;
import org.exdate.store.Store;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;

/** What every piece of work on a locked home has at hand. */
public record HomeContext(
    Home home,
    Settings settings,
    Archive archive,
    Store store,
    FileHashCache hashes,
    NoticeLibrary library,
    Clock clock,
    ProgressListener voice) {
  /** Reads archived notice files. */
  public List<Notice> notices(List<DayFile> files) {
    return notices(library, archive, files);
  }

  public static List<Notice> notices(NoticeLibrary library, Archive archive, List<DayFile> files) {
    return library.read(
        files.stream()
            .map(file -> new NoticeFile(file.name(), file.sha256(), archive.path(file.sha256())))
            .toList());
  }

  /** The breaks of these runs, which give a day's breaks their ids and ages. */
  public List<RunBreaks> snapshots(List<RunRef> runs) throws IOException {
    var snapshots = new ArrayList<RunBreaks>();
    for (RunRef run : runs) {
      Manifest manifest = archive.manifest(run);
      try (Stream<TrackedBreak> breaks = archive.breaks(manifest)) {
        snapshots.add(new RunBreaks(manifest.totals().date(), breaks.map(OpenBreak::of).toList()));
      }
    }
    return snapshots;
  }

  /** Breaks as they stand on a day, with their ages and notes. A view: it holds no row. */
  public List<BreakView> listed(List<TrackedBreak> breaks, LocalDate day) {
    Map<String, List<Note>> notes = store.breaks().notes();
    var ages = new ConcurrentHashMap<LocalDate, Integer>();
    BusinessCalendar calendar = settings.calendars().home();
    return new AbstractList<>() {
      @Override
      public BreakView get(int index) {
        TrackedBreak tracked = breaks.get(index);
        List<Note> said = notes.get(tracked.id());
        return new BreakView(
            tracked,
            ages.computeIfAbsent(tracked.firstSeen(), first -> calendar.between(first, day)),
            said == null ? ReviewState.NONE : ReviewState.of(said, tracked.state()));
      }

      @Override
      public int size() {
        return breaks.size();
      }
    };
  }

  public Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.SECONDS);
  }

  public static String user() {
    return System.getProperty("user.name", "unknown");
  }
}
