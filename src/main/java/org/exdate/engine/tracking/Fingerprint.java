package org.exdate.engine.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A 64-bit hash of a few texts. Ids are made from it, so it must never change. */
final class Fingerprint {
  /** Without vowels, no code spells a word, a month or an exponent. */
  private static final String LETTERS = "0123456789BCDFGHJKMNPQRSTVWXZ";

  private static final int CODE_LENGTH = 11;

  private static final ThreadLocal<MessageDigest> DIGEST =
      ThreadLocal.withInitial(Fingerprint::newDigest);

  private Fingerprint() {}

  static long of(String... parts) {
    return ByteBuffer.wrap(DIGEST.get().digest(String.join("\0", parts).getBytes(UTF_8))).getLong();
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** A fingerprint for people, such as {@code X7K3QF90BZ2M}. It always starts with a letter. */
  static String code(String... parts) {
    var code = new StringBuilder("X");
    long rest = of(parts) >>> 1;
    for (int i = 0; i < CODE_LENGTH; i++) {
      code.append(LETTERS.charAt((int) (rest % LETTERS.length())));
      rest /= LETTERS.length();
    }
    return code.toString();
  }
}
