package org.exdate.match;

import java.util.Arrays;
import org.exdate.spill.Codecs;
import java.util.List;
import org.exdate.contract.PlainRow;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Quantity;
import org.exdate.spill.RecordInput;
import org.exdate.contract.Series;
import org.exdate.problem.Source;
import static java.util.Objects.requireNonNull;
import org.exdate.match.Holding.Filing;

/** A view of the record, written by {@link RowEncoder}, at which a scan stands. */
final class StoredRow {
  private final RecordInput block;
  private final Side side;
  private final List<String> files;
  private int hash;
  private int keyStart;
  private int keyLength;
  private int end;
  private int flags;
  private long net;
  private long longs;
  private long multiplier;

  StoredRow(RecordInput block, Side side, List<String> files) {
    this.block = block;
    this.side = side;
    this.files = files;
  }

  /** Takes up the record at which the block stands. */
  void enter() {
    hash = block.readFixedInt();
    keyLength = block.readSize();
    int bodyLength = block.readSize();
    keyStart = block.position();
    end = keyStart + keyLength + bodyLength;
    flags = block.bytes()[keyStart + keyLength];
  }

  void leave() {
    block.moveTo(end);
  }

  Side side() {
    return side;
  }

  int hash() {
    return hash;
  }

  int keyLength() {
    return keyLength;
  }

  boolean keyEquals(byte[] other, int start, int length) {
    return Arrays.equals(block.bytes(), keyStart, keyStart + keyLength, other, start, start + length);
  }

  void copyKey(byte[] target, int start) {
    System.arraycopy(block.bytes(), keyStart, target, start, keyLength);
  }

  PositionKey key() {
    block.moveTo(keyStart);
    return KeyBytes.read(block);
  }

  boolean expiresBefore(long epochDay) {
    block.moveTo(keyStart);
    return KeyBytes.readExpiry(block) < epochDay;
  }

  boolean isWatched() {
    return (flags & RowEncoder.WATCHED) != 0;
  }

  boolean isExact() {
    return (flags & RowEncoder.EXACT) != 0;
  }

  /** Of a row that is not exact, reads {@link #net}, {@link #longs} and {@link #multiplier}. */
  void readAmounts() {
    moveToBody();
    net = Millionths.read(block);
    longs = Millionths.read(block);
    multiplier = Millionths.read(block);
  }

  long net() {
    return net;
  }

  long longs() {
    return longs;
  }

  long multiplier() {
    return multiplier;
  }

  /** The whole row, given its {@link #key}. */
  Holding toHolding(PositionKey key) {
    if (isExact()) {
      moveToBody();
      return PairCodec.readHolding(block, key);
    }
    readAmounts();
    var quantity = new Quantity(requireNonNull(PlainRow.decimal(net)), PlainRow.decimal(longs));
    return new Holding(
        key,
        quantity,
        Holding.listOf(PlainRow.decimal(multiplier)),
        Holding.listOf(PlainRow.decimal(Millionths.read(block))),
        block.readTextOrNull(),
        Codecs.VENUE.read(block),
        List.of(new Source(files.get(block.readSize()), block.readCount())),
        1,
        readFilings(key.series(), quantity));
  }

  private List<Filing> readFilings(Series series, Quantity quantity) {
    return (flags & RowEncoder.MAPPED) == 0
        ? List.of()
        : List.of(new Filing(new PositionKey(block.readText(), series), quantity, List.of()));
  }

  private void moveToBody() {
    block.moveTo(keyStart + keyLength + 1);
  }
}
