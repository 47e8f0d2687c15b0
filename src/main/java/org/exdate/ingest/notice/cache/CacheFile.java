package org.exdate.ingest.notice.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.support.io.Disk;

/** One file of all that was read: a line that names its format and build, entries, a checksum. */
public final class CacheFile {
  private static final int FORMAT = 1;

  private final Path file;
  private final byte[] header;

  public CacheFile(Path folder, String build) {
    file = folder.resolve("notices.bin");
    header = ("exdate notices " + FORMAT + " " + build + "\n").getBytes(UTF_8);
  }

  /** Nothing, if the file is missing, damaged or another build's. */
  public Map<String, List<ParsedNotice>> load() {
    var entries = new HashMap<String, List<ParsedNotice>>();
    try {
      byte[] bytes = Files.readAllBytes(file);
      int end = bytes.length - Integer.BYTES;
      if (end > header.length
          && Arrays.equals(bytes, 0, header.length, header, 0, header.length)
          && ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes, end)) {
        var in = new NoticeDecoder(bytes, header.length);
        in.list(() -> Map.entry(in.text(), in.list(in::notice)))
            .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
      }
      return entries;
    } catch (IOException | RuntimeException e) {
      return Map.of();
    }
  }

  public void save(Map<String, List<ParsedNotice>> entries) {
    var out = new NoticeEncoder();
    out.list(
        entries.entrySet(),
        entry -> {
          out.text(entry.getKey());
          out.list(entry.getValue(), out::notice);
        });
    byte[] body = out.bytes();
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
