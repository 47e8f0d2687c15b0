package org.exdate.feed;

import org.exdate.contract.PlainBatch;
import org.exdate.contract.Position;
import org.exdate.problem.Source;

/**
 * Takes a file's rows in the file's order. Every position row reaches exactly one of these methods.
 */
public interface PositionSink {
  void accept(Position position);

  /** The fast way in. The batch is valid only during the call. */
  default void accept(PlainBatch batch) {
    for (int row = 0; row < batch.size; row++) {
      accept(batch.position(row));
    }
  }

  void reject(Source source, String reason);
}
