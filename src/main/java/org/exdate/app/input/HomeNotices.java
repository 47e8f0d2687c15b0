package org.exdate.app.input;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.exdate.app.settings.Settings;
import org.exdate.domain.decision.Controls;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.TypedNotice;
import org.exdate.ingest.notice.NoticeFile;
import org.exdate.ingest.notice.NoticeLibrary;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.support.io.Home;
import org.exdate.support.program.BuildInfo;

/** Reads a home's notices, through its cache. */
public final class HomeNotices {
  private final Home home;
  private final FileHashCache hashes;
  private final NoticeLibrary library;
  private final Controls controls;
  private final Journal journal;

  public HomeNotices(Home home, Settings settings, FileHashCache hashes) {
    controls = settings.controls();
    journal = new Journal(new Archive(home));
    this.home = home;
    this.hashes = hashes;
    library =
        new NoticeLibrary(
            Files.isDirectory(home.data()) ? home.cache() : null, BuildInfo.fingerprint());
  }

  /** Reads the archive's copies of notice files, whoever has approved them. */
  public List<Notice> archived(Archive archive, List<DayFile> files) {
    return library.read(copies(archive, files));
  }

  /** Likewise, under the settings and approvals of this moment. */
  public List<Notice> inForce(Archive archive, List<DayFile> files) throws IOException {
    return underControls(copies(archive, files));
  }

  private static List<NoticeFile> copies(Archive archive, List<DayFile> files) {
    return files.stream()
        .map(file -> new NoticeFile(file.name(), file.sha256(), archive.path(file.sha256())))
        .toList();
  }

  private List<Notice> underControls(List<NoticeFile> files) throws IOException {
    return controls.fourEyes()
        ? library.read(files, journal.read()::approvers)
        : library.read(files);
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

  /** The same as they would be with these files added or replaced, and all typed terms approved. */
  public List<Notice> asIfApproved(List<NoticeFile> added) throws IOException {
    var files = new ArrayList<>(look(InputOverrides.OF_THE_HOME).contents());
    files.removeIf(file -> added.stream().anyMatch(other -> other.name().equals(file.name())));
    files.addAll(added);
    return library.read(files);
  }

  /** The files in input/memos/ that can be opened now. Only those that have changed are read. */
  public List<DayFile> files() throws IOException {
    return look(InputOverrides.OF_THE_HOME).files();
  }

  /** The typed ones among them, each on its own. */
  public List<TypedNotice> typed() throws IOException {
    return library.typed(look(InputOverrides.OF_THE_HOME).contents());
  }

  InFolder read(InputOverrides overrides) throws IOException {
    Looked looked = look(overrides);
    return new InFolder(looked.files(), underControls(looked.contents()), looked.unreadable());
  }

  private record Looked(List<DayFile> files, List<NoticeFile> contents, List<String> unreadable) {}

  private Looked look(InputOverrides overrides) throws IOException {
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
    return new Looked(files, contents, unreadable);
  }
}
