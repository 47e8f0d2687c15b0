package org.exdate.ingest.feed.row;

import java.io.IOException;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.jspecify.annotations.Nullable;

/** One kind of position file. List it in {@code Formats}. */
public interface Format {
  /** Such as "FIXML position report". */
  String name();

  /** Decides from the head of the content, without loading heavy libraries. */
  boolean recognises(Content content);

  /**
   * Hands every row to {@code rows}, in order. It may be called again for the same content, even
   * while it runs, so it keeps no state in the format.
   */
  void read(Content content, RawRowSink rows) throws IOException;

  /**
   * If not, its rows are holdings, which must never be added to positions as if they were trades.
   */
  default boolean canListTrades() {
    return false;
  }

  /** If not, its rows are changes, which must never be taken for holdings. */
  default boolean canListHoldings() {
    return true;
  }

  /** The style that the format always has; null if the file or the settings must tell. */
  default @Nullable NumberStyle numbers() {
    return null;
  }

  /** For numbers whose style neither the format, the file nor the settings tell. */
  default ValueFormats.Hint hint(Content content) {
    return ValueFormats.Hint.of(content.table());
  }

  /** The order that the format is written in, for where the file and the settings do not tell. */
  default @Nullable DateOrder dates() {
    return null;
  }
}
