package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.support.bytes.Swar;
import org.jspecify.annotations.Nullable;

/**
 * Names a set of netted positions, in whatever order they come: the 128-bit sum of a hash of each.
 * It covers account, series, market, currency, version, size and each side's quantity. It shows a
 * change; it does not withstand a forger, which is the journal's job.
 *
 * <p>Sign-offs store this value, so what goes into it can never change.
 */
final class PositionsDigest {
  /** Of no positions. */
  static final String EMPTY = "0".repeat(32);

  // What most positions lack is hashed only where it is there, after one of these.
  private static final int MARKS = 1;
  private static final int MARKET = 2;
  private static final int CURRENCY = 3;
  private static final int SIZE = 4;
  private static final int CLEARING_SIZE = 5;
  private static final int CLEARING_NET = 6;
  private static final int BROKER_OFFSET = 7;
  private static final int CLEARING_OFFSET = 8;
  private static final int TEXT = 9;

  // As a placement has them.
  private static final long PENCE = PositionBatch.currencyCode("GBX");
  private static final long POUNDS = PositionBatch.currencyCode("GBP");

  private long high;
  private long low;
  private long highSum;
  private long lowSum;

  /** Of two sets of positions together. */
  static String sum(String one, String other) {
    return text(half(one, 0) + half(other, 0), half(one, 1) + half(other, 1));
  }

  private static long half(String digest, int which) {
    return HexFormat.fromHexDigitsToLong(digest, 16 * which, 16 * (which + 1));
  }

  private static String text(long first, long second) {
    return HexFormat.of().toHexDigits(first) + HexFormat.of().toHexDigits(second);
  }

  String value() {
    return text(highSum, lowSum);
  }

  /**
   * @param names the root's length in a byte, the root and the account, with eight readable bytes
   *     after {@code to}
   */
  void startPosition(long expiryAndKind, long strike, byte[] names, int from, int to) {
    high = (long) to - from;
    low = ~high;
    mix(expiryAndKind);
    mix(strike);
    int at = from;
    for (; to - at > Long.BYTES; at += Long.BYTES) {
      mix(Swar.at(names, at));
    }
    mix(Swar.first(Swar.at(names, at), to - at));
  }

  /** Ends a position on which the sides agree. The terms' long part is the broker's. */
  void endAgreeing(RowTerms terms, long clearingLongs) {
    identity(terms.marks, terms.venue, terms.currency);
    mix(terms.net);
    if (terms.multiplier != PositionBatch.NO_NUMBER) {
      mix(SIZE);
      mix(terms.multiplier);
    }
    optional(BROKER_OFFSET, offset(terms.net, terms.longs));
    optional(CLEARING_OFFSET, offset(terms.net, clearingLongs));
    endPosition();
  }

  /** Gives the same as {@link #startPosition} and {@link #endAgreeing}, where those can serve. */
  void add(PositionPair pair) {
    startPosition(pair.key());
    Holding broker = pair.broker();
    Holding clearing = pair.clearing();
    BigDecimal brokerNet = broker == null ? BigDecimal.ZERO : broker.quantity().net();
    BigDecimal clearingNet = clearing == null ? BigDecimal.ZERO : clearing.quantity().net();
    mix(brokerNet);
    if (clearingNet.compareTo(brokerNet) != 0) {
      mix(CLEARING_NET);
      mix(clearingNet);
    }
    sizes(SIZE, broker != null && !broker.multipliers().isEmpty() ? broker : clearing);
    sizes(CLEARING_SIZE, pair.multipliersDiffer() ? clearing : null);
    offset(BROKER_OFFSET, broker);
    offset(CLEARING_OFFSET, clearing);
    endPosition();
  }

  private void startPosition(PositionKey key) {
    Series series = key.series();
    byte[] root = series.root().getBytes(UTF_8);
    byte[] account = key.account().getBytes(UTF_8);
    var names = ByteBuffer.allocate(1 + root.length + account.length + Long.BYTES);
    names.put((byte) root.length).put(root).put(account);
    long expiry = series.expiry() == null ? PositionBatch.NO_DATE : series.expiry().toEpochDay();
    long strike = PositionBatch.millionths(series.strike());
    startPosition(
        (expiry << 2) | PositionBatch.kindOf(series), strike, names.array(), 0, names.position());
    if (series.strike() != null && strike == PositionBatch.NO_NUMBER) {
      mix(series.strike());
    }
    identity(
        PositionBatch.marksOf(series),
        key.placement().venue(),
        PositionBatch.currencyCode(key.placement().currency()));
  }

  private void identity(int marks, Venue venue, long currency) {
    optional(MARKS, marks & ~PositionBatch.BY_RULE);
    optional(MARKET, venue.name().hashCode());
    optional(CURRENCY, currency == PENCE ? POUNDS : currency);
  }

  private void sizes(int tag, @Nullable Holding side) {
    if (side != null) {
      for (BigDecimal size : side.multipliers()) {
        mix(tag);
        mix(size);
      }
    }
  }

  /** What is both long and short. So "long 5, short 0" is the same as "5". */
  private static long offset(long net, long longs) {
    return longs == PositionBatch.NO_NUMBER ? 0 : longs - Math.max(net, 0);
  }

  private void offset(int tag, @Nullable Holding side) {
    if (side == null || side.quantity().longs() == null) {
      return;
    }
    BigDecimal offset =
        side.quantity().longs().subtract(side.quantity().net().max(BigDecimal.ZERO));
    if (offset.signum() != 0) {
      mix(tag);
      mix(Decimals.canonical(offset));
    }
  }

  private void optional(int tag, long value) {
    if (value != 0) {
      mix(tag);
      mix(value);
    }
  }

  /** In millionths where a long holds them, and else as text. */
  private void mix(BigDecimal number) {
    long millionths = PositionBatch.millionths(number);
    if (millionths != PositionBatch.NO_NUMBER) {
      mix(millionths);
      return;
    }
    BigDecimal moved = number.movePointRight(PositionBatch.SCALE);
    if (moved.scale() == 0 && moved.unscaledValue().bitLength() < Long.SIZE) {
      mix(moved.longValueExact());
    } else {
      mix(TEXT);
      number.toString().chars().forEach(this::mix);
    }
  }

  private void mix(long word) {
    high = (high ^ word) * 0x9E3779B97F4A7C15L;
    high ^= high >>> 32;
    low = (low + word) * 0xD6E8FEB86659FD93L;
    low ^= low >>> 29;
  }

  private void endPosition() {
    highSum += spread(high + Long.rotateLeft(low, 21));
    lowSum += spread(low);
  }

  /** Makes every bit depend on all others, so that changes to two positions cannot cancel. */
  private static long spread(long value) {
    long first = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    long second = (first ^ (first >>> 27)) * 0x94D049BB133111EBL;
    return second ^ (second >>> 31);
  }
}
