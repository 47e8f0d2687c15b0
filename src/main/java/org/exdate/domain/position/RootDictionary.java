package org.exdate.domain.position;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.support.bytes.Swar;

/** Numbers the roots that one reader meets, so that what is known of each can be kept in arrays. */
public final class RootDictionary {
  /** Stands for a root that is longer than 15 bytes, or is not valid text. */
  public static final int UNFIT = -1;

  private static final int LONGEST = 2 * Long.BYTES - 1;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** For each root two longs with its length and bytes, and its hash code. */
  private long[] packed = new long[3 * 16];

  /** From 0 up, or {@link #UNFIT}. */
  public int numberOf(String root) {
    Integer known = numbers.get(root);
    if (known != null) {
      return known;
    }
    byte[] utf8 = root.getBytes(UTF_8);
    if (utf8.length > LONGEST || !root.equals(new String(utf8, UTF_8))) {
      return UNFIT;
    }
    int number = names.size();
    if (3 * number == packed.length) {
      packed = Arrays.copyOf(packed, 2 * packed.length);
    }
    var counted = new byte[LONGEST + 1];
    counted[0] = (byte) utf8.length;
    System.arraycopy(utf8, 0, counted, 1, utf8.length);
    packed[3 * number] = Swar.at(counted, 0);
    packed[3 * number + 1] = Swar.at(counted, Long.BYTES);
    packed[3 * number + 2] = root.hashCode();
    names.add(root);
    numbers.put(root, number);
    return number;
  }

  public int size() {
    return names.size();
  }

  public String name(int number) {
    return names.get(number);
  }

  /** The root's length in one byte, and the first seven bytes of its UTF-8. */
  public long firstWord(int number) {
    return packed[3 * number];
  }

  public long secondWord(int number) {
    return packed[3 * number + 1];
  }

  /** The hash code of the root's name. */
  public int hash(int number) {
    return (int) packed[3 * number + 2];
  }
}
