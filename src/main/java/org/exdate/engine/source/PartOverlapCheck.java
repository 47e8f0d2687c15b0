package org.exdate.engine.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.ReadSummary;
import org.exdate.engine.match.KeyHash;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;

/**
 * As {@link OverlapCheck}, among the entries of one archive or the sheets of one workbook. Each
 * part is judged by the positions with its lowest hashes.
 */
public final class PartOverlapCheck implements PositionSink {
  private static final int SAMPLE = 500;

  private final PositionSink next;
  private final String file;
  private final boolean trades;
  private final Map<String, Sample> samples = new LinkedHashMap<>();

  private static final class Sample {
    final String part;
    final TreeSet<Long> hashes = new TreeSet<>();

    /** Every hash of the part below this one is in the sample. */
    long limit = Long.MAX_VALUE;

    Sample(String part) {
      this.part = part;
    }
  }

  public PartOverlapCheck(PositionSink next, String file, FileRole role) {
    this.next = next;
    this.file = file;
    trades = role == FileRole.ACTIVITY;
  }

  @Override
  public void accept(Position row) {
    String part = row.source().file();
    if (!part.equals(file) && row.quantity().net().signum() != 0) {
      add(
          samples.computeIfAbsent(part, Sample::new),
          KeyHash.of(new PositionKey(row.account(), row.series())),
          PositionBatch.millionths(row.quantity().net()));
    }
    next.accept(row);
  }

  @Override
  public void accept(PositionBatch batch) {
    if (!batch.file.equals(file)) {
      Sample sample = samples.computeIfAbsent(batch.file, Sample::new);
      for (int row = 0; row < batch.size; row++) {
        if (batch.net[row] != 0) {
          add(
              sample,
              KeyHash.of(batch, row, batch.bytes, batch.accountStart[row], batch.accountEnd[row]),
              batch.net[row]);
        }
      }
    }
    next.accept(batch);
  }

  @Override
  public void reject(SourceLine source, String reason) {
    next.reject(source, reason);
  }

  private void add(Sample sample, long key, long net) {
    long hash = trades ? key + net : key;
    if (hash < sample.limit && sample.hashes.add(hash) && sample.hashes.size() > SAMPLE) {
      sample.limit = requireNonNull(sample.hashes.pollLast());
    }
  }

  /** The summary of the file, with a warning for each part that is mostly another again. */
  public ReadSummary addWarnings(ReadSummary summary) {
    var warnings = new ArrayList<>(summary.warnings());
    var named = new HashSet<Set<String>>();
    for (Sample one : samples.values()) {
      samples.values().stream()
          .filter(other -> !other.equals(one) && isMostlyIn(one, other))
          .findFirst()
          .filter(other -> named.add(Set.of(one.part, other.part)))
          .ifPresent(
              other ->
                  warnings.add(
                      Problem.warning(
                          Problem.Kind.SUSPECT_FILE,
                          one.part,
                          0,
                          "nine in ten or more of its "
                              + (trades ? "trades" : "positions")
                              + " are also in "
                              + other.part
                              + ", and the two were added up. If one corrects or sums up the other, remove it")));
    }
    return new ReadSummary(
        summary.format(),
        summary.choices(),
        summary.passedOver(),
        summary.rows(),
        summary.fileDates(),
        List.copyOf(warnings));
  }

  private static boolean isMostlyIn(Sample one, Sample other) {
    int shared = 0;
    int sampled = 0;
    for (long hash : one.hashes.headSet(other.limit)) {
      sampled++;
      shared += other.hashes.contains(hash) ? 1 : 0;
      if (10 * (sampled - shared) > one.hashes.size()) {
        return false;
      }
    }
    return OverlapCheck.isMostly(shared, sampled);
  }
}
