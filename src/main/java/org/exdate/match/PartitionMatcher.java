package org.exdate.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.List;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
/**
 * Matches one partition. A quick pass in primitives clears the keys that plainly agree, and the
 * rest are read again and summed exactly.
 */
final class PartitionMatcher {
  /** Two usual rows on disk, one of each side. */
  private static final int BYTES_PER_KEY = 60;

  private final PartitionRows rows;
  private final LocalDate day;
  private final Limits limits;
  private final Consumer<Pair> unmatchedPairs;
  private final Consumer<Pair> watchedPairs;
  private final int expectedKeys;
  private long rowCount;
  private long matched;
  private long unmatched;

  /** The keys whose hashes lie between two bounds, which belong to it. */
  private record HashRange(long first, long last) {
    static final HashRange ALL = new HashRange(Integer.MIN_VALUE, Integer.MAX_VALUE);

    boolean holds(StoredRow row) {
      return first <= row.hash() && row.hash() <= last;
    }

    List<HashRange> halves() {
      long middle = (first + last) >> 1;
      return List.of(new HashRange(first, middle), new HashRange(middle + 1, last));
    }
  }

  PartitionMatcher(
      PartitionRows rows,
      LocalDate day,
      Limits limits,
      Consumer<Pair> unmatchedPairs,
      Consumer<Pair> watchedPairs) {
    this.rows = rows;
    this.day = day;
    this.limits = limits;
    this.unmatchedPairs = unmatchedPairs;
    this.watchedPairs = watchedPairs;
    expectedKeys = (int) Math.min(limits.keys() - 1, rows.estimatedBytes() / BYTES_PER_KEY + 1);
  }

  MatchCount match() {
    match(HashRange.ALL);
    return new MatchCount(rowCount, matched, unmatched);
  }

  private void match(HashRange range) {
    if (!matchIfItFits(range)) {
      range.halves().forEach(this::match);
    }
  }

  private boolean matchIfItFits(HashRange range) {
    var keys = new KeyTable(expectedKeys, limits.keys());
    List<int[]> doubted = clearQuickly(range, keys);
    if (doubted == null) {
      return false;
    }
    doubted.forEach(batch -> settleExactly(range, keys, batch));
    return true;
  }

  /** The numbers of the keys in doubt, in batches that fit; null if the keys are too many. */
  private @Nullable List<int[]> clearQuickly(HashRange range, KeyTable keys) {
    var sums = new QuickSums(expectedKeys, day);
    if (!rows.scan(row -> !range.holds(row) || add(row, keys, sums))) {
      return null;
    }
    var batches = new ArrayList<int[]>();
    var batch = IntStream.builder();
    long batchRows = 0;
    for (int key = 0; key < keys.size(); key++) {
      rowCount += sums.rows(key);
      QuickSums.Verdict verdict = sums.verdict(key);
      if (verdict == QuickSums.Verdict.AGREES) {
        matched++;
      } else if (verdict == QuickSums.Verdict.IN_DOUBT) {
        batch.add(key);
        batchRows += sums.rows(key);
      }
      if (batchRows >= limits.exactRows() || (batchRows > 0 && key == keys.size() - 1)) {
        batches.add(batch.build().toArray());
        batch = IntStream.builder();
        batchRows = 0;
      }
    }
    return batches;
  }

  private static boolean add(StoredRow row, KeyTable keys, QuickSums sums) {
    int key = keys.numberOf(row);
    if (key == KeyTable.FULL) {
      return false;
    }
    sums.add(key, row);
    return true;
  }

  private void settleExactly(HashRange range, KeyTable keys, int[] batch) {
    var sums = new ExactSum[batch.length];
    rows.scan(row -> {
      int place = range.holds(row) ? Arrays.binarySearch(batch, keys.numberOf(row)) : -1;
      if (place >= 0) {
        if (sums[place] == null) {
          sums[place] = new ExactSum(row.key());
        }
        sums[place].add(row);
      }
      return true;
    });
    for (ExactSum sum : sums) {
      settle(sum);
    }
  }

  private void settle(ExactSum sum) {
    Pair pair = sum.toPair();
    if (pair == null) {
      return;
    }
    if (pair.agreesOn(day)) {
      matched++;
    } else {
      unmatched++;
      unmatchedPairs.accept(pair);
    }
    if (sum.isWatched()) {
      watchedPairs.accept(pair);
    }
  }
}
