package org.exdate.app.input;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.NoticeFile;
import org.exdate.ingest.notice.NoticeLibrary;
import org.exdate.store.archive.Archive;
import org.exdate.support.io.Home;
import org.exdate.support.program.BuildInfo;

/** Reads a home's notices, through its cache. */
public final class HomeNotices {
  private final Home home;
  private final FileHashCache hashes;
  private final NoticeLibrary library;

  public HomeNotices(Home home, FileHashCache hashes) {
    this.home = home;
    this.hashes = hashes;
    library =
        new NoticeLibrary(
            Files.isDirectory(home.data()) ? home.cache() : null, BuildInfo.fingerprint());
  }

  /** Reads the archive's copies of notice files. */
  public List<Notice> archived(Archive archive, List<DayFile> files) {

    return library.read(
        files.stream()
            .map(file -> new NoticeFile(file.name(), file.sha256(), archive.path(file.sha256())))
            .toList());
  }

  /** The files, the notices in them with reissues settled, and the files that cannot be opened. */
  record InFolder(List<DayFile> files, List<Notice> notices, List<String> unreadable) {}

  /** Those in input/memos/ now. */
  public List<Notice> notices() throws IOException {
    InFolder inFolder = read(InputOverrides.OF_THE_HOME);
    var notices = new ArrayList<>(inFolder.notices());
    inFolder.unreadable().forEach(file -> notices.add(Notice.unreadable(file)));
    return notices;
  }

  InFolder read(InputOverrides overrides) throws IOException {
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
    return new InFolder(files, library.read(contents), unreadable);
  }
}
