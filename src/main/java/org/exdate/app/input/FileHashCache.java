package org.exdate.app.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.result.DayFile;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;

/**
 * Remembers each input's SHA-256 while the file is untouched, so that a run need not read every
 * past day and notice.
 */
public final class FileHashCache {
  /** A file could change again within one tick of its file system's clock, unseen. */
  private static final Duration SETTLED = Duration.ofSeconds(1);

  private static final int FORMAT = 1;

  private record Known(FileStamp stamp, String sha256) {}

  private final Path file;
  private final Map<String, Known> known = new ConcurrentHashMap<>();
  private volatile boolean changed;

  public FileHashCache(Home home) {
    file = home.cache().resolve("hashes");
    try (var in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      for (int left = in.readInt() == FORMAT ? in.readInt() : 0; left > 0; left--) {
        known.put(
            in.readUTF(),
            new Known(new FileStamp(in.readLong(), in.readLong(), in.readLong()), in.readUTF()));
      }
    } catch (IOException missingOrDamaged) {
      known.clear();
    }
    known.values().removeIf(one -> one.sha256.length() != 64);
  }

  Optional<String> find(String name, FileStamp stamp) {
    return Optional.ofNullable(known.get(name))
        .filter(one -> one.stamp.equals(stamp))
        .map(Known::sha256);
  }

  /** Hashes a file by the given means, and remembers the result if that is safe. */
  String learn(InputFolders.Found found, FileStamp stamp, Hasher hasher) throws IOException {
    boolean settled = stamp.age().compareTo(SETTLED) >= 0;
    String sha256 = hasher.hash(found.path());
    if (settled) {
      known.put(found.name(), new Known(stamp, sha256));
      changed = true;
    }
    return sha256;
  }

  interface Hasher {
    String hash(Path file) throws IOException;
  }

  /** The file as it is now, without archiving it. */
  public DayFile look(InputFolders.Found found) throws IOException {
    FileStamp stamp = FileStamp.of(found.path());
    Optional<String> sha256 = find(found.name(), stamp);
    return found.hashed(
        sha256.isPresent() ? sha256.get() : learn(found, stamp, Sha256::of), stamp.bytes());
  }

  public void save() throws IOException {
    if (!changed) {
      return;
    }
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeInt(FORMAT);
    out.writeInt(known.size());
    for (Map.Entry<String, Known> entry : known.entrySet()) {
      FileStamp stamp = entry.getValue().stamp;
      out.writeUTF(entry.getKey());
      out.writeLong(stamp.bytes());
      out.writeLong(stamp.modified());
      out.writeLong(stamp.changed());
      out.writeUTF(entry.getValue().sha256);
    }
    Disk.replace(file, bytes.toByteArray());
    changed = false;
  }
}
