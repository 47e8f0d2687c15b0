package org.exdate.engine.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.Timeline;
import org.exdate.engine.work.RunSettings;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/**
 * Both sides' positions, written a row at a time as {@code "A ABC 2030-06-21 C 70 10"}, and their
 * breaks.
 */
final class TestBook {
  static final LocalDate EX_DATE = LocalDate.of(2030, 3, 4);
  static final LocalDate EXPIRY = LocalDate.of(2030, 6, 21);

  static final RunSettings DEFAULTS = settings("");

  private final Timeline timeline;
  private final Map<PositionKey, Holding> broker = new HashMap<>();
  private final Map<PositionKey, Holding> clearing = new HashMap<>();
  private final Map<PositionKey, LocalDate> firstSeen = new HashMap<>();
  private final List<Order> orders = new ArrayList<>();
  private LocalDate day = EX_DATE.plusDays(1);
  private RunSettings settings = DEFAULTS;
  private int line = 1;

  TestBook(Notice... notices) {
    timeline = new Timeline(List.of(notices));
  }

  static RunSettings settings(String yaml) {
    return new Settings(yaml.getBytes(UTF_8)).forRun();
  }

  TestBook with(String yaml) {
    settings = settings(yaml);
    return this;
  }

  TestBook on(LocalDate newDay) {
    day = newDay;
    return this;
  }

  TestBook broker(String... rows) {
    Stream.of(rows).forEach(text -> add(broker, Holding.of(row("b.csv", text))));
    return this;
  }

  /** Rows from before the ex-date, which the run adjusts. */
  TestBook undatedBroker(String... rows) {
    Stream.of(rows)
        .map(text -> row("b.csv", text))
        .forEach(
            filed -> {
              List<AdjustmentStep> path =
                  timeline.path(filed.series(), filed.venue(), EX_DATE.minusDays(1), day);
              Position now = filed;
              for (AdjustmentStep step : path) {
                now = step.applyTo(now);
              }
              add(
                  broker,
                  filedAs(now, filed, path.stream().map(step -> step.notice().number()).toList()));
            });
    return this;
  }

  /** A broker row that the run turned into another, by mapping its account or by notices. */
  TestBook brokerFiledAs(String now, String filed, String... notices) {
    add(broker, filedAs(row("b.csv", now), row("b.csv", filed), List.of(notices)));
    return this;
  }

  TestBook clearing(String... rows) {
    Stream.of(rows).forEach(text -> add(clearing, Holding.of(row("c.csv", text))));
    return this;
  }

  TestBook both(String... rows) {
    return broker(rows).clearing(rows);
  }

  /** Makes a booking on the side that it names. */
  void apply(Booking booking) {
    var row =
        Position.of(
                booking.account(),
                booking.series(),
                booking.quantity(),
                new SourceLine("bookings.csv", ++line))
            .restated(booking.series(), booking.quantity(), booking.multiplier(), null);
    if (booking.at() == Side.BROKER) {
      add(
          broker,
          Holding.of(
              row, settings.accounts().getOrDefault(row.account(), row.account()), List.of()));
    } else {
      add(clearing, Holding.of(row));
    }
  }

  TestBook firstSeen(String series, LocalDate date) {
    firstSeen.put(new PositionKey("A", series(series)), date);
    return this;
  }

  TestBook order(String id, String series, Venue venue, LocalDate entered) {
    orders.add(new Order(id, "A", series(series), venue, entered, new SourceLine("o.csv", ++line)));
    return this;
  }

  List<PositionPair> unmatched() {
    return pairs().filter(pair -> !settings.tolerances().matches(pair, day)).toList();
  }

  List<Break> breaks() {
    return breaks(new Random(0));
  }

  List<Break> breaks(Random inputOrder) {
    var unmatched = new ArrayList<PositionPair>(unmatched());
    var agreeing =
        new ArrayList<PositionPair>(
            pairs()
                .filter(
                    pair ->
                        settings.tolerances().matches(pair, day)
                            && Explainer.watches(timeline, day, pair.key().series().root()))
                .toList());
    Stream.of(unmatched, agreeing, orders).forEach(list -> Collections.shuffle(list, inputOrder));
    return new Explainer(timeline, day, settings, key -> firstSeen.getOrDefault(key, day))
        .explain(unmatched, agreeing::stream, orders);
  }

  Break only() {
    List<Break> breaks = breaks();
    assertThat(breaks).hasSize(1);
    return breaks.get(0);
  }

  /** Each break as {@code CAUSE account series}, with the usual expiry left out. */
  List<String> causes() {
    return breaks().stream().map(TestBook::summary).toList();
  }

  static String summary(Break found) {
    return found.cause()
        + " "
        + found.key().account()
        + " "
        + found.key().series().toString().replace(" " + EXPIRY, "");
  }

  private Stream<PositionPair> pairs() {
    return Stream.concat(broker.keySet().stream(), clearing.keySet().stream())
        .distinct()
        .map(key -> placed(key, broker.get(key), clearing.get(key)));
  }

  /** Under the key that matching would give them. */
  private static PositionPair placed(
      PositionKey key, @Nullable Holding atBroker, @Nullable Holding atClearing) {
    Holding both =
        Stream.of(atBroker, atClearing)
            .filter(Objects::nonNull)
            .reduce(Holding::plus)
            .orElseThrow();
    var placed =
        new PositionKey(
            key.account(), key.series(), new Placement(both.venue(), both.currency(), null));
    return new PositionPair(
        atBroker == null ? null : atBroker.under(placed, null),
        atClearing == null ? null : atClearing.under(placed, null));
  }

  private static Holding filedAs(Position now, Position filed, List<String> notices) {
    var filing =
        new Holding.Filing(
            new PositionKey(filed.account(), filed.series()), filed.quantity(), notices);
    return Holding.of(now, now.account(), List.of(filing));
  }

  private static void add(Map<PositionKey, Holding> side, Holding holding) {
    side.merge(
        holding.key(),
        holding,
        (old, more) -> {
          Holding sum = old.plus(more);
          return sum.quantity().isZero() ? null : sum;
        });
  }

  /** An option may leave out its expiry. */
  private static Series series(String text) {
    return Series.parse(text.replaceFirst("^(\\S+) ([CP]) ", "$1 " + EXPIRY + " $2 "));
  }

  /**
   * The count is a net or {@code long/short}; after it may come {@code x100}, {@code @1.5} and
   * {@code #OCC}.
   */
  private Position row(String file, String text) {
    var words = new ArrayList<String>(List.of(text.split(" ")));
    String venue = take(words, "#");
    String price = take(words, "@");
    String multiplier = take(words, "x");
    String[] count = words.remove(words.size() - 1).split("/", -1);
    String account = words.remove(0);
    return new Position(
        account,
        series(String.join(" ", words)),
        count.length == 1
            ? Quantity.ofNet(new BigDecimal(count[0]))
            : Quantity.ofGross(new BigDecimal(count[0]), new BigDecimal(count[1])),
        multiplier == null ? null : new BigDecimal(multiplier),
        price == null ? null : new BigDecimal(price),
        "OCC".equals(venue) ? "USD" : null,
        venue == null ? Venue.UNKNOWN : Venue.parse(venue),
        null,
        null,
        null,
        new SourceLine(file, ++line));
  }

  private static @Nullable String take(List<String> words, String prefix) {
    return words.get(words.size() - 1).startsWith(prefix)
        ? words.remove(words.size() - 1).substring(1)
        : null;
  }
}
