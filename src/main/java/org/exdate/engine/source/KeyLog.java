package org.exdate.engine.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.match.KeyHash;
import org.exdate.support.error.SourceLine;
import org.exdate.support.spill.Codec;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;
import org.exdate.support.spill.SpillWriter;
import org.exdate.support.spill.Spills;

/** Writes a hash of each position of a slice, by which {@link OverlapCheck} compares files. */
public final class KeyLog implements PositionSink, AutoCloseable {
  private static final Codec<long[]> BLOCKS =
      new Codec<>() {
        @Override
        public void write(RecordOutput out, long[] hashes) {
          out.writeFixedInt(hashes.length);
          for (long hash : hashes) {
            out.writeFixedInt((int) (hash >>> Integer.SIZE));
            out.writeFixedInt((int) hash);
          }
        }

        @Override
        public long[] read(RecordInput in) {
          var hashes = new long[in.readFixedInt()];
          for (int i = 0; i < hashes.length; i++) {
            hashes[i] =
                ((long) in.readFixedInt() << Integer.SIZE)
                    | Integer.toUnsignedLong(in.readFixedInt());
          }
          return hashes;
        }
      };

  private final PositionSink next;
  private final SpillWriter<long[]> out;
  private final boolean withQuantity;
  private final long[] block = new long[1024];
  private int filled;

  /**
   * Two lists of trades often name the same contracts, so a trade's hash covers its quantity too.
   */
  public KeyLog(PositionSink next, Path file, FileRole role) {
    this.next = next;
    out = new SpillWriter<>(file, BLOCKS);
    withQuantity = role == FileRole.ACTIVITY;
  }

  @Override
  public void accept(Position row) {
    if (row.quantity().net().signum() != 0) {
      add(
          KeyHash.of(new PositionKey(row.account(), row.series())),
          PositionBatch.millionths(row.quantity().net()));
    }
    next.accept(row);
  }

  @Override
  public void accept(PositionBatch batch) {
    for (int row = 0; row < batch.size; row++) {
      if (batch.net[row] != 0) {
        add(
            KeyHash.of(batch, row, batch.bytes, batch.accountStart[row], batch.accountEnd[row]),
            batch.net[row]);
      }
    }
    next.accept(batch);
  }

  @Override
  public void reject(SourceLine source, String reason) {
    next.reject(source, reason);
  }

  private void add(long key, long net) {
    block[filled++] = withQuantity ? key + net : key;
    if (filled == block.length) {
      flush();
    }
  }

  private void flush() {
    out.add(Arrays.copyOf(block, filled));
    filled = 0;
  }

  public void commit() {
    flush();
    out.commit();
  }

  @Override
  public void close() {
    out.close();
  }

  static void read(List<Path> files, LongConsumer each) {
    try (Stream<long[]> blocks = Spills.read(files, BLOCKS)) {
      blocks.forEach(
          hashes -> {
            for (long hash : hashes) {
              each.accept(hash);
            }
          });
    }
  }
}
