package org.exdate.ingest.feed.ibkr;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.OtherTable;

/** The Open Positions section of an Interactive Brokers Flex statement in delimited text. */
public final class FlexCsvFormat implements Format {
  /** The section code of open positions. */
  static final String POSITIONS = "POST";

  private static final List<String> FIELDS =
      List.of(
          "symbol",
          "conid",
          "assetclass",
          "description",
          "quantity",
          "reportdate",
          "date",
          "datetime",
          "amount",
          "accountalias",
          "isin");

  /** Fields that other sections have, and open positions never do. */
  private static final String[] NO_POSITION =
      ("tradedate tradeprice datetime transactionid transactiontype buysell date type exdate paydate grossrate grossamount"
              + " netamount feerate collateralamount slbtransactionid valuedate borrowfee awarddate vestingdate fxcurrency")
          .split(" ");

  private final SourceSettings source;

  public FlexCsvFormat(SourceSettings source) {
    this.source = source;
  }

  @Override
  public String name() {
    return "Interactive Brokers Flex CSV";
  }

  /** Without positions, a statement of trades is left to be read as activity. */
  @Override
  public boolean recognises(Content content) {
    if (BrokerExportScanner.hasHeader(content, header -> isOwn(header) && headsPositions(header))) {
      return true;
    }
    boolean framed =
        BrokerExportScanner.hasHeader(
            content, header -> header.index("bof") == 0 || header.index("bos") == 0);
    if (!framed
        && !BrokerExportScanner.hasHeader(
            content,
            header ->
                isOwn(header)
                    && (header.hasAny(NO_POSITION) || !header.hasAny("quantity"))
                    && !header.hasAny("long", "qty", "position"))) {
      return false;
    }
    try (var export = new BrokerExportScanner(content, FlexCsvFormat::isHeader, row -> {})) {
      while (export.next()) {
        if (export.isUnder(FlexCsvFormat::headsPositions)
            || (export.row().cell(0).equals("BOS") && export.row().cell(1).equals(POSITIONS))) {
          return true;
        }
      }
      return framed && !export.otherTables().contains(OtherTable.TRADES);
    } catch (IOException e) {
      // Reading the file reports the fault.
      return framed;
    }
  }

  private static boolean isOwn(BrokerExportHeader header) {
    return header.hasAny("clientaccountid", "currencyprimary", "levelofdetail", "fromcurrency");
  }

  /** A section may have none of the columns that only Flex has. */
  private static boolean isHeader(BrokerExportHeader header) {
    return isOwn(header)
        || header.index("header") == 0
        || FIELDS.stream().filter(header::hasAny).count() > 1;
  }

  /** For a section that has no code. Accruals and loans have a symbol and a quantity too. */
  private static boolean headsPositions(BrokerExportHeader header) {
    if (header.index("header") == 0) {
      return header.index("post") == 1;
    }
    return header.hasAny("symbol", "description", "isin", "cusip")
        && header.hasAny("quantity")
        && header.hasAny(
            "markprice", "positionvalue", "levelofdetail", "costbasismoney", "costbasisprice")
        && !header.hasAny(NO_POSITION);
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var holdings = new FlexHoldings(content, source.dates());
    walk(content, row -> {}, holdings::noteStatement, holdings::note);
    holdings.chooseDays(rows);
    walk(content, rows, statement -> {}, position -> holdings.handOver(position, rows));
  }

  private static void walk(
      Content content,
      RawRowSink rows,
      Consumer<FlexPosition.Statement> statements,
      Consumer<FlexPosition> positions)
      throws IOException {
    var frames = new FlexFrames(content);
    boolean hasSection = false;
    try (var export = new BrokerExportScanner(content, FlexCsvFormat::isHeader, rows)) {
      while (export.next()) {
        if (frames.took(export)) {
          if (frames.section().equals(POSITIONS)) {
            hasSection = true;
            statements.accept(frames.statement());
          }
        } else if (frames.section().equals(POSITIONS)
            || (frames.section().isEmpty() && export.isUnder(FlexCsvFormat::headsPositions))) {
          frames.countRow(export);
          take(export, frames.statement(), rows, positions);
        } else if (export.isAboveHeader() && frames.section().isEmpty()) {
          export.passTitle();
        } else {
          export.passOtherTable();
        }
      }
      frames.finish();
      if (!hasSection && export.headers().stream().noneMatch(FlexCsvFormat::headsPositions)) {
        throw OtherTable.refusal(content, export.otherTables());
      }
    }
  }

  private static void take(
      BrokerExportScanner export,
      FlexPosition.Statement statement,
      RawRowSink rows,
      Consumer<FlexPosition> positions) {
    FlexPosition.Values cells =
        names ->
            Stream.of(names)
                .map(name -> export.cell(NameNormalizer.key(name)))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    FlexPosition position = FlexPosition.of(export.line(), cells, statement);
    String level = export.cell("levelofdetail");
    if (export.isRemark()) {
      export.passOver("a remark");
    } else if (export.cell("symbol").isEmpty() && NonDataLines.isBareTotal(export.row().cell(0))) {
      export.passOver("a total");
    } else if (!level.matches("(?i)summary|lot|")) {
      rows.reject(
          export.line(),
          "the level of detail "
              + BadValueException.quote(level)
              + " is no open position's; add section codes to the Flex query");
    } else if (export.checkWidth()) {
      positions.accept(position);
    }
  }
}
