package org.exdate.support.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** File operations that leave the old state or the new, whenever the process or the power stops. */
public final class Disk {
  private Disk() {}

  /** Replaces a file whole, and returns once it is on the disk. */
  public static void replace(Path file, byte[] content) throws IOException {
    replace(file, content, true);
  }

  /**
   * Replaces a file whole without waiting for the disk, which may be busy with a large copy. A
   * power cut can then damage it, so this is for a cache that has a checksum.
   */
  public static void replaceUnsynced(Path file, byte[] content) throws IOException {
    replace(file, content, false);
  }

  private static void replace(Path file, byte[] content, boolean synced) throws IOException {
    Path folder = requireNonNull(file.getParent());
    Files.createDirectories(folder);
    Path draft = folder.resolve("." + file.getFileName() + ".tmp");
    try {
      Files.write(draft, content);
      if (synced) {
        sync(draft);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    if (synced) {
      sync(folder);
    }
  }

  /** Waits until a file, or a folder's list of names, is on the disk. */
  public static void sync(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    try (FileChannel channel =
        FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      if (!folder || !isNotOffered(e)) {
        throw e;
      }
    }
  }

  /**
   * Windows cannot open a folder, and some network file systems answer EINVAL or ENOTSUP to its
   * sync. Neither needs one. Java gives only the system's words for an error, so those of EINVAL
   * are found by syncing a device.
   */
  static boolean isNotOffered(IOException failure) {
    String words = String.valueOf(failure.getMessage());
    if (failure instanceof AccessDeniedException || words.contains("not supported")) {
      return true;
    }
    try (FileChannel device = FileChannel.open(Path.of("/dev/null"), StandardOpenOption.WRITE)) {
      device.force(true);
      return words.equals("Invalid argument");
    } catch (IOException invalid) {
      return words.equals(invalid.getMessage());
    }
  }

  /** A folder's entries in order of name; none if it is not there. */
  public static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Follows no link. */
  public static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(path)) {
        deleteTree(entry);
      }
    }
    Files.deleteIfExists(path);
  }
}
