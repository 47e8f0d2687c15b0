package org.exdate.feed;

import org.exdate.contract.PlainRow;
import org.exdate.contract.Position;
import org.exdate.problem.Source;

/**
 * Takes a file's rows in the file's order. Every position row reaches exactly one of these methods.
 */
public interface PositionSink {
  void accept(Position position);

  /** The fast way in. The row is valid only during the call. */
  default void accept(PlainRow row) {
    accept(row.toPosition());
  }

  void reject(Source source, String reason);
}
