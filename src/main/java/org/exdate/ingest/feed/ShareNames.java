package org.exdate.ingest.feed;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.SecurityIds;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.row.FastSymbols;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.TableHeader;

/** The tickers that one side's files give beside a CUSIP or an ISIN. */
final class ShareNames implements RawRowSink {
  private static final int SHORTEST_CUSIP = 7;
  private static final int LONGEST_CUSIP = 9;

  private final Map<String, String> aliases;
  private final Map<String, Set<String>> tickers = new HashMap<>();

  /** The identifier that a share stands under, where it has no ticker. */
  private final Map<String, String> identifiers = new HashMap<>();

  ShareNames(Map<String, String> aliases) {
    this.aliases = aliases;
  }

  /**
   * What a share that is known only by this identifier is compared as: the other side's ticker for
   * it, else its own side's, else an identifier that both sides arrive at.
   */
  static String nameOf(String identifier, ShareNames own, ShareNames other) {
    String key = SecurityIds.key(identifier);
    Set<String> given = other.tickers.getOrDefault(key, own.tickers.getOrDefault(key, Set.of()));
    if (given.size() > 1) {
      throw new BadValueException(
          Column.SYMBOL,
          identifier,
          "stands beside several tickers ("
              + String.join(", ", given)
              + "); map it to one under \"symbols\"");
    }
    return given.stream()
        .findFirst()
        .or(
            () ->
                Stream.of(own, other)
                    .flatMap(side -> Stream.ofNullable(side.identifiers.get(key)))
                    .min(Comparator.naturalOrder()))
        .orElse(identifier);
  }

  @Override
  public void add(RawRow row) {
    if (row.hasTerms() || (row.kind() != null && row.kind() != Series.Kind.SHARE)) {
      return;
    }
    String symbol = row.shareSymbol().toUpperCase(Locale.ROOT);
    String bare = SecurityIds.read(symbol);
    if (bare != null) {
      // A CUSIP speaks for the ISIN that holds it. An ISIN alone tells nothing.
      Stream.concat(Stream.of(bare), row.identifiers().stream())
          .map(SecurityIds::key)
          .filter(key -> bare.length() == LONGEST_CUSIP)
          .forEach(
              key -> identifiers.merge(key, bare, BinaryOperator.minBy(Comparator.naturalOrder())));
    } else if (Tickers.isTicker(symbol)) {
      for (String identifier : row.identifiers()) {
        tickers
            .computeIfAbsent(SecurityIds.key(identifier), key -> new TreeSet<>())
            .add(aliases.getOrDefault(symbol, symbol));
      }
    }
  }

  /** Skips contracts, and the rows that have no identifier. */
  @Override
  public FastRowHandler fastHandler(TableHeader header) {
    int symbol = header.index(Column.SYMBOL);
    int isin = header.index(Column.ISIN);
    int cusip = header.index(Column.CUSIP);
    return FastRowHandler.rowByRow(
        (ranges, row) -> {
          int length = ranges.end(row, symbol) - ranges.start(row, symbol);
          boolean unnamed =
              ranges.isEmpty(row, isin)
                  && ranges.isEmpty(row, cusip)
                  && (length < SHORTEST_CUSIP || length > LONGEST_CUSIP);
          return header.hasSimpleQuantity(ranges, row)
              && (unnamed || FastSymbols.endsLikeOsi(ranges, row, symbol));
        });
  }
}
