package org.exdate.ingest.feed.ibkr;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/** The Open Positions section of an Interactive Brokers Flex statement in delimited text. */
public final class FlexCsvFormat implements Format {
  /** The records that begin and end a file, an account and a section. */
  private static final Pattern FRAME = Pattern.compile("[BE]O[FAS]");

  private final SourceSettings source;

  public FlexCsvFormat(SourceSettings source) {
    this.source = source;
  }

  @Override
  public String name() {
    return "Interactive Brokers Flex CSV";
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(content, FlexCsvFormat::headsPositions);
  }

  private static boolean isHeader(BrokerExportHeader header) {
    return header.hasAny("clientaccountid", "currencyprimary", "levelofdetail");
  }

  private static boolean headsPositions(BrokerExportHeader header) {
    return isHeader(header)
        && header.hasAny("symbol")
        && header.hasAny("quantity")
        && header.hasAny("markprice", "positionvalue", "levelofdetail")
        && !header.hasAny("tradedate", "tradeprice", "datetime", "transactionid");
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var holdings = new FlexHoldings(content, source.dates());
    walk(content, row -> {}, holdings::note);
    holdings.chooseDays(rows);
    walk(content, rows, position -> holdings.handOver(position, rows));
  }

  private static void walk(Content content, RawRowSink rows, Consumer<FlexPosition> positions)
      throws IOException {
    try (var export = new BrokerExportScanner(content, FlexCsvFormat::isHeader, rows)) {
      FlexPosition.Values cells =
          names ->
              Stream.of(names)
                  .map(name -> export.cell(NameNormalizer.key(name)))
                  .filter(cell -> !cell.isEmpty())
                  .findFirst()
                  .orElse("");
      while (export.next()) {
        if (FRAME.matcher(export.row().cell(0)).matches()
            && !export.cell("symbol").equals(export.row().cell(0))) {
          export.passOver("the start or end of a section");
        } else if (export.isAboveHeader()) {
          export.passTitle();
        } else if (export.isUnder(FlexCsvFormat::headsPositions)) {
          FlexPosition position =
              FlexPosition.of(export.line(), cells, FlexPosition.Statement.NONE);
          if (export.checkWidth()) {
            positions.accept(position);
          }
        } else {
          export.passOver("in another section");
        }
      }
    }
  }
}
