package org.exdate.app.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What the file system says of a file. While it is the same, so are the file's bytes.
 *
 * @param changed when anything about the file last changed, in nanoseconds; unlike its modification
 *     time, no tool can set it back
 */
record FileStamp(long bytes, long modified, long changed) {
  static FileStamp of(Path file) throws IOException {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    Map<String, Object> facts =
        Files.readAttributes(
            file, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime");
    var modified = (FileTime) requireNonNull(facts.get("lastModifiedTime"));
    var changed = (FileTime) facts.getOrDefault("ctime", modified);
    return new FileStamp(
        (Long) requireNonNull(facts.get("size")),
        modified.to(TimeUnit.NANOSECONDS),
        changed.to(TimeUnit.NANOSECONDS));
  }

  /** Negative if the file's clock is ahead of ours. */
  Duration age() {
    return Duration.between(Instant.ofEpochSecond(0, changed), Instant.now());
  }
}
