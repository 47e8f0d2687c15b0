package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.exdate.engine.match.RowEncoder.KEY_AT;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Holding.Filing;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.support.bytes.Swar;
import org.exdate.support.error.SourceLine;
import org.exdate.support.spill.RecordInput;

/** A movable view of one of the records that {@link RowEncoder} wrote. */
final class StoredRow {

  // Parts of a head.
  private static final int FLAGS = Byte.SIZE * RowEncoder.FLAGS_AT;
  private static final long SIDE = (long) RowEncoder.CLEARING << FLAGS;
  private static final long STATED_TERMS =
      (long)
              (RowEncoder.GROSS
                  | RowEncoder.HAS_MULTIPLIER
                  | RowEncoder.HAS_CURRENCY
                  | RowEncoder.VENUE
                  | RowEncoder.HAS_MARKS)
          << FLAGS;
  private static final long SIDE_AND_SHAPE =
      SIDE | STATED_TERMS | (0xFFL << (Byte.SIZE * RowEncoder.KEY_LENGTH_AT));
  private static final long EXACT_OR_WATCHED =
      (long) (RowEncoder.EXACT | RowEncoder.WATCHED) << FLAGS;

  private final byte[] bytes;
  private final RecordInput in;
  private int start;
  private long head;

  /** {@code records} must have sixteen spare bytes after the last record. */
  StoredRow(byte[] records) {
    bytes = records;
    in = new RecordInput(records);
  }

  void moveTo(int recordStart) {
    start = recordStart;
    head = Swar.at(bytes, recordStart);
  }

  int hash() {
    return (int) head;
  }

  int length() {
    return has(RowEncoder.EXACT)
        ? (int) Swar.at(bytes, start + KEY_AT)
        : headByte(RowEncoder.LENGTH_AT);
  }

  Side side() {
    return has(RowEncoder.CLEARING) ? Side.CLEARING : Side.BROKER;
  }

  boolean isWatched() {
    return has(RowEncoder.WATCHED);
  }

  /**
   * Whether its key can be compared as bytes, its amounts summed as primitives, and its pair
   * forgotten if it agrees.
   */
  boolean isPackedAndUnwatched() {
    return (head & EXACT_OR_WATCHED) == 0;
  }

  /** Both rows must be packed. */
  boolean hasKeyOf(int otherStart) {
    return keyLength() == (bytes[otherStart + RowEncoder.KEY_LENGTH_AT] & 0xFF)
        && startsLike(otherStart, keyLength());
  }

  /**
   * Whether both are packed and unwatched, one of each side, and state the same in the same bytes,
   * with a net quantity other than zero. If so, {@code terms} holds what they state.
   */
  boolean agreesAsBytesWith(int otherStart, RowTerms terms) {
    long other = Swar.at(bytes, otherStart);
    if (((head ^ other) & SIDE_AND_SHAPE) != SIDE || ((head | other) & EXACT_OR_WATCHED) != 0) {
      return false;
    }
    read(terms);
    return terms.net != 0 && startsLike(otherStart, in.position() - start - KEY_AT);
  }

  /** Whether the first {@code length} bytes after the two heads are equal. */
  private boolean startsLike(int otherStart, int length) {
    long differences = 0;
    int at = KEY_AT;
    for (; length > Long.BYTES; at += Long.BYTES, length -= Long.BYTES) {
      differences |= Swar.at(bytes, start + at) ^ Swar.at(bytes, otherStart + at);
    }
    return (differences
            | Swar.first(Swar.at(bytes, start + at) ^ Swar.at(bytes, otherStart + at), length))
        == 0;
  }

  /** The row must be packed. */
  boolean expiresBefore(long epochDay) {
    int expiry = (int) Swar.at(bytes, start + KEY_AT) >> 2;
    return expiry < epochDay && expiry != PositionBatch.NO_DATE;
  }

  /** The row must be packed. */
  void read(RowTerms terms) {
    in.moveTo(start + KEY_AT + keyLength());
    terms.net = FixedPointCodec.readCount(in);
    terms.longs = countIfStated(RowEncoder.GROSS);
    terms.multiplier = countIfStated(RowEncoder.HAS_MULTIPLIER);
    terms.currency = has(RowEncoder.HAS_CURRENCY) ? in.readCount() : PositionBatch.NO_CURRENCY;
    terms.venue = has(RowEncoder.VENUE) ? readVenue() : Venue.UNKNOWN;
    terms.marks = has(RowEncoder.HAS_MARKS) ? in.readSize() : PositionBatch.NO_MARKS;
  }

  /** In millionths, or {@link PositionBatch#NO_NUMBER}. The row must be packed. */
  long price(RowTerms scratch) {
    read(scratch);
    return has(RowEncoder.HAS_PRICE) ? FixedPointCodec.readPrice(in) : PositionBatch.NO_NUMBER;
  }

  /** Starts a position of the digest with this row's key. The row must be packed. */
  void addKeyTo(PositionsDigest digest) {
    int expiryAndKind = (int) Swar.at(bytes, start + KEY_AT);
    in.moveTo(start + KEY_AT + Integer.BYTES);
    long strike =
        (expiryAndKind & 3) >= PositionBatch.CALL
            ? FixedPointCodec.readPrice(in)
            : PositionBatch.NO_NUMBER;
    digest.startPosition(expiryAndKind, strike, bytes, in.position(), start + KEY_AT + keyLength());
  }

  /** The whole row, given its task's list of files. */
  Holding toHolding(List<String> files) {
    if (has(RowEncoder.EXACT)) {
      in.moveTo(start + KEY_AT + Integer.BYTES);
      return PairCodec.readHolding(in, Codecs.KEY.read(in));
    }
    var terms = new RowTerms();
    read(terms);
    int rest = in.position();
    in.moveTo(start + KEY_AT);
    Series series = readSeries(terms.marks);
    var key = new PositionKey(textUpTo(start + KEY_AT + keyLength()), series);
    var quantity =
        new Quantity(
            requireNonNull(PositionBatch.decimal(terms.net)), PositionBatch.decimal(terms.longs));
    in.moveTo(rest);
    return new Holding(
        key,
        quantity,
        Holding.listOf(PositionBatch.decimal(terms.multiplier)),
        Holding.listOf(
            has(RowEncoder.HAS_PRICE)
                ? PositionBatch.decimal(FixedPointCodec.readPrice(in))
                : null),
        PositionBatch.currencyName(terms.currency),
        terms.venue,
        List.of(
            new SourceLine(
                files.get(has(RowEncoder.HAS_FILE) ? in.readSize() : 0), in.readCount())),
        1,
        has(RowEncoder.MAPPED)
            ? List.of(
                new Filing(
                    new PositionKey(textUpTo(start + length()), series), quantity, List.of()))
            : List.of());
  }

  private Venue readVenue() {
    int code = (flags() & RowEncoder.VENUE) >>> RowEncoder.VENUE_SHIFT;
    return Venue.ofCode(code < Venue.FIRST_MIC_CODE ? code : in.readSize());
  }

  private Series readSeries(int marks) {
    int terms = in.readFixedInt();
    PutCall putCall = PositionBatch.putCall(terms & 3);
    BigDecimal strike =
        putCall == null ? null : PositionBatch.decimal(FixedPointCodec.readPrice(in));
    int rootLength = in.readByte();
    return PositionBatch.marked(
        textUpTo(in.position() + rootLength),
        PositionBatch.date(terms >> 2),
        putCall,
        strike,
        marks);
  }

  private String textUpTo(int end) {
    var text = new String(bytes, in.position(), end - in.position(), UTF_8);
    in.moveTo(end);
    return text;
  }

  private long countIfStated(int flag) {
    return has(flag) ? FixedPointCodec.readCount(in) : PositionBatch.NO_NUMBER;
  }

  private int keyLength() {
    return headByte(RowEncoder.KEY_LENGTH_AT);
  }

  private int headByte(int index) {
    return (int) (head >>> (Byte.SIZE * index)) & 0xFF;
  }

  private int flags() {
    return (int) (head >>> FLAGS);
  }

  private boolean has(int anyFlag) {
    return (flags() & anyFlag) != 0;
  }
}
