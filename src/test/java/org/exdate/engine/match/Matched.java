package org.exdate.engine.match;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.domain.position.Tolerances;
import org.exdate.support.io.Disk;
import org.jspecify.annotations.Nullable;

/** All that matching yields. */
record Matched(MatchCount count, List<PositionPair> unmatched, List<PositionPair> watched) {

  /** Through a {@link PartitionedMatcher}, with each side cut into two tasks. */
  static Matched tuned(
      List<Row> rows, int partitions, MemoryLimits limits, BiConsumer<Row, PartitionWriter> add)
      throws IOException {
    Path folder = Files.createTempDirectory("shuffle");
    try {
      var matcher = new PartitionedMatcher(folder, partitions, limits);
      var tasks = new ArrayList<String>();
      for (List<Row> half :
          List.of(rows.subList(0, rows.size() / 2), rows.subList(rows.size() / 2, rows.size()))) {
        for (Side side : Side.values()) {
          tasks.add("task/" + tasks.size());
          try (PartitionWriter writer = matcher.writer(tasks.get(tasks.size() - 1), side)) {
            half.stream().filter(row -> row.side() == side).forEach(row -> add.accept(row, writer));
            writer.commit();
          }
        }
      }
      var total = MatchCount.NONE;
      for (int partition = 0; partition < partitions; partition++) {
        total = total.plus(matcher.match(partition, tasks, Row.DAY, Tolerances.NONE));
      }
      matcher.discardRows(tasks);
      try (Stream<PositionPair> watched = matcher.watched()) {
        return new Matched(total, matcher.unmatched(), watched.toList());
      }
    } finally {
      Disk.deleteTree(folder);
    }
  }

  /** The obvious way: one sorted map, and sums of whole lists. */
  static Matched plain(List<Row> rows) {
    var unmatched = new ArrayList<PositionPair>();
    var watched = new ArrayList<PositionPair>();
    long matched = 0;
    var digest = new PositionsDigest();
    for (List<Row> family :
        rows.stream().collect(Collectors.groupingBy(row -> row.key().family())).values()) {
      for (JoinedLots position : PositionSplitter.split(lots(family))) {
        PositionPair pair = position.toPair();
        if (pair != null) {
          digest.add(pair);
          if (pair.agreesOn(Row.DAY)) {
            matched++;
          } else {
            unmatched.add(pair);
          }
          if (position.isWatched()) {
            watched.add(pair);
          }
        }
      }
    }
    unmatched.sort(Comparator.comparing(PositionPair::key));
    watched.sort(Comparator.comparing(PositionPair::key));
    return new Matched(
        new MatchCount(rows.size(), matched, 0, unmatched.size(), digest.value()),
        unmatched,
        watched);
  }

  static List<Lot> lots(List<Row> family) {
    var lots = new ArrayList<Lot>();
    family.stream()
        .collect(
            Collectors.groupingBy(
                row -> Lot.statedBy(Holding.of(row.position(), row.account(), List.of()))))
        .forEach(
            (stated, alike) ->
                lots.add(
                    new Lot(
                        stated,
                        sum(alike, Side.BROKER),
                        sum(alike, Side.CLEARING),
                        alike.stream().anyMatch(Row::watched))));
    return lots;
  }

  private static @Nullable Holding sum(List<Row> ofKey, Side side) {
    List<Position> rows =
        ofKey.stream().filter(row -> row.side() == side).map(Row::position).toList();
    if (rows.isEmpty()) {
      return null;
    }
    PositionKey key = ofKey.get(0).key();
    var filings = new ArrayList<Holding.Filing>();
    for (String account : lowest(rows, Position::account, Integer.MAX_VALUE)) {
      if (!account.equals(key.account())) {
        Quantity filed = total(rows.stream().filter(row -> row.account().equals(account)).toList());
        filings.add(new Holding.Filing(new PositionKey(account, key.series()), filed, List.of()));
      }
    }
    return new Holding(
        key,
        total(rows),
        lowest(rows, Position::multiplier, Integer.MAX_VALUE),
        Stream.of(Comparator.<BigDecimal>naturalOrder(), Comparator.<BigDecimal>reverseOrder())
            .flatMap(
                order ->
                    rows.stream().map(Position::price).filter(Objects::nonNull).min(order).stream())
            .distinct()
            .toList(),
        lowest(rows, Position::currency, 1).stream().findFirst().orElse(null),
        rows.stream().map(Position::venue).reduce(Venue::or).orElseThrow(),
        lowest(rows, Position::source, Holding.MAX_SOURCES),
        rows.size(),
        filings);
  }

  private static Quantity total(List<Position> rows) {
    return rows.stream().map(Position::quantity).reduce(Quantity::plus).orElseThrow();
  }

  private static <T extends Comparable<T>> List<T> lowest(
      List<Position> rows, Function<Position, T> value, int most) {
    return rows.stream()
        .map(value)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .limit(most)
        .toList();
  }
}
