package org.exdate.engine.explain;

import static org.exdate.engine.explain.Notices.SPIN_OFF;
import static org.exdate.engine.explain.Notices.SPLIT;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;

/** Random positions with faults planted in them, and the breaks that they should give. */
final class PlantedBook {
  private static final int[] STRIKES = {10, 20, 30, 40, 50, 60, 70, 80, 100, 120, 140, 160};
  private static final int[] LUMPS = {
    1, 1, 1, 1, 2, 2, 2, 3, 4, 5, 5, 5, 10, 10, 10, 20, 25, 50, 100
  };

  /**
   * How the faults lie.
   *
   * @param expiries how many the faults share; 0 gives each fault one of its own, so none collide
   * @param roots how many have no notice
   * @param skewed whether a few accounts, roots and expiries have most of the faults
   * @param plainPerOther how many faults of each plain cause there are for one of any other
   */
  record Shape(int accounts, int roots, int expiries, boolean skewed, int plainPerOther) {
    static final Shape APART = new Shape(5, 1, 0, false, 1);
    static final Shape PACKED = new Shape(2, 1, 4, false, 1);
  }

  private final TestBook book = new TestBook(SPLIT, SPIN_OFF);
  private final List<String> planted = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Random random;
  private final Shape shape;

  PlantedBook(long seed, Shape shape, int faultsOfEachCause) {
    this.random = new Random(seed);
    this.shape = shape;
    for (int round = 0; round < faultsOfEachCause; round++) {
      for (Cause cause : EnumSet.complementOf(EnumSet.of(Cause.PRICE_DIFFERS))) {
        for (int i = 0; i < (isPlain(cause) ? shape.plainPerOther : 1); i++) {
          plant(cause);
        }
        book.both(freeSpot(anyRoot(), TestBook.EXPIRY).row());
      }
    }
  }

  static boolean isPlain(Cause cause) {
    return cause == Cause.QUANTITY
        || cause == Cause.MISSING_AT_CLEARING
        || cause == Cause.MISSING_AT_BROKER;
  }

  TestBook book() {
    return book;
  }

  /** As {@link TestBook#summary} writes them. */
  List<String> planted() {
    return planted;
  }

  private void plant(Cause cause) {
    String root =
        switch (cause) {
          case NOT_ADJUSTED_AT_BROKER,
              AGREES_AS_FILED,
              ADJUSTED_TWICE,
              PARTLY_ADJUSTED,
              STRIKE_ROUNDING,
              CANCELLED_ORDER ->
              "ABC";
          case NOT_ADJUSTED_AT_CLEARING -> "XYZ";
          case UNKNOWN_ADJUSTMENT, SYMBOL_DIFFERS -> quietRoot();
          case QUANTITY -> shape.expiries == 0 ? quietRoot() : anyRoot();
          default -> anyRoot();
        };
    Spot right =
        freeSpot(root, cause == Cause.EXPIRED ? TestBook.EX_DATE.minusYears(20) : TestBook.EXPIRY);
    if (cause == Cause.NOT_ADJUSTED_AT_BROKER || cause == Cause.PARTLY_ADJUSTED) {
      // The amount was a usual one before the split.
      right = right.with(right.strike, 2 * right.count);
    }
    Spot named = cause == Cause.CANCELLED_ORDER ? right.in("A") : right;
    planted.add(cause + " " + named.key().replace(" " + TestBook.EXPIRY, ""));
    switch (cause) {
      case MISSING_AT_CLEARING, EXPIRED -> book.broker(right.row());
      case MISSING_AT_BROKER -> book.clearing(right.row());
      case AGREES_AS_FILED, NOT_ADJUSTED_AT_CLEARING ->
          book.undatedBroker(right.row()).clearing(right.row());
      case GROSS_DIFFERS -> book.broker(right.gross(3)).clearing(right.gross(0));
      case MULTIPLIER_DIFFERS -> book.broker(right.row() + " x100").clearing(right.row() + " x150");
      case CANCELLED_ORDER ->
          book.order(
              "O" + planted.size(), right.series(), Venue.UNKNOWN, TestBook.EX_DATE.minusDays(3));
      default -> book.broker(misbooked(cause, right).row()).clearing(right.row());
    }
  }

  private Spot misbooked(Cause cause, Spot right) {
    return switch (cause) {
      case QUANTITY -> right.with(right.strike, slip(right.count));
      case NOT_ADJUSTED_AT_BROKER -> right.with(right.strike * 2, right.count / 2);
      case ADJUSTED_TWICE -> right.with(right.strike / 2, right.count * 2);
      case PARTLY_ADJUSTED ->
          random.nextBoolean()
              ? right.with(right.strike * 2, right.count)
              : right.with(right.strike, right.count / 2);
      case STRIKE_ROUNDING -> right.with(right.strike - 1, right.count);
      case UNKNOWN_ADJUSTMENT -> {
        int factor = new int[] {2, 4, 5, 10}[random.nextInt(4)];
        yield right.with(right.strike / factor, right.count * factor);
      }
      case SIDE_REVERSED -> right.with(right.strike, -right.count);
      case PUT_CALL_SWAPPED ->
          new Spot(
              right.account,
              right.root,
              right.expiry,
              right.putCall.opposite(),
              right.strike,
              right.count);
      case SYMBOL_DIFFERS ->
          new Spot(
              right.account,
              "P/" + right.root.substring(1),
              right.expiry,
              right.putCall,
              right.strike,
              right.count);
      case WRONG_ACCOUNT -> {
        String other = account();
        yield other.equals(right.account) ? misbooked(cause, right) : right.in(other);
      }
      default -> throw new IllegalArgumentException(cause + " is not a misbooking");
    };
  }

  /**
   * The count with one trade too many or too few. It may come out as half the count, as a missed
   * split does. One that mirrors the count is a reversal.
   */
  private int slip(int count) {
    int slipped = count + amount();
    boolean otherFault = slipped == 0 || slipped == -count;
    return otherFault ? slip(count) : slipped;
  }

  /** Nine in ten are a usual lot, and most are long. */
  private int amount() {
    int size =
        random.nextInt(10) == 0 ? 1 + random.nextInt(200) : LUMPS[random.nextInt(LUMPS.length)];
    return random.nextInt(5) < 3 ? size : -size;
  }

  private String account() {
    return "K" + draw(shape.accounts);
  }

  /** The root with the split has an ordinary root's share of the other faults. */
  private String anyRoot() {
    return random.nextInt(shape.roots + 1) == 0 ? "ABC" : quietRoot();
  }

  private String quietRoot() {
    int number = draw(shape.roots);
    return "P" + (char) ('A' + number / 26) + (char) ('A' + number % 26);
  }

  /** In a skewed book, the chance of the nth falls about as 1 / n. */
  private int draw(int count) {
    return shape.skewed
        ? (int) Math.pow(count + 1, random.nextDouble()) - 1
        : random.nextInt(count);
  }

  private Spot freeSpot(String root, LocalDate firstExpiry) {
    Spot spot;
    do {
      spot =
          new Spot(
              account(),
              root,
              firstExpiry.plusDays(shape.expiries == 0 ? taken.size() : draw(shape.expiries)),
              random.nextBoolean() ? PutCall.CALL : PutCall.PUT,
              STRIKES[random.nextInt(STRIKES.length)] * 100,
              amount());
    } while (!taken.add(spot.key()));
    return spot;
  }

  /**
   * @param strike in cents
   */
  private record Spot(
      String account, String root, LocalDate expiry, PutCall putCall, int strike, int count) {
    Spot with(int newStrike, int newCount) {
      return new Spot(account, root, expiry, putCall, newStrike, newCount);
    }

    Spot in(String newAccount) {
      return new Spot(newAccount, root, expiry, putCall, strike, count);
    }

    String series() {
      return Series.option(root, expiry, putCall, BigDecimal.valueOf(strike, 2)).toString();
    }

    String key() {
      return account + " " + series();
    }

    String row() {
      return key() + " " + count;
    }

    String gross(int offsetting) {
      return key()
          + " "
          + (Math.max(count, 0) + offsetting)
          + "/"
          + (Math.max(-count, 0) + offsetting);
    }
  }
}
