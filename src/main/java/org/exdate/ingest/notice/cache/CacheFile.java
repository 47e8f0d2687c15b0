package org.exdate.ingest.notice.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.exdate.domain.terms.StoredNotice;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.ReissueFacts;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Json;

/**
 * One file of all that was read: a line that names its format and build, a line for each entry, a
 * checksum.
 */
public final class CacheFile {
  private static final int FORMAT = 2;

  private record Entry(String key, List<Cached> notices) {}

  private record Cached(StoredNotice notice, ReissueFacts reissue) {
    static Cached of(ParsedNotice parsed) {
      return new Cached(StoredNotice.of(parsed.notice()), parsed.reissue());
    }

    ParsedNotice toParsed() {
      return new ParsedNotice(notice.toNotice(), reissue);
    }
  }

  private final Path file;
  private final byte[] header;

  public CacheFile(Path folder, String build) {
    file = folder.resolve("notices.bin");
    header = ("exdate notices " + FORMAT + " " + build + "\n").getBytes(UTF_8);
  }

  /** Nothing, if the file is missing, damaged or another build's. */
  public Map<String, List<ParsedNotice>> load() {

    try {
      byte[] bytes = Files.readAllBytes(file);
      int end = bytes.length - Integer.BYTES;
      if (end > header.length
          && Arrays.equals(bytes, 0, header.length, header, 0, header.length)
          && ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes, end)) {
        // Parsing thousands of notices is most of their cost, so the lines are shared among
        // threads.
        return new String(bytes, header.length, end - header.length, UTF_8)
            .lines().toList().parallelStream()
                .map(CacheFile::parse)
                .collect(
                    Collectors.toMap(
                        Entry::key,
                        entry -> entry.notices.stream().map(Cached::toParsed).toList()));
      }
      return Map.of();
    } catch (IOException | RuntimeException e) {
      return Map.of();
    }
  }

  private static Entry parse(String line) {
    try {
      return Json.read(line.getBytes(UTF_8), Entry.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void save(Map<String, List<ParsedNotice>> entries) {
    var lines = new ByteArrayOutputStream();
    entries.forEach(
        (key, notices) -> {
          lines.writeBytes(Json.write(new Entry(key, notices.stream().map(Cached::of).toList())));
          lines.write('\n');
        });
    byte[] body = lines.toByteArray();
    ByteBuffer all = ByteBuffer.allocate(header.length + body.length + Integer.BYTES);
    all.put(header).put(body);
    all.putInt(checksum(all.array(), all.position()));
    try {
      Disk.replaceUnsynced(file, all.array());
    } catch (IOException ignored) {
      // A home that is read-only, or a full disk, only costs the time to read the notices again.
    }
  }

  private static int checksum(byte[] bytes, int length) {
    var crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
