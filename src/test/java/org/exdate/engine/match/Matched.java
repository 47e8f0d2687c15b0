package org.exdate.engine.match;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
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
      var total = new MatchCount(0, 0, 0);
      for (int partition = 0; partition < partitions; partition++) {
        MatchCount count = matcher.match(partition, tasks, Row.DAY);
        total =
            new MatchCount(
                total.rows() + count.rows(),
                total.matched() + count.matched(),
                total.unmatched() + count.unmatched());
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
    for (List<Row> ofKey :
        new TreeMap<>(rows.stream().collect(Collectors.groupingBy(Row::key))).values()) {
      Holding broker = sum(ofKey, Side.BROKER);
      Holding clearing = sum(ofKey, Side.CLEARING);
      if (broker != null || clearing != null) {
        var pair = new PositionPair(broker, clearing);
        if (pair.agreesOn(Row.DAY)) {
          matched++;
        } else {
          unmatched.add(pair);
        }
        if (ofKey.stream().anyMatch(Row::watched)) {
          watched.add(pair);
        }
      }
    }
    return new Matched(new MatchCount(rows.size(), matched, unmatched.size()), unmatched, watched);
  }

  private static @Nullable Holding sum(List<Row> ofKey, Side side) {
    List<Position> rows =
        ofKey.stream().filter(row -> row.side() == side).map(Row::position).toList();
    if (rows.isEmpty() || total(rows).isZero()) {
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
        lowest(rows, Position::price, 2),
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
