package org.exdate.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A growing buffer of compactly written values, which {@link RecordInput} reads back. */
public final class RecordOutput {
  static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** A count starts with so many bits, which say how many more bytes it takes. */
  static final int TAG_BITS = 3;

  /** The tag of a count that follows whole, in eight bytes. */
  static final int WIDE = (1 << TAG_BITS) - 1;

  private static final int SHORT_RUN = 2 * Long.BYTES;

  /** A long holds any number of so many digits. */
  private static final int LONG_DIGITS = 18;

  private byte[] bytes;
  private int size;

  public RecordOutput(int capacity) {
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
    reserve(length + SHORT_RUN);
    if (length <= SHORT_RUN && start <= source.length - SHORT_RUN) {
      // What is copied past the end is written over.
      LONGS.set(bytes, size, (long) LONGS.get(source, start));
      LONGS.set(bytes, size + Long.BYTES, (long) LONGS.get(source, start + Long.BYTES));
    } else {
      System.arraycopy(source, start, bytes, size, length);
    }
    size += length;
  }

  /** Always four bytes. */
  public void writeFixedInt(int value) {
    setFixedInt(skip(Integer.BYTES), value);
  }

  /** Leaves room that is filled in later, and returns where it starts. */
  public int skip(int length) {
    reserve(length);
    size += length;
    return size - length;
  }

  public void setFixedInt(int at, int value) {
    INTS.set(bytes, at, value);
  }

  /** Any value, in few bytes if it is small and not negative. It has no loop to mispredict. */
  public void writeCount(long value) {
    reserve(1 + Long.BYTES);
    int more = (Long.SIZE - Long.numberOfLeadingZeros(value) + TAG_BITS - 1) >> 3;
    if (more < WIDE) {
      LONGS.set(bytes, size, (value << TAG_BITS) | more);
      size += 1 + more;
    } else {
      bytes[size] = WIDE;
      LONGS.set(bytes, size + 1, value);
      size += 1 + Long.BYTES;
    }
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

  /** Gives the same bytes as {@link #writeText} does for the text that the source holds. */
  public void writeUtf8(byte[] source, int start, int length) {
    writeCount(2L * length);
    writeBytes(source, start, length);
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
      writeLong(value.scaleByPowerOfTen(value.scale()).longValue());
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
      writeUtf8(utf8, 0, utf8.length);
    } else {
      writeCount(2L * text.length() + 1);
      text.chars().forEach(this::writeCount);
    }
  }

  /** With a word to spare, since counts are read a word at a time. */
  private void reserve(int length) {
    if (length > bytes.length - Long.BYTES - size) {
      grow(length);
    }
  }

  private void grow(int length) {
    bytes = Arrays.copyOf(bytes, Math.max(size + length, size + size / 2) + Long.BYTES);
  }
}
