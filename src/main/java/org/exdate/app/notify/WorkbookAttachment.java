package org.exdate.app.notify;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A workbook as a run left it. A message may go out much later, and must not carry a workbook that
 * disagrees with its figures.
 */
public record WorkbookAttachment(String path, long bytes, long modifiedMillis) {
  public static WorkbookAttachment at(Path file) {
    return new WorkbookAttachment(
        file.toString(), file.toFile().length(), file.toFile().lastModified());
  }

  Path file() {
    return Path.of(path);
  }

  boolean isUnchanged() {
    return Files.isRegularFile(file()) && equals(at(file()));
  }
}
