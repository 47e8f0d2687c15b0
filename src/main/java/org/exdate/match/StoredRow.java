package org.exdate.match;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.exdate.contract.PlainRow;
import org.exdate.contract.PositionKey;
import org.exdate.contract.PutCall;
import org.exdate.contract.Quantity;
import org.exdate.contract.Series;
import org.exdate.match.Holding.Filing;
import org.exdate.problem.Source;
import org.exdate.spill.Codecs;
import org.exdate.spill.RecordInput;
import org.exdate.spill.RecordOutput;

/** A movable view of one of the records that {@link RowEncoder} wrote. */
final class StoredRow {
  private final RecordInput in;
  private int start;

  StoredRow(RecordInput in) {
    this.in = in;
  }

  void moveTo(int recordStart) {
    start = recordStart;
  }

  int hash() {
    return in.fixedIntAt(start);
  }

  int length() {
    return in.fixedIntAt(start + RowEncoder.LENGTH_AT);
  }

  void copyTo(RecordOutput out) {
    out.writeBytes(in.bytes(), start, length());
  }

  Side side() {
    return has(RowEncoder.CLEARING) ? Side.CLEARING : Side.BROKER;
  }

  boolean isWatched() {
    return has(RowEncoder.WATCHED);
  }

  /** Whether its key can be compared as bytes, and its amounts summed as primitives. */
  boolean isPacked() {
    return !has(RowEncoder.EXACT) && keyLength() < RowEncoder.LONG_KEY;
  }

  /** Of two packed rows. */
  boolean hasKeyOf(int otherStart) {
    int key = start + RowEncoder.KEY_AT;
    int other = otherStart + RowEncoder.KEY_AT;
    int length = keyLength();
    return length == (in.bytes()[otherStart + RowEncoder.KEY_LENGTH_AT] & 0xFF)
        && Arrays.equals(in.bytes(), key, key + length, in.bytes(), other, other + length);
  }

  /** Of a packed row. */
  boolean expiresBefore(long epochDay) {
    int key = start + RowEncoder.KEY_AT;
    return in.bytes()[key] != RowEncoder.SHARE && in.fixedIntAt(key + 1) < epochDay;
  }

  /** Of a packed row. */
  void addTo(QuickSum sum) {
    in.moveTo(start + RowEncoder.KEY_AT + keyLength());
    sum.add(
        Millionths.read(in),
        readIfStated(RowEncoder.GROSS),
        readIfStated(RowEncoder.HAS_MULTIPLIER));
  }

  /** The whole row, given its task's list of files. */
  Holding toHolding(List<String> files) {
    in.moveTo(start + RowEncoder.KEY_AT);
    if (has(RowEncoder.EXACT)) {
      return PairCodec.readHolding(in, Codecs.KEY.read(in));
    }
    Series series = readSeries();
    var key = new PositionKey(in.readText(), series);
    var quantity = new Quantity(readNumber(), PlainRow.decimal(readIfStated(RowEncoder.GROSS)));
    return new Holding(
        key,
        quantity,
        Holding.listOf(PlainRow.decimal(readIfStated(RowEncoder.HAS_MULTIPLIER))),
        Holding.listOf(PlainRow.decimal(readIfStated(RowEncoder.HAS_PRICE))),
        in.readTextOrNull(),
        Codecs.VENUE.read(in),
        List.of(new Source(files.get(in.readSize()), in.readCount())),
        1,
        has(RowEncoder.MAPPED)
            ? List.of(new Filing(new PositionKey(in.readText(), series), quantity, List.of()))
            : List.of());
  }

  private Series readSeries() {
    int kind = in.readByte();
    LocalDate expiry = kind == RowEncoder.SHARE ? null : LocalDate.ofEpochDay(in.readFixedInt());
    PutCall putCall =
        kind == RowEncoder.CALL ? PutCall.CALL : kind == RowEncoder.PUT ? PutCall.PUT : null;
    BigDecimal strike = putCall == null ? null : readNumber();
    return new Series(in.readText(), expiry, putCall, strike);
  }

  private BigDecimal readNumber() {
    return requireNonNull(PlainRow.decimal(Millionths.read(in)));
  }

  private long readIfStated(int flag) {
    return has(flag) ? Millionths.read(in) : PlainRow.NO_NUMBER;
  }

  private int keyLength() {
    return in.bytes()[start + RowEncoder.KEY_LENGTH_AT] & 0xFF;
  }

  private boolean has(int flag) {
    return (in.bytes()[start + RowEncoder.FLAGS_AT] & flag) != 0;
  }
}
