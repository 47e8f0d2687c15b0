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

/** Random positions with errors planted in it, and the breaks that they should give. */
final class PlantedBook {
  private static final int[] STRIKES = {10, 20, 30, 40, 50, 60, 70, 80, 100, 120, 140, 160};

  private final TestBook book = new TestBook(SPLIT, SPIN_OFF);
  private final List<String> planted = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Random random;
  private final int accounts;
  private final boolean crowded;

  /**
   * @param crowded whether errors share a few strikes and counts, so that they collide; otherwise
   *     each has an expiry of its own
   */
  PlantedBook(long seed, int accounts, int errorsOfEachCause, boolean crowded) {
    this.random = new Random(seed);
    this.accounts = accounts;
    this.crowded = crowded;
    for (int round = 0; round < errorsOfEachCause; round++) {
      for (Cause cause : EnumSet.range(Cause.QUANTITY, Cause.CANCELLED_ORDER)) {
        plant(cause);
        book.both(freeSpot(random.nextBoolean() ? "ABC" : "PQR", TestBook.EXPIRY).row());
      }
    }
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
          case UNKNOWN_ADJUSTMENT -> "PQR";
          default -> random.nextBoolean() ? "ABC" : "PQR";
        };
    Spot right =
        freeSpot(root, cause == Cause.EXPIRED ? TestBook.EX_DATE.minusYears(20) : TestBook.EXPIRY);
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
      case QUANTITY -> right.with(right.strike, right.count + Integer.signum(right.count));
      case NOT_ADJUSTED_AT_BROKER -> right.with(right.strike * 2, right.count / 2);
      case ADJUSTED_TWICE -> right.with(right.strike / 2, right.count * 2);
      case PARTLY_ADJUSTED ->
          random.nextBoolean()
              ? right.with(right.strike * 2, right.count)
              : right.with(right.strike, right.count / 2);
      case STRIKE_ROUNDING -> right.with(right.strike - 1, right.count);
      case UNKNOWN_ADJUSTMENT -> right.with(right.strike / 5, right.count * 5);
      case SIDE_REVERSED -> right.with(right.strike, -right.count);
      case PUT_CALL_SWAPPED ->
          new Spot(
              right.account,
              right.root,
              right.expiry,
              right.putCall.opposite(),
              right.strike,
              right.count);
      case WRONG_ACCOUNT ->
          right.in(
              "K"
                  + (Integer.parseInt(right.account.substring(1))
                          + 1
                          + random.nextInt(accounts - 1))
                      % accounts);
      default -> throw new IllegalArgumentException(cause + " is not a misbooking");
    };
  }

  private Spot freeSpot(String root, LocalDate firstExpiry) {
    Spot spot;
    do {
      spot =
          new Spot(
              "K" + random.nextInt(accounts),
              root,
              firstExpiry.plusDays(crowded ? random.nextInt(4) : taken.size()),
              random.nextBoolean() ? PutCall.CALL : PutCall.PUT,
              STRIKES[random.nextInt(STRIKES.length)] * 100,
              (random.nextBoolean() ? 2 : -2) * (1 + random.nextInt(10)));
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
