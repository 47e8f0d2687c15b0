package org.exdate.notice;

import java.nio.file.Path;
import java.util.List;
import org.exdate.adjust.Notice;
import org.exdate.adjust.NoticeStatus;

/** One file of notices. No parser is in place yet, so every file needs review. */
public final class NoticeDocument {
  private static final String REASON = "no parser reads this notice";
  private final String name;

  private NoticeDocument(String name) {
    this.name = name;
  }

  public static NoticeDocument read(Path content, String name) {
    return new NoticeDocument(name);
  }

  public List<Notice> notices() {
    var doubt = new Notice.Doubt(List.of(REASON), 0, List.of(), List.of(), false);
    return List.of(
        new Notice(
            name,
            name,
            null,
            NoticeStatus.REVIEW,
            null,
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            doubt));
  }

  public String text() {
    return name + ": " + REASON + "\n";
  }

  public String yaml() {
    return "# " + text();
  }
}
