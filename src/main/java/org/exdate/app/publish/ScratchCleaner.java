package org.exdate.app.publish;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.exdate.support.io.Disk;

/** Scratch files that no run needs any more. */
public final class ScratchCleaner {
  private ScratchCleaner() {}

  /**
   * A worker may still be writing there for a run that has ended. That must not stop this command:
   * the next one clears what stays.
   */
  public static void clear(Path folder) throws IOException {
    try {
      Disk.deleteTree(folder);
    } catch (FileSystemException e) {
      Logger.getLogger(ScratchCleaner.class.getName()).log(Level.WARNING, "Scratch files stay", e);
    }
  }
}
