package org.exdate.ingest.feed.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.SecurityIds;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.row.TableHeader;

/** Finds contracts that would pass for shares, because their terms stand under unknown headings. */
final class UnmappedColumnCheck {

  /** Under these headings, a word such as "call" is part of a name. */
  private static final Pattern NAMES =
      Pattern.compile(".*(?:name|desc|strategy|book|desk|underl|note|comment|group).*");

  /** Too short to hold a contract's terms. */
  private static final Pattern ROOT = Pattern.compile("\\S{1,7}");

  private UnmappedColumnCheck() {}

  /** The evidence for such contracts in the first rows, and what the user should do. */
  static Optional<String> in(TableHeader header, List<TableRow> sample) {
    if (header.has(Column.EXPIRY)) {
      return Optional.empty();
    }
    List<Integer> unread =
        header.unread().stream()
            .filter(index -> !NAMES.matcher(NameNormalizer.key(header.row().cell(index))).matches())
            .toList();
    for (TableRow row : sample) {
      if (row.line() <= header.row().line()
          || row.cells().size() != header.width()
          || !header.isFilled(row)) {
        continue;
      }
      String symbol = row.cell(header.index(Column.SYMBOL));
      String name = header.name(row);
      boolean share =
          symbol.isEmpty() || Tickers.isTicker(symbol) || SecurityIds.read(symbol) != null;
      if (share && !header.has(Column.MONTH) && Tickers.describesOption(name)) {
        return Optional.of(
            "line "
                + row.line()
                + " describes an option, "
                + BadValueException.quote(name)
                + ", but its symbol is a share's; set \"columns: {symbol: HEADING}\" or \"columns: {expiry: HEADING}\" for this file under \"sources\"");
      }
      for (int index : unread) {
        if (Tickers.isContractClass(row.cell(index)) && ROOT.matcher(symbol).matches()) {
          return Optional.of(
              "line "
                  + row.line()
                  + " calls "
                  + BadValueException.quote(symbol)
                  + " "
                  + BadValueException.quote(row.cell(index))
                  + ", but no column is known to give its expiry; set \"columns: {expiry: HEADING}\" for this file under \"sources\"");
        }
      }
    }
    return Optional.empty();
  }
}
