package org.exdate.engine.source;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionSink;
import org.exdate.support.error.SourceLine;
import org.exdate.support.spill.Codec;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;
import org.exdate.support.spill.SpillWriter;
import org.exdate.support.spill.Spills;

/**
 * Notes the accounts of one slice of a file, and keeps back the rows of those that are left out.
 */
public final class AccountFilter implements PositionSink {
  private final PositionSink next;
  private final Predicate<String> isLeftOut;
  private final AccountSet accounts = new AccountSet();
  private final BitSet leftOut = new BitSet();
  private final int[] numbers = new int[PositionBatch.CAPACITY];
  private int judged;
  private long rowsLeftOut;

  /** {@code isLeftOut} takes an account as filed. */
  public AccountFilter(PositionSink next, Predicate<String> isLeftOut) {
    this.next = next;
    this.isLeftOut = isLeftOut;
  }

  @Override
  public void accept(Position row) {
    if (keepsBack(accounts.numberOf(row.account()))) {
      rowsLeftOut++;
    } else {
      next.accept(row);
    }
  }

  @Override
  public void accept(PositionBatch batch) {
    accounts.number(batch, numbers);
    boolean whole = true;
    for (int row = 0; row < batch.size; row++) {
      whole &= !keepsBack(numbers[row]);
    }
    if (whole) {
      next.accept(batch);
      return;
    }
    for (int row = 0; row < batch.size; row++) {
      if (keepsBack(numbers[row])) {
        rowsLeftOut++;
      } else {
        next.accept(batch.position(row));
      }
    }
  }

  @Override
  public void reject(SourceLine source, String reason) {
    next.reject(source, reason);
  }

  private boolean keepsBack(int account) {
    if (account == judged) {
      leftOut.set(judged++, isLeftOut.test(accounts.names().get(account)));
    }
    return leftOut.get(account);
  }

  public long rowsLeftOut() {
    return rowsLeftOut;
  }

  List<String> names() {
    return accounts.names().stream().sorted().toList();
  }

  public void write(Path file) {
    try (var out = new SpillWriter<>(file, TEXT)) {
      accounts.names().forEach(out::add);
      out.commit();
    }
  }

  /** What several tasks wrote, each account once and in order. */
  static List<String> read(List<Path> files) {
    try (Stream<String> all = Spills.read(files, TEXT)) {
      return all.sorted().distinct().toList();
    }
  }

  private static final Codec<String> TEXT =
      new Codec<>() {
        @Override
        public void write(RecordOutput out, String account) {
          out.writeText(account);
        }

        @Override
        public String read(RecordInput in) {
          return in.readText();
        }
      };
}
