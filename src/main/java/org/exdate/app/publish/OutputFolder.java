package org.exdate.app.publish;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import org.exdate.support.io.Disk;

/**
 * A folder of results that is replaced whole: at any moment it holds the old files or the new,
 * never some of each.
 */
public final class OutputFolder {
  private static final String NEW = ".new";
  private static final String OLD = ".old";

  private final Path folder;
  private final Path draft;

  public OutputFolder(Path folder) {
    this.folder = folder;
    draft = beside(NEW);
  }

  /** An empty, hidden folder to write the new files in. */
  public Path startDraft() throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    if (Files.exists(folder) && !Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
    discardDraft();
    return Files.createDirectories(draft);
  }

  public void discardDraft() throws IOException {
    Disk.deleteTree(draft);
  }

  public boolean hasDraft() {
    return Files.exists(draft);
  }

  /** Waits until what the draft holds so far is on the disk. */
  public void syncDraft() throws IOException {
    for (Path file : Disk.list(draft)) {
      Disk.sync(file);
    }
  }

  /** Makes the draft the folder. Files that people put in the old one stay. */
  public void publish() throws IOException {
    syncDraft();
    for (Path entry : Disk.list(folder)) {
      Path kept = draft.resolve(entry.getFileName());
      if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
        copyTree(entry, kept);
      }
    }
    Disk.sync(draft);
    if (!Files.exists(folder)) {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } else if (!FolderSwap.tryExchange(draft, folder)) {
      replaceInTwoMoves();
    }
    Disk.sync(requireNonNull(folder.getParent()));
    discardDraft();
  }

  public void publishCopyOf(Path other) throws IOException {
    startDraft();
    for (Path entry : Disk.list(other)) {
      copyTree(entry, draft.resolve(entry.getFileName()));
    }
    publish();
  }

  /**
   * Between the moves there is no folder; after a crash there, {@link #recover} puts the old one
   * back.
   */
  private void replaceInTwoMoves() throws IOException {
    Path old = beside(OLD);
    Files.move(folder, old, StandardCopyOption.ATOMIC_MOVE);
    try {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(old, folder, StandardCopyOption.ATOMIC_MOVE);
      throw e;
    }
    Disk.deleteTree(old);
  }

  /** Clears up after a process that was killed while it published in this parent folder. */
  public static void recover(Path parent) throws IOException {
    for (Path entry : Disk.list(parent)) {
      // ".2021-02-16.new", ".2021-Q1.old"
      var leftover =
          Pattern.compile("\\.(\\d{4}-.+)(\\.new|\\.old)").matcher(entry.getFileName().toString());
      if (leftover.matches()) {
        Path folder = parent.resolve(leftover.group(1));
        if (leftover.group(2).equals(OLD) && !Files.exists(folder)) {
          Files.move(entry, folder, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Disk.deleteTree(entry);
        }
      }
    }
  }

  private Path beside(String suffix) {
    return folder.resolveSibling("." + folder.getFileName() + suffix);
  }

  private static void copyTree(Path from, Path to) throws IOException {
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
    if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : Disk.list(from)) {
        copyTree(entry, to.resolve(entry.getFileName()));
      }
    } else if (Files.isRegularFile(to, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(to)) {
      Disk.sync(to);
    }
  }
}
