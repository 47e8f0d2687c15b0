package org.exdate.bench;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.temporal.TemporalAdjusters.dayOfWeekInMonth;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded book of options. Each position is a function of its number, so a book of any size is
 * written, shuffled and checked without being held in memory.
 *
 * @param breakEvery one position in each run of this many is a planted break
 */
record Book(int positions, Shape shape, int breakEvery, long seed) {
  static final LocalDate DAY = LocalDate.of(2021, 2, 16);

  private static final int PER_ACCOUNT = 50;
  private static final int STRIKES = 80;
  private static final int ROOT_COUNT = 3000;
  private static final int TOUCHED_EVERY = 50;
  private static final List<String> ROOTS =
      IntStream.range(0, ROOT_COUNT).mapToObj(Book::root).toList();
  private static final List<String> EXPIRIES =
      IntStream.range(0, 12)
          .mapToObj(
              month -> DAY.plusMonths(3L + month).with(dayOfWeekInMonth(3, FRIDAY)).toString())
          .toList();

  enum Shape {
    SPREAD,
    ONE_ACCOUNT,
    ONE_ROOT
  }

  /** What each side holds of one position; 0 if it has no row. */
  private record Held(int broker, int clearing) {}

  /** An invented ticker for each number. Those from 3,000 up are in no book. */
  static String root(int number) {
    var letters = new StringBuilder();
    for (int rest = number + 26 * 26; rest > 0; rest /= 26) {
      letters.append((char) ('A' + rest % 26));
    }
    return letters.append('Q').toString();
  }

  static String unheldRoot(int number) {
    return root(ROOT_COUNT + number);
  }

  /** The 2% of roots that a notice renames on the book's day, by adding a 1. */
  static List<String> touchedRoots() {
    return IntStream.range(0, ROOT_COUNT).filter(Book::isTouched).mapToObj(ROOTS::get).toList();
  }

  /** The broker's rows before adjustment, account by account. */
  Stream<Row> broker() {
    return IntStream.range(0, positions)
        .mapToObj(i -> row(i, false, held(i).broker()))
        .filter(row -> row.quantity() != 0);
  }

  /** The clearer's rows, shuffled. */
  Stream<Row> clearing(boolean adjusted) {
    int[] order = new int[positions];
    var random = new SplittableRandom(seed);
    for (int i = 0; i < positions; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return IntStream.of(order)
        .mapToObj(i -> row(i, adjusted, held(i).clearing()))
        .filter(row -> row.quantity() != 0);
  }

  /** The planted breaks as the clearer names them, each with broker minus clearing. */
  Stream<Row> breaks() {
    return IntStream.range(0, positions)
        .filter(this::isBreak)
        .mapToObj(i -> row(i, true, held(i).broker() - held(i).clearing()));
  }

  private Row row(int i, boolean adjusted, int quantity) {
    int account = shape == Shape.ONE_ACCOUNT ? 0 : i / PER_ACCOUNT;
    // One account holds every series in turn; any other holds 50 different strikes.
    int series = shape == Shape.ONE_ACCOUNT ? i : draw(i, 1, Integer.MAX_VALUE);
    int root = shape == Shape.ONE_ROOT ? 1 : series % ROOT_COUNT;
    int putCall = series / ROOT_COUNT % 2;
    int expiry = series / ROOT_COUNT / 2 % EXPIRIES.size();
    int strike =
        shape == Shape.ONE_ACCOUNT
            ? series / ROOT_COUNT / 2 / EXPIRIES.size()
            : (i % PER_ACCOUNT + draw(account, 2, STRIKES)) % STRIKES;
    return new Row(
        "A" + (10_000_000 + account),
        adjusted && isTouched(root) ? ROOTS.get(root) + "1" : ROOTS.get(root),
        EXPIRIES.get(expiry),
        putCall == 0 ? 'C' : 'P',
        500 + 250 * strike,
        quantity);
  }

  /** Lone rows of the two sides never have equal sizes, so no two breaks pass for one fault. */
  private Held held(int i) {
    int size = 1 + draw(i, 3, 200);
    int quantity = draw(i, 4, 3) == 0 ? -size : size;
    if (!isBreak(i)) {
      return new Held(quantity, quantity);
    }
    return switch (draw(i, 5, 3)) {
      case 0 -> new Held(1001 + size, 0);
      case 1 -> new Held(0, 1251 + size);
      default -> new Held(quantity, quantity + Integer.signum(quantity));
    };
  }

  private boolean isBreak(int i) {
    return i % breakEvery == draw(i / breakEvery, 6, breakEvery);
  }

  private static boolean isTouched(int root) {
    return root % TOUCHED_EVERY == 0;
  }

  private int draw(int number, int purpose, int bound) {
    return new SplittableRandom((seed << 40) + 8L * number + purpose).nextInt(bound);
  }
}
