package org.exdate.engine.match;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Side;
import org.exdate.domain.position.Tolerances;

/**
 * Matches one partition. A fast sum in primitives settles the keys that plainly agree, and the rest
 * are summed exactly.
 */
final class PartitionMatcher {
  private static final int BATCH = 128;

  private final PartitionRows partition;
  private final LocalDate day;
  private final long epochDay;
  private final Tolerances tolerances;
  private final boolean comparesPrices;
  private final MemoryLimits limits;
  private final Consumer<PositionPair> unmatchedPairs;
  private final Consumer<PositionPair> watchedPairs;
  private final PrimitiveSum broker = new PrimitiveSum();
  private final PrimitiveSum clearing = new PrimitiveSum();
  private final PrimitiveIdentity identity = new PrimitiveIdentity();
  private final RowTerms terms = new RowTerms();
  private final PositionsDigest digest = new PositionsDigest();
  private long rowCount;
  private long matched;
  private long withinTolerance;
  private long unmatched;

  PartitionMatcher(
      PartitionRows partition,
      LocalDate day,
      Tolerances tolerances,
      MemoryLimits limits,
      Consumer<PositionPair> unmatchedPairs,
      Consumer<PositionPair> watchedPairs) {
    this.partition = partition;
    this.day = day;
    this.tolerances = tolerances;
    comparesPrices = tolerances.comparesPrices();
    this.limits = limits;
    this.unmatchedPairs = unmatchedPairs;
    this.watchedPairs = watchedPairs;
    epochDay = day.toEpochDay();
  }

  MatchCount match() {
    match(HashRange.ALL);
    return new MatchCount(rowCount, matched, withinTolerance, unmatched, digest.value());
  }

  private void match(HashRange range) {
    matchOrSplit(range).forEach(this::match);
  }

  /**
   * Matches a range and returns nothing or, if its rows are too many to load, returns smaller
   * ranges to match.
   */
  private List<HashRange> matchOrSplit(HashRange range) {
    long expected = partition.estimatedBytes();
    var rows = new LoadedRows((int) Math.min(limits.rowBytes(), expected + expected / 16));
    if (partition.load(range, rows, () -> rows.bytes() <= limits.rowBytes())) {
      matchLoaded(rows);
    } else if (range.isOneHash()) {
      compareSides(sumAsItStreams(range, rows));
    } else {
      return range.splitAround(rows.medianHash());
    }
    return List.of();
  }

  private ExactSums sumAsItStreams(HashRange range, LoadedRows rows) {
    var sums = new ExactSums();
    rows.clear();
    partition.load(
        range,
        rows,
        () -> {
          StoredRow view = rows.view();
          for (int row = 0; row < rows.size(); row++) {
            view.moveTo(rows.start(row));
            sums.add(view, rows.files(row));
          }
          rows.clear();
          return true;
        });
    return sums;
  }

  private void matchLoaded(LoadedRows rows) {
    LoadedRows.Groups groups = rows.groups();
    StoredRow view = rows.view();
    int[] unsure = new int[BATCH];
    for (int from = 0; from < groups.firsts().length; from += BATCH) {
      int count = findUnsure(rows, groups, view, from, unsure);
      for (int i = 0; i < count; i++) {
        compareSides(sumExactly(rows, groups.next(), view, unsure[i]));
      }
    }
  }

  /**
   * Counts the groups of a batch that plainly agree. Lists the others in {@code unsure}, and
   * returns how many they are.
   */
  private int findUnsure(
      LoadedRows rows, LoadedRows.Groups groups, StoredRow view, int from, int[] unsure) {
    int to = Math.min(from + BATCH, groups.firsts().length);
    rows.prefetch(groups, from, to);
    int count = 0;
    for (int group = from; group < to; group++) {
      int first = groups.firsts()[group];
      if (comparesPrices && !surelyHasOnePrice(rows, groups.next(), view, first)) {
        unsure[count++] = first;
      } else if (isEqualPair(rows, groups.next(), view, first)) {
        countMatched(view, terms.longs);
        rowCount += 2;
      } else if (!agreesInPrimitives(rows, groups.next(), view, first)) {
        unsure[count++] = first;
      }
    }
    return count;
  }

  /** Whether the rows that state a price all state the same. */
  private boolean surelyHasOnePrice(LoadedRows rows, int[] next, StoredRow view, int first) {
    long stated = PositionBatch.NO_NUMBER;
    for (int row = first; row != LoadedRows.NONE; row = next[row]) {
      view.moveTo(rows.start(row));
      if (!view.isPackedAndUnwatched()) {
        return false;
      }
      long price = view.price(terms);
      if (stated == PositionBatch.NO_NUMBER) {
        stated = price;
      } else if (price != PositionBatch.NO_NUMBER && price != stated) {
        return false;
      }
    }
    return true;
  }

  /** Most keys have one row a side, and those can agree as bytes, with nothing summed. */
  private boolean isEqualPair(LoadedRows rows, int[] next, StoredRow view, int first) {
    int second = next[first];
    if (second == LoadedRows.NONE || next[second] != LoadedRows.NONE) {
      return false;
    }
    view.moveTo(rows.start(first));
    return view.agreesAsBytesWith(rows.start(second), terms) && !view.expiresBefore(epochDay);
  }

  private boolean agreesInPrimitives(LoadedRows rows, int[] next, StoredRow view, int first) {
    broker.clear();
    clearing.clear();
    identity.clear();
    int count = 0;
    for (int row = first; row != LoadedRows.NONE; row = next[row], count++) {
      view.moveTo(rows.start(row));
      if (!view.isPackedAndUnwatched()
          || (row == first ? view.expiresBefore(epochDay) : !view.hasKeyOf(rows.start(first)))) {
        return false;
      }
      view.read(terms);
      identity.add(terms);
      (view.side() == Side.BROKER ? broker : clearing).add(terms);
    }
    if (!identity.isSurelyOnePosition()) {
      return false;
    }
    if (broker.surelyAgreesWith(clearing)) {
      identity.copyTo(terms);
      terms.net = broker.net();
      terms.longs = broker.longs();
      terms.multiplier = broker.multiplierOr(clearing);
      countMatched(view, clearing.longs());
    } else if (!broker.surelyHoldsNothing() || !clearing.surelyHoldsNothing()) {
      return false;
    }
    rowCount += count;
    return true;
  }

  /** The position has the view's key and the current terms. */
  private void countMatched(StoredRow view, long clearingLongs) {
    matched++;
    view.addKeyTo(digest);
    digest.endAgreeing(terms, clearingLongs);
  }

  private static ExactSums sumExactly(LoadedRows rows, int[] next, StoredRow view, int first) {
    var sums = new ExactSums();
    for (int row = first; row != LoadedRows.NONE; row = next[row]) {
      view.moveTo(rows.start(row));
      sums.add(view, rows.files(row));
    }
    return sums;
  }

  private void compareSides(ExactSums sums) {
    rowCount += sums.rows();
    for (JoinedLots position : sums.positions()) {
      PositionPair pair = position.toPair();
      if (pair == null) {
        continue;
      }
      digest.add(pair);
      switch (tolerances.compare(pair, day)) {
        case EQUAL -> matched++;
        case WITHIN_TOLERANCE -> {
          matched++;
          withinTolerance++;
        }
        case PRICES_DIFFER, POSITIONS_DIFFER -> {
          unmatched++;
          unmatchedPairs.accept(pair);
        }
      }
      if (position.isWatched()) {
        watchedPairs.accept(pair);
      }
    }
  }
}
