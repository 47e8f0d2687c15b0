package org.exdate.job;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.exdate.adjust.Notice;
import org.exdate.notice.NoticeFile;
import org.exdate.notice.NoticeLibrary;
import org.exdate.reconcile.DayFile;
import org.exdate.settings.Home;

/** A home's notices as they lie in its folder, for commands that archive nothing. */
public final class HomeNotices {
  private final Home home;
  private final KnownHashes hashes;
  private final NoticeLibrary library;

  public HomeNotices(Home home) {
    this(home, new KnownHashes(home), library(home));
  }

  HomeNotices(Home home, KnownHashes hashes, NoticeLibrary library) {
    this.home = home;
    this.hashes = hashes;
    this.library = library;
  }

  static NoticeLibrary library(Home home) {
    return new NoticeLibrary(
        Files.isDirectory(home.data()) ? home.cache() : null, Build.fingerprint());
  }

  /** The files, the notices in them with reissues settled, and the files that cannot be opened. */
  record Reading(List<DayFile> files, List<Notice> notices, List<String> unreadable) {}

  public List<Notice> notices() throws IOException {
    Reading reading = read(Places.OF_THE_HOME);
    var notices = new ArrayList<>(reading.notices());
    reading.unreadable().forEach(file -> notices.add(Notice.unreadable(file)));
    return notices;
  }

  Reading read(Places places) throws IOException {
    var files = new ArrayList<DayFile>();
    var contents = new ArrayList<NoticeFile>();
    var unreadable = new ArrayList<String>();
    for (InputFolders.Found found : new InputFolders(home).notices(places)) {
      if (Intake.canRead(found.path())) {
        DayFile file = hashes.look(found);
        files.add(file);
        contents.add(new NoticeFile(file.name(), file.sha256(), found.path()));
      } else {
        unreadable.add(found.name());
      }
    }
    return new Reading(files, library.read(contents), unreadable);
  }
}
