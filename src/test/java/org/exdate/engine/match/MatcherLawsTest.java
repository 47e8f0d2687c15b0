package org.exdate.engine.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.engine.match.Row.DAY;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;

/** The tuned matcher gives what the obvious one gives, however the work is cut up. */
class MatcherLawsTest {
  private static final String[] ACCOUNTS = {
    "",
    "A",
    "007",
    "7",
    "Zoë",
    "?",
    String.valueOf((char) 0xD83D),
    "M".repeat(8),
    "M".repeat(99),
    "L".repeat(300)
  };

  /** AP and B1 have one hash code. */
  private static final String[] ROOTS = {
    "A", "AB", "AB1", "AP", "B1", "É", "R".repeat(15), "R".repeat(16)
  };

  private static final String[] STRIKES = {
    "10", "10.5", "0.000001", "0.0000001", "999999999.999999", "1000000000"
  };
  private static final String[] COUNTS = {
    "0", "1", "1", "2", "2", "70000", "0.5", "0.0000001", "999999999", "1E+20"
  };

  @Property(tries = 150, seed = "72")
  void equalsThePlainWay(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<Row> rows = book(random);
    Matched expected = Matched.plain(rows);
    assertThat(Matched.tuned(rows, 1 + random.nextInt(3), MemoryLimits.USUAL, Row::add))
        .isEqualTo(expected);

    Collections.shuffle(rows, random);
    var tight = new MemoryLimits(1 + random.nextInt(1500), 3 + random.nextInt(20));
    BiConsumer<Row, PartitionWriter> eitherForm =
        (row, writer) -> {
          if (random.nextInt(8) == 0) {
            row.addAsObjects(writer);
          } else {
            row.add(writer);
          }
        };
    assertThat(Matched.tuned(rows, 1 + random.nextInt(3), tight, eitherForm)).isEqualTo(expected);
  }

  @Test
  void sumsThatAreEqualOnlyInSixtyFourBitsDiffer() throws IOException {
    // 2^49 millionths fit a packed row, and 2^15 of them wrap around to 0.
    BigDecimal large = BigDecimal.valueOf(1L << 49, PositionBatch.SCALE);
    var rows = new ArrayList<Row>();
    rows.add(shares(Side.BROKER, "A", "AB", BigDecimal.ONE, 0));
    rows.add(shares(Side.CLEARING, "A", "AB", BigDecimal.ONE, 0));
    for (int line = 1; line <= 1 << 15; line++) {
      rows.add(shares(Side.BROKER, "A", "AB", large, line));
    }
    for (MemoryLimits limits : List.of(MemoryLimits.USUAL, new MemoryLimits(1000, 10))) {
      List<PositionPair> unmatched = Matched.tuned(rows, 2, limits, Row::add).unmatched();
      assertThat(unmatched).hasSize(1);
      assertThat(unmatched.get(0).broker().quantity().net()).isEqualTo("18446744073710.551616");
    }
  }

  /** Among so many keys some share the stored half of their hash. */
  @Test
  void aLargeBookInOneAccountOrOneRootOutgrowsItsTablesAndLosesNothing() throws IOException {
    var rows = new ArrayList<Row>();
    int keys = 160_000;
    for (int n = 0; n < keys; n++) {
      String account = n % 2 == 0 ? "A" : "A" + n;
      String root = n % 2 == 0 ? "R" + n : "R";
      rows.add(shares(Side.BROKER, account, root, BigDecimal.ONE, n));
      rows.add(
          shares(Side.CLEARING, account, root, n % 1000 == 0 ? BigDecimal.TEN : BigDecimal.ONE, n));
    }
    Matched matched = Matched.tuned(rows, 1, new MemoryLimits(5 << 20, 100), Row::add);
    assertThat(matched.count())
        .extracting(MatchCount::rows, MatchCount::matched, MatchCount::unmatched)
        .containsExactly(2L * keys, keys - 160L, 160L);
    assertThat(matched.unmatched())
        .allMatch(pair -> pair.key().series().root().matches("R0|R.*000"));
  }

  private static Row shares(Side side, String account, String root, BigDecimal count, int line) {
    var position =
        Position.of(account, Series.share(root), Quantity.ofNet(count), new SourceLine("f", line));
    return new Row(side, position, account, false);
  }

  /** Most keys are given to both sides alike, so that near misses are common. */
  private static List<Row> book(Random random) {
    var rows = new ArrayList<Row>();
    int accounts = 1 + random.nextInt(ACCOUNTS.length);
    for (int left = random.nextInt(80); left > 0; left--) {
      String account = ACCOUNTS[random.nextInt(accounts)];
      Series series = series(random);
      // Each row restates the usual terms of its key, leaves them out, or now and then differs.
      int odd = pick(random, 3, 30, 30);
      long usual = random.nextLong();
      BigDecimal longs = number(random, COUNTS);
      BigDecimal shorts = number(random, "0", "0", "1", "2");
      for (Side side : Side.values()) {
        for (int copies = random.nextInt(6) == 0 ? random.nextInt(8) : 1; copies > 0; copies--) {
          BigDecimal both = number(random, "0", "0", "0", "1");
          Quantity gross = Quantity.ofGross(longs.add(both), shorts.add(both));
          boolean mapped = side == Side.BROKER && random.nextInt(5) == 0;
          Random terms = new Random(random.nextInt(odd) == 0 ? random.nextLong() : usual);
          int leftOut = random.nextBoolean() ? 0 : random.nextInt(8);
          String currency = pick(terms, null, "USD", "EUR", "€", "GBP", "GBX");
          Venue venue =
              pick(
                  terms,
                  Venue.UNKNOWN,
                  Venue.of(Market.OCC),
                  Venue.of(Market.EUREX),
                  Venue.ofMic("XLON"));
          Series spelled = respelled(series, terms);
          currency = (leftOut & 1) == 0 ? currency : null;
          var position =
              new Position(
                  mapped ? pick(random, "U1", "Ü2") : account,
                  (leftOut & 2) == 0 ? spelled : spelled.withVersion(null),
                  random.nextInt(3) == 0 ? Quantity.ofNet(gross.net()) : gross,
                  number(random, null, null, "100", "100", "100", "12.5"),
                  number(random, null, null, "0", "-0.45", "3", "0.1234567"),
                  currency,
                  (leftOut & 4) == 0 && venue.isStated() ? venue : Venue.ofCurrency(currency),
                  null,
                  null,
                  null,
                  new SourceLine(pick(random, "a.csv", "b.csv"), rows.size() * 999_999_999L));
          rows.add(new Row(side, position, account, random.nextInt(12) == 0));
        }
      }
    }
    return rows;
  }

  private static Series series(Random random) {
    String root = pick(random, ROOTS);
    LocalDate expiry =
        pick(
            random,
            DAY,
            DAY,
            DAY.plusYears(70),
            DAY.minusDays(1),
            LocalDate.of(1969, 1, 1),
            LocalDate.MAX);
    return switch (random.nextInt(5)) {
      case 0 -> Series.share(root);
      case 1 -> Series.future(root, expiry);
      default ->
          Series.option(root, expiry, pick(random, PutCall.values()), number(random, STRIKES));
    };
  }

  /** With a version and, for a future, another way of giving its month. */
  private static Series respelled(Series series, Random random) {
    if (series.expiry() == null || series.expiry().equals(LocalDate.MAX)) {
      return series;
    }
    Integer version = pick(random, null, null, 0, 1, Series.HIGHEST_VERSION);
    if (series.putCall() != null) {
      return series.withVersion(version);
    }
    int ahead = pick(random, 0, 0, 1, -3);
    return new Series(
        series.root(),
        series.expiry().minusMonths(ahead).plusDays(pick(random, 0, 0, 1)),
        null,
        null,
        version,
        ahead,
        pick(random, Series.ExpiryBasis.values()));
  }

  private static BigDecimal number(Random random, String... choices) {
    String text = pick(random, choices);
    return text == null ? null : new BigDecimal(text);
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
