package org.exdate.ingest.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.error.Problem;
import org.exdate.support.error.UnreadableException;
import org.exdate.support.xlsx.XlsxWorkbook;

/** All that a file holds: itself, the entries of an archive, or the sheets of a workbook. */
public final class Unpacked implements Closeable {
  private static final int DEEPEST = 3;
  private static final int MOST_ENTRIES = 1000;

  /** The zip64 end record, its locator and the plain end record (APPNOTE.TXT, 4.3.14 to 4.3.16). */
  private static final int ZIP64_END_BYTES = 56 + 20 + 22;

  private final List<Content> contents = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final long packedSize;

  private Unpacked(long packedSize) {
    this.packedSize = packedSize;
  }

  public static Unpacked open(Path file, String name) throws IOException {
    var unpacked = new Unpacked(Files.size(file));
    try {
      unpacked.add(name, new Bytes.OfFile(file), 0);
      return unpacked;
    } catch (IOException | RuntimeException e) {
      unpacked.close();
      throw e;
    }
  }

  /** The content of a file that is neither packed nor a workbook. It needs no closing. */
  public static Optional<Content> plainText(Path file, String name) throws IOException {
    var bytes = new Bytes.OfFile(file);
    return Packing.of(bytes) == Packing.NONE
        ? Optional.of(Content.ofText(name, bytes))
        : Optional.empty();
  }

  public List<Content> contents() {
    return contents;
  }

  /** About parts of the file that are left out. */
  public List<Problem> warnings() {
    return warnings;
  }

  private enum Packing {
    NONE,
    GZIP,
    ZIP,
    XLS;

    static Packing of(Bytes bytes) throws IOException {
      try (InputStream in = bytes.open()) {
        String magic = HexFormat.of().formatHex(in.readNBytes(4));
        return switch (magic) {
          case "504b0304", "504b0506" -> ZIP;
          case "d0cf11e0" -> XLS;
          case "25504446" ->
              throw new UnreadableException("a PDF is not read as a table; export CSV or XLSX");
          default -> magic.startsWith("1f8b") ? GZIP : NONE;
        };
      }
    }
  }

  private void add(String name, Bytes bytes, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new UnreadableException("archives are nested past the limit of " + DEEPEST);
    }
    switch (Packing.of(bytes)) {
      case NONE -> contents.add(Content.ofText(name, bytes));
      case GZIP -> add(name, limited(() -> new GZIPInputStream(bytes.open(), 64 << 10)), depth + 1);
      case ZIP -> addZip(name, onDisk(bytes), depth);
      case XLS -> addSheets(name, Xls.sheets(onDisk(bytes)));
    }
  }

  private void addZip(String name, FileChannel file, int depth) throws IOException {
    checkEntries(statedEntries(file));
    ZipFile zip = openZip(file);
    resources.push(zip);
    List<ZipArchiveEntry> listed = Collections.list(zip.getEntries());
    checkEntries(listed.size());
    var entries = new TreeMap<String, Bytes>();
    long statedSize = 0;
    for (ZipArchiveEntry entry : listed) {
      statedSize += entry.getSize();
      UnpackingStream.checkSize(statedSize, packedSize);
      Bytes bytes = () -> UnpackingStream.ofEntry(zip, entry);
      if (!entry.isDirectory() && entries.put(entry.getName(), bytes) != null) {
        throw new UnreadableException("the archive holds two entries named " + entry.getName());
      }
    }
    if (entries.containsKey("[Content_Types].xml")
        || entries.containsKey(XlsxWorkbook.USUAL_MAIN_PART)) {
      addSheets(name, XlsxCursor.sheets(entries));
    } else {
      entries.keySet().removeIf(Unpacked::isHidden);
      addEntries(name, entries, depth);
    }
  }

  private static void checkEntries(long count) throws UnreadableException {
    if (count > MOST_ENTRIES) {
      throw new UnreadableException(
          "the archive is past the limit of " + MOST_ENTRIES + " entries");
    }
  }

  /**
   * The count in a zip64 end record, if there is one. The list of so many entries might not fit the
   * heap.
   */
  private static long statedEntries(FileChannel file) throws IOException {
    ByteBuffer end = ByteBuffer.allocate(ZIP64_END_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    file.read(end, Math.max(0, file.size() - ZIP64_END_BYTES));
    return end.getInt(0) == 0x06064b50 ? end.getLong(32) : 0;
  }

  /** The JDK's reader needs a file with a name, which an archive within an archive lacks. */
  private static ZipFile openZip(FileChannel file) throws IOException {
    try {
      return ZipFile.builder()
          .setSeekableByteChannel(file)
          .setCharset(ISO_8859_1)
          .setIgnoreLocalFileHeader(true)
          .get();
    } catch (IOException | RuntimeException e) {
      throw new UnreadableException(
          "the file is cut short or damaged: its list of entries cannot be read");
    }
  }

  private void addEntries(String name, Map<String, Bytes> entries, int depth) throws IOException {
    var namesByDigest = new HashMap<String, String>();
    for (var entry : entries.entrySet()) {
      String entryName = entries.size() == 1 ? name : name + "!" + entry.getKey();
      String sameAs =
          entries.size() == 1
              ? null
              : namesByDigest.putIfAbsent(digest(entry.getValue()), entryName);
      if (sameAs == null) {
        add(entryName, entry.getValue(), depth + 1);
      } else {
        String why = "it has the same bytes as " + sameAs + ", and counts once";
        warnings.add(Problem.warning(Problem.Kind.DUPLICATE_FILE, entryName, 0, why));
      }
    }
  }

  private void addSheets(String name, List<Sheet> sheets) throws IOException {
    var shown = new ArrayList<Sheet>();
    for (Sheet sheet : sheets) {
      try (Table.Cursor rows = sheet.open()) {
        if (rows.next() == null) {
          continue;
        }
      }
      if (sheet.hidden()) {
        String why = "the hidden sheet \"" + sheet.name() + "\" is not read";
        warnings.add(Problem.warning(Problem.Kind.SUSPECT_FILE, name, 0, why));
      } else {
        shown.add(sheet);
      }
    }
    if (shown.isEmpty()) {
      throw new UnreadableException("the workbook is empty");
    }
    for (Sheet sheet : shown) {
      contents.add(Content.ofSheet(shown.size() == 1 ? name : name + "!" + sheet.name(), sheet));
    }
  }

  private static boolean isHidden(String entry) {
    String file = entry.substring(entry.lastIndexOf('/') + 1);
    return entry.startsWith("__MACOSX/") || file.startsWith(".") || file.startsWith("~$");
  }

  private static String digest(Bytes bytes) throws IOException {
    try (var in = new DigestInputStream(bytes.open(), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private Bytes limited(Bytes bytes) {
    return () -> UnpackingStream.ofUnknownSize(bytes.open(), packedSize);
  }

  /** The system itself removes a copy, so none is left even if the process is killed. */
  private FileChannel onDisk(Bytes bytes) throws IOException {
    if (bytes instanceof Bytes.OfFile file) {
      return closedLater(FileChannel.open(file.path()));
    }
    FileChannel copy =
        closedLater(
            FileChannel.open(
                Files.createTempFile("exdate-", ".unpacked"), READ, WRITE, DELETE_ON_CLOSE));
    try (InputStream in = bytes.open()) {
      in.transferTo(Channels.newOutputStream(copy));
    }
    return copy.position(0);
  }

  private FileChannel closedLater(FileChannel channel) {
    resources.push(channel);
    return channel;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }
}
