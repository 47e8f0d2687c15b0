package org.exdate.ingest.feed.row;

import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.feed.cell.RawRow;

/** Where a {@link Format} puts what it finds. */
public interface RawRowSink {
  /** Validates the row, and accepts or rejects it. */
  void add(RawRow row);

  /** A row that may be a position, but that the format cannot take apart. */
  default void reject(long line, String why) {}

  /** A line that is known to be no position. */
  default void passOver(long line, String why) {}

  /** As {@link #passOver}, for a line that the file's own count of rows may include. */
  default void passOverRow(long line, String why) {
    passOver(line, why);
  }

  /** A balance, a sweep fund or a deposit. It is passed over, but a total may include it. */
  default void cash(RawRow row) {
    passOverRow(row.line(), "cash");
  }

  /**
   * A row without a symbol, which may be a lot of the holding above. It is passed over if it is
   * {@code dated} as a lot, or if the lots add up to the holding, and is otherwise rejected.
   */
  default void lot(RawRow row, boolean dated) {}

  /** The date that the file states, in any spelling. It holds for the rows that come after. */
  default void fileDate(long line, String date) {}

  /** Stops the run unless so many rows were added or rejected, in all or since the last count. */
  default void controlCount(long line, long stated) {}

  /** A row that sums those above it. Stops the run if its quantity disagrees with them. */
  default void total(RawRow row) {}

  /** A row that is a total if it sums those above it, and otherwise holds a ticker named so. */
  default void totalOrPosition(RawRow row) {
    add(row);
  }

  /** Something that the format chose, for a person to confirm. */
  default void choice(String text) {}

  /** What is suspect without stopping the run; line 0 stands for the whole file. */
  default void warn(long line, String message) {}

  /** A handler that reads the simple rows under this header faster than {@link #add}. */
  default FastRowHandler fastHandler(TableHeader header) {
    return FastRowHandler.NONE;
  }
}
