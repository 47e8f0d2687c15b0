package org.exdate.domain.position;

import org.exdate.support.error.SourceLine;

/**
 * Takes a file's rows in the file's order. Every position row reaches exactly one of these methods.
 */
public interface PositionSink {
  void accept(Position position);

  /** Takes many rows without an object for each. The batch is valid only during the call. */
  default void accept(PositionBatch batch) {
    for (int row = 0; row < batch.size; row++) {
      accept(batch.position(row));
    }
  }

  void reject(SourceLine source, String reason);
}
