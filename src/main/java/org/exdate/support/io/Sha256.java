package org.exdate.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in lower-case hex. */
public final class Sha256 {
  private static final int BUFFER_BYTES = 1 << 18;

  private final MessageDigest digest;

  public Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String of(byte[] content) {
    var hash = new Sha256();
    hash.digest.update(content);
    return hash.finish();
  }

  public static String of(Path file) throws IOException {
    return copy(file, OutputStream.nullOutputStream());
  }

  /** Hashes exactly the bytes that it copies. */
  public static String copy(Path file, OutputStream out) throws IOException {
    var hash = new Sha256();
    var buffer = new byte[(int) Math.min(BUFFER_BYTES, Files.size(file) + 1024)];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        hash.digest.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    }
    return hash.finish();
  }

  /** Adds each field with its length, so that "A", "BC" differs from "AB", "C". */
  public void add(String... fields) {
    var text = new StringBuilder(128);
    for (String field : fields) {
      text.append(field.length()).append(':').append(field);
    }
    digest.update(text.toString().getBytes(UTF_8));
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
