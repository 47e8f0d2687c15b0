package org.exdate.support.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.exdate.support.bytes.Swar;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link RecordOutput} wrote, a block of a file at a time. */
public final class RecordInput {
  private final @Nullable Interner interner;
  private final List<String> names = new ArrayList<>();
  private byte[] bytes = new byte[0];
  private int position;
  private int limit;

  public RecordInput() {
    interner = null;
  }

  /** Reads from these bytes, which must have eight spare bytes after the last value. */
  public RecordInput(byte[] bytes) {
    interner = null;
    this.bytes = bytes;
    limit = bytes.length - Long.BYTES;
  }

  RecordInput(@Nullable Interner interner) {
    this.interner = interner;
  }

  public int position() {
    return position;
  }

  public void moveTo(int newPosition) {
    position = newPosition;
  }

  public boolean hasMore() {
    return position < limit;
  }

  public int readByte() {
    return bytes[position++] & 0xFF;
  }

  public boolean readBoolean() {
    return readByte() != 0;
  }

  public int readFixedInt() {
    position += Integer.BYTES;
    return (int) Swar.at(bytes, position - Integer.BYTES);
  }

  public long readCount() {
    long word = Swar.at(bytes, position);
    int more = (int) word & RecordOutput.WIDE;
    if (more == RecordOutput.WIDE) {
      position += 1 + Long.BYTES;
      return Swar.at(bytes, position - Long.BYTES);
    }
    position += 1 + more;
    return (word & ((1L << (Byte.SIZE * (1 + more))) - 1)) >>> RecordOutput.TAG_BITS;
  }

  /** A count that is known to fit an int. */
  public int readSize() {
    return Math.toIntExact(readCount());
  }

  public long readLong() {
    long folded = readCount();
    return (folded >>> 1) ^ -(folded & 1);
  }

  public String readText() {
    int header = readSize();
    int length = header / 2;
    if (header % 2 == 1) {
      return readChars(length);
    }
    String text = new String(bytes, position, length, UTF_8);
    position += length;
    return interned(text);
  }

  public String readName() {
    int code = readSize();
    if (code > RecordOutput.NEW_NAME) {
      return names.get(code - RecordOutput.NEW_NAME - 1);
    }
    String text = readText();
    if (code == RecordOutput.NEW_NAME) {
      names.add(text);
    }
    return text;
  }

  /** Call before reading what another output wrote. */
  void forgetNames() {
    names.clear();
  }

  public @Nullable String readTextOrNull() {
    return readBoolean() ? readText() : null;
  }

  public BigDecimal readDecimal() {
    long header = readLong();
    int scale = (int) (header >> 1);
    if ((header & 1) == 0) {
      return interned(BigDecimal.valueOf(readLong(), scale));
    }
    int length = readSize();
    var digits = new BigInteger(bytes, position, length);
    position += length;
    return interned(new BigDecimal(digits, scale));
  }

  public @Nullable BigDecimal readDecimalOrNull() {
    return readBoolean() ? readDecimal() : null;
  }

  public LocalDate readDate() {
    return interned(LocalDate.ofEpochDay(readLong()));
  }

  public @Nullable LocalDate readDateOrNull() {
    return readBoolean() ? readDate() : null;
  }

  public <T> List<T> readList(Function<RecordInput, T> element) {
    int size = readSize();
    if (size <= 1) {
      return size == 0 ? List.of() : List.of(element.apply(this));
    }
    var values = new ArrayList<T>(size);
    for (int i = 0; i < size; i++) {
      values.add(element.apply(this));
    }
    return List.copyOf(values);
  }

  /**
   * An equal value that was read recently if this input has an interner, or else the value itself.
   * It must be immutable.
   */
  public <T> T interned(T value) {
    return interner == null ? value : interner.share(value);
  }

  /** Room for the next block, which the caller fills. */
  ByteBuffer restart(int length) {
    if (bytes.length - Long.BYTES < length) {
      bytes = new byte[length + length / 8 + Long.BYTES];
    }
    position = 0;
    limit = length;
    return ByteBuffer.wrap(bytes, 0, length);
  }

  private String readChars(int length) {
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) {
      chars[i] = (char) readCount();
    }
    return new String(chars);
  }
}
