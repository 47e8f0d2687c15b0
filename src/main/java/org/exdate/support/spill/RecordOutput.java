package org.exdate.support.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.exdate.support.bytes.Swar;
import org.jspecify.annotations.Nullable;

/** A growing buffer of compactly written values, which {@link RecordInput} reads back. */
public final class RecordOutput {
  /** A count starts with this many bits, which say how many more bytes it takes. */
  static final int TAG_BITS = 3;

  /** The tag of a count that follows whole, in eight bytes. */
  static final int WIDE = (1 << TAG_BITS) - 1;

  /** Any number of this many digits fits in a long. */
  private static final int LONG_DIGITS = 18;

  // The code before a name: its text follows and is not remembered (0), or follows and is
  // remembered (1). Higher codes stand for the remembered names.
  static final int UNREMEMBERED_NAME = 0;
  static final int NEW_NAME = 1;

  /** Few, since a merge holds the remembered names of every file. */
  private static final int MOST_NAMES = 256;

  private final Map<String, Integer> names = new HashMap<>();
  private final int mostNames;
  private byte[] bytes;
  private int size;

  public RecordOutput(int capacity) {
    this(capacity, false);
  }

  /** {@code inOrder} tells that one input will read all that is ever written here, in order. */
  RecordOutput(int capacity, boolean inOrder) {
    mostNames = inOrder ? MOST_NAMES : 0;
    bytes = new byte[capacity + Long.BYTES];
  }

  /** The buffer itself, valid up to {@link #size} and until the next write. */
  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public void writeByte(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  public void writeBoolean(boolean value) {
    writeByte(value ? 1 : 0);
  }

  public void writeBytes(byte[] source, int start, int length) {
    reserve(length);
    System.arraycopy(source, start, bytes, size, length);
    size += length;
  }

  /** Always four bytes. */
  public void writeFixedInt(int value) {
    reserve(Integer.BYTES);
    Swar.put(bytes, size, value);
    size += Integer.BYTES;
  }

  /** Any value, in few bytes if it is small and not negative. */
  public void writeCount(long value) {
    reserve(1 + Long.BYTES);
    size = putCount(bytes, size, value);
  }

  /**
   * As {@link #writeCount}, where there is room for nine bytes. Returns where the count ends. It
   * has no loop to mispredict.
   */
  public static int putCount(byte[] target, int at, long value) {
    int more = (Long.SIZE - Long.numberOfLeadingZeros(value) + TAG_BITS - 1) >> 3;
    if (more < WIDE) {
      Swar.put(target, at, (value << TAG_BITS) | more);
      return at + 1 + more;
    }
    target[at] = WIDE;
    Swar.put(target, at + 1, value);
    return at + 1 + Long.BYTES;
  }

  /** Any value, in few bytes if it is near zero. */
  public void writeLong(long value) {
    writeCount((value << 1) ^ (value >> 63));
  }

  public void writeText(String text) {
    int start = size;
    int length = text.length();
    writeCount(2L * length);
    reserve(length);
    byte[] target = bytes;
    int at = size;
    int allBits = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      allBits |= c;
      target[at + i] = (byte) c;
    }
    if (allBits < 0x80) {
      size += length;
    } else {
      size = start;
      writeBeyondAscii(text);
    }
  }

  /** For a text that comes again and again, such as a root or a file's name. */
  public void writeName(String text) {
    Integer known = names.isEmpty() ? null : names.get(text);
    if (known != null) {
      writeCount(known);
      return;
    }
    boolean kept = names.size() < mostNames;
    if (kept) {
      names.put(text, NEW_NAME + 1 + names.size());
    }
    writeCount(kept ? NEW_NAME : UNREMEMBERED_NAME);
    writeText(text);
  }

  public void writeTextOrNull(@Nullable String text) {
    writeBoolean(text != null);
    if (text != null) {
      writeText(text);
    }
  }

  /** Keeps every digit, and the scale. */
  public void writeDecimal(BigDecimal value) {
    if (value.precision() <= LONG_DIGITS) {
      writeLong(2L * value.scale());
      writeLong((value.scale() == 0 ? value : value.scaleByPowerOfTen(value.scale())).longValue());
      return;
    }
    BigInteger digits = value.unscaledValue();
    boolean wide = digits.bitLength() >= Long.SIZE;
    writeLong(2L * value.scale() + (wide ? 1 : 0));
    if (wide) {
      byte[] magnitude = digits.toByteArray();
      writeCount(magnitude.length);
      writeBytes(magnitude, 0, magnitude.length);
    } else {
      writeLong(digits.longValue());
    }
  }

  public void writeDecimalOrNull(@Nullable BigDecimal value) {
    writeBoolean(value != null);
    if (value != null) {
      writeDecimal(value);
    }
  }

  public void writeDate(LocalDate date) {
    writeLong(date.toEpochDay());
  }

  public void writeDateOrNull(@Nullable LocalDate date) {
    writeBoolean(date != null);
    if (date != null) {
      writeDate(date);
    }
  }

  public <T> void writeList(List<T> values, BiConsumer<RecordOutput, T> element) {
    writeCount(values.size());
    for (int i = 0; i < values.size(); i++) {
      element.accept(this, values.get(i));
    }
  }

  /** UTF-8 cannot hold half a surrogate pair, so such a text is written char by char. */
  private void writeBeyondAscii(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    if (new String(utf8, UTF_8).equals(text)) {
      writeCount(2L * utf8.length);
      writeBytes(utf8, 0, utf8.length);
    } else {
      writeCount(2L * text.length() + 1);
      text.chars().forEach(this::writeCount);
    }
  }

  /** Keeps eight spare bytes, since counts are read eight bytes at a time. */
  private void reserve(int length) {
    if (length > bytes.length - Long.BYTES - size) {
      grow(length);
    }
  }

  private void grow(int length) {
    bytes = Arrays.copyOf(bytes, Math.max(size + length, size + size / 2) + Long.BYTES);
  }
}
