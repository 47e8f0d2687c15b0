package org.exdate.app.input;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.NoticeFile;
import org.exdate.ingest.notice.NoticeLibrary;
import org.exdate.support.io.Home;
import org.exdate.support.program.BuildInfo;

/** A home's notices as they lie in its folder, for commands that archive nothing. */
public final class HomeNotices {
  private final Home home;
  private final FileHashCache hashes;
  private final NoticeLibrary library;

  public HomeNotices(Home home) {
    this(home, new FileHashCache(home), library(home));
  }

  HomeNotices(Home home, FileHashCache hashes, NoticeLibrary library) {
    this.home = home;
    this.hashes = hashes;
    this.library = library;
  }

  public static NoticeLibrary library(Home home) {
    return new NoticeLibrary(
        Files.isDirectory(home.data()) ? home.cache() : null, BuildInfo.fingerprint());
  }

  /** The files, the notices in them with reissues settled, and the files that cannot be opened. */
  record Reading(List<DayFile> files, List<Notice> notices, List<String> unreadable) {}

  public List<Notice> notices() throws IOException {
    Reading reading = read(InputOverrides.OF_THE_HOME);
    var notices = new ArrayList<>(reading.notices());
    reading.unreadable().forEach(file -> notices.add(Notice.unreadable(file)));
    return notices;
  }

  Reading read(InputOverrides overrides) throws IOException {
    var files = new ArrayList<DayFile>();
    var contents = new ArrayList<NoticeFile>();
    var unreadable = new ArrayList<String>();
    for (InputFolders.Found found : new InputFolders(home).notices(overrides)) {
      if (InputArchiver.canRead(found.path())) {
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
