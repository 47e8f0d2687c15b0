package org.exdate.engine.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.support.error.SourceLine;

class PositionSplitterTest {
  @Property(tries = 1500, seed = "131")
  void keepsEveryCountAndJoinsNoRowsThatContradictEachOther(@ForAll long seed) {
    var random = new Random(seed);
    List<Lot> lots =
        Matched.lots(Stream.generate(() -> row(random)).limit(1 + random.nextInt(6)).toList());
    List<JoinedLots> positions = PositionSplitter.split(lots);

    for (Side side : Side.values()) {
      assertThat(net(positions.stream().flatMap(position -> position.lots().stream()), side))
          .isEqualTo(net(lots.stream(), side));
    }
    for (JoinedLots position : positions) {
      for (Function<Lot, Object> field :
          List.<Function<Lot, Object>>of(
              lot -> lot.stated().placement().venue().market(),
              lot -> lot.stated().placement().currency(),
              lot -> lot.series().version(),
              lot ->
                  lot.series().basis() == Series.ExpiryBasis.STATED
                      ? lot.series().expiry()
                      : null)) {
        assertThat(position.lots().stream().map(field).filter(Objects::nonNull).distinct())
            .hasSizeLessThan(2);
      }
    }

    Collections.shuffle(lots, random);
    assertThat(PositionSplitter.split(lots).stream().map(JoinedLots::toPair))
        .containsExactlyInAnyOrderElementsOf(positions.stream().map(JoinedLots::toPair).toList());
  }

  private static int net(Stream<Lot> lots, Side side) {
    return lots.map(lot -> lot.of(side))
        .filter(Objects::nonNull)
        .mapToInt(holding -> holding.quantity().net().intValueExact())
        .sum();
  }

  private static Row row(Random random) {
    String currency = pick(random, null, null, "USD", "EUR");
    Market market = pick(random, null, null, Market.OCC, Market.EUREX, Market.ICE);
    var series =
        new Series(
            "XY",
            Row.DAY.plusDays(pick(random, 0, 0, 7)),
            null,
            null,
            pick(random, null, null, 0, 1),
            0,
            pick(random, Series.ExpiryBasis.values()));
    var position =
        new Position(
            "A",
            series,
            Quantity.ofNet(BigDecimal.valueOf(random.nextInt(5) - 2L)),
            pick(random, null, BigDecimal.ONE, BigDecimal.TEN),
            null,
            currency,
            market == null ? Venue.ofCurrency(currency) : Venue.of(market),
            null,
            null,
            null,
            new SourceLine("f", random.nextInt(100)));
    return new Row(pick(random, Side.values()), position, "A", false);
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
