package org.exdate.ingest.feed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.SourceLine;

/** Where each trade id first stands in a day's activity. */
final class TradeIds {
  private static final List<Column> TRADE =
      List.of(
          Column.ACCOUNT,
          Column.SYMBOL,
          Column.EXPIRY,
          Column.PUT_CALL,
          Column.STRIKE,
          Column.QUANTITY,
          Column.LONG,
          Column.SHORT,
          Column.SIDE,
          Column.PRICE,
          Column.TRADE_DATE);

  private final Map<String, SourceLine> firstById = new HashMap<>();
  private final Map<String, SourceLine> firstByTrade = new HashMap<>();

  RawRowSink noting(Content content, SourceSettings source) {
    return row -> {
      if (!row.lacks(Column.TRADE_ID)) {
        var line = new SourceLine(content.name(), row.line());
        firstById.putIfAbsent(row.text(Column.TRADE_ID), line);
        firstByTrade.putIfAbsent(trade(row, source), line);
      }
    };
  }

  /**
   * Rejects a trade that was given before, so that it counts once. The legs of a spread may share
   * an id, so another trade under a known id counts, with a warning.
   */
  void check(RawRow row, SourceLine line, SourceSettings source, RawRowSink rows) {
    String id = row.text(Column.TRADE_ID);
    SourceLine same = firstByTrade.getOrDefault(trade(row, source), line);
    if (!same.equals(line)) {
      throw new BadValueException(
          Column.TRADE_ID, id, "repeats the trade at " + same + ", which counts once");
    }
    SourceLine first = firstById.getOrDefault(id, line);
    if (!first.equals(line)) {
      rows.warn(
          row.line(),
          "the trade id "
              + BadValueException.quote(id)
              + " also stands at "
              + first
              + ", on other terms; both rows count");
    }
  }

  private static String trade(RawRow row, SourceSettings source) {
    return TRADE.stream()
        .map(row::text)
        .collect(
            Collectors.joining(
                "\t",
                row.text(Column.TRADE_ID) + "\t",
                row.lacks(Column.ACCOUNT) ? source.account() : ""));
  }
}
