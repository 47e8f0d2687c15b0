package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.Side;
import org.exdate.support.spill.RecordOutput;
import org.jspecify.annotations.Nullable;

/**
 * Spreads one task's rows over the partitions, in one file that appears on {@link #commit}. It is
 * not thread-safe. The pair of a watched row is kept whether or not it agrees.
 */
public final class PartitionWriter implements AutoCloseable {
  private final PartitionBuffers buffers;
  private final RowEncoder encoder;
  private final RecordOutput exact = new RecordOutput(RowEncoder.ROOM);
  private final RowPacker packer = new RowPacker();
  private final Map<String, Integer> fileNumbers = new LinkedHashMap<>();
  private @Nullable String lastFile;
  private int lastFileNumber;
  private long count;

  /** An account that rows are matched under, in place of the one that they name. */
  public static final class Account {
    private final byte[] utf8;
    private final int length;

    public Account(String name) {
      byte[] bytes = name.getBytes(UTF_8);
      length =
          new String(bytes, UTF_8).equals(name) ? bytes.length : PositionBatch.LONGEST_ACCOUNT + 1;
      utf8 = Arrays.copyOf(bytes, bytes.length + Long.BYTES);
    }
  }

  PartitionWriter(Path file, Side side, int partitions) {
    encoder = new RowEncoder(side);
    buffers = new PartitionBuffers(file, partitions);
  }

  /** Adds a row as it was filed. */
  public void add(PositionBatch batch, int row, boolean watched) {
    add(
        batch,
        row,
        batch.bytes,
        batch.accountStart[row],
        batch.accountEnd[row],
        watched ? RowEncoder.WATCHED : 0);
  }

  /**
   * Adds a row under another account. Its holding remembers the account as filed. False, and
   * nothing is added, unless a packed row can hold both.
   */
  public boolean addMapped(PositionBatch batch, int row, Account account, boolean watched) {
    if (account.length + batch.accountEnd[row] - batch.accountStart[row]
        > PositionBatch.LONGEST_ACCOUNT) {
      return false;
    }
    add(
        batch,
        row,
        account.utf8,
        0,
        account.length,
        RowEncoder.MAPPED | (watched ? RowEncoder.WATCHED : 0));
    return true;
  }

  /** Adds any row, more slowly. */
  public void add(Holding row, boolean watched) {
    PositionBatch packed = packer.pack(row);
    if (packed != null) {
      add(packed, 0, watched);
      return;
    }
    long hash = KeyHash.of(row.key());
    encoder.writeExact(exact, (int) hash, row, watched);
    buffers.add(buffers.partitionOf(hash), exact);
    count++;
  }

  private void add(PositionBatch batch, int row, byte[] account, int from, int to, int flags) {
    long hash = KeyHash.of(batch, row, account, from, to);
    int partition = buffers.partitionOf(hash);
    byte[] out = buffers.bytes();
    int start = buffers.start(partition);
    int keyEnd =
        RowEncoder.putAccount(out, RowEncoder.putSeries(out, start, batch, row), account, from, to);
    buffers.end(
        partition,
        encoder.finish(out, start, keyEnd, (int) hash, batch, row, numberOf(batch.file), flags));
    count++;
  }

  public long count() {
    return count;
  }

  /** Publishes the rows, in place of any that the same task wrote before. */
  public void commit() {
    buffers.commit(List.copyOf(fileNumbers.keySet()));
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    buffers.close();
  }

  private int numberOf(String file) {
    if (!file.equals(lastFile)) {
      lastFile = file;
      lastFileNumber = fileNumbers.computeIfAbsent(file, name -> fileNumbers.size());
    }
    return lastFileNumber;
  }
}
