package org.exdate.ingest.content;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Holds unpacked bytes to the limit of size, and a zip entry to its checksum. */
final class UnpackingStream extends CheckedInputStream {
  private static final long LARGEST = 32L << 30;
  private static final long ALWAYS_ALLOWED = 128L << 20;
  private static final int HIGHEST_RATIO = 500;
  private static final Set<Integer> METHODS =
      Set.of(ZipEntry.STORED, ZipEntry.DEFLATED, ZipMethod.ENHANCED_DEFLATED.getCode());

  private final long packedSize;
  private final @Nullable ZipEntry entry;
  private long size;

  private UnpackingStream(InputStream in, long packedSize, @Nullable ZipEntry entry) {
    super(in, new CRC32());
    this.packedSize = packedSize;
    this.entry = entry;
  }

  static InputStream ofUnknownSize(InputStream in, long packedSize) {
    return new UnpackingStream(in, packedSize, null);
  }

  static InputStream ofEntry(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new UnreadableException("the archive has a password; pack it without one");
    }
    // Other methods need libraries that may be absent.
    if (!METHODS.contains(entry.getMethod())) {
      throw new UnreadableException(
          "the archive is damaged, or packed by a method other than Deflate");
    }
    try {
      return new UnpackingStream(zip.getInputStream(entry), entry.getCompressedSize(), entry);
    } catch (IllegalArgumentException e) {
      throw new UnreadableException("the file is damaged: " + entry.getName() + " lies outside it");
    }
  }

  static void checkSize(long size, long packedSize) throws UnreadableException {
    if (size > LARGEST || (size > ALWAYS_ALLOWED && size / HIGHEST_RATIO > packedSize)) {
      throw new UnreadableException(
          "unpacked, the file is past the limit of 32 GB or 500 times its packed size");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int got = super.read(into, offset, length);
    size += Math.max(got, 0);
    checkSize(size, packedSize);
    if (entry != null
        && (size > entry.getSize() || (got < 0 && getChecksum().getValue() != entry.getCrc()))) {
      throw new UnreadableException(
          "the file is damaged: " + entry.getName() + " fails its checksum");
    }
    return got;
  }
}
