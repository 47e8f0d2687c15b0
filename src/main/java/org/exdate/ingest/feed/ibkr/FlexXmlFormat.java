package org.exdate.ingest.feed.ibkr;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.content.XmlElements;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.ingest.feed.table.OtherTable;

/** The Open Positions section of an Interactive Brokers Flex statement in XML. */
public final class FlexXmlFormat implements Format {
  private final SourceSettings source;

  public FlexXmlFormat(SourceSettings source) {
    this.source = source;
  }

  @Override
  public String name() {
    return "Interactive Brokers Flex XML";
  }

  @Override
  public boolean recognises(Content content) {
    return XmlElements.startsWithAny(
        content, "FlexQueryResponse", "FlexStatement", "FlexStatementResponse");
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var holdings = new FlexHoldings(content, source.dates());
    walk(content, holdings::noteStatement, holdings::note);
    holdings.chooseDays(rows);
    walk(content, statement -> {}, position -> holdings.handOver(position, rows));
  }

  /** Visits each statement that has the section, and each row of it. */
  private static void walk(
      Content content,
      Consumer<FlexPosition.Statement> statements,
      Consumer<FlexPosition> positions)
      throws IOException {
    var statement = FlexPosition.Statement.NONE;
    String stated = "";
    boolean hasSection = false;
    Set<OtherTable> others = EnumSet.noneOf(OtherTable.class);
    try (XmlElements xml = XmlElements.open(content)) {
      while (xml.next()) {
        switch (xml.name()) {
          case "FlexStatementResponse" ->
              throw content.cannotRead(
                  "the file is the Flex service's reply to a request, not a statement; fetch it again");
          case "FlexStatements" -> stated = xml.attribute("count");
          case "FlexStatement" -> {
            statement =
                new FlexPosition.Statement(
                    xml.line(),
                    xml.attribute("accountId"),
                    xml.attribute("toDate"),
                    statement.number() + 1);
          }
          case "Trade", "TradeConfirm" -> others.add(OtherTable.TRADES);
          case "OpenDividendAccrual", "ChangeInDividendAccrual" -> others.add(OtherTable.ACCRUALS);
          case "SLBOpenContract", "SLBActivity", "SLBFee" -> others.add(OtherTable.LOANS);
          case "OpenPositions" -> {
            hasSection = true;
            statements.accept(statement);
          }
          case "OpenPosition" -> {
            hasSection = true;
            positions.accept(
                FlexPosition.of(
                    xml.line(), names -> TableRow.trim(xml.attribute(names)), statement));
          }
          default -> {}
        }
      }
    }
    if (stated.matches("\\d{1,9}") && Integer.parseInt(stated) > statement.number()) {
      throw content.cannotRead(
          "the file states " + stated + " statements, but holds " + statement.number());
    }
    if (!hasSection) {
      throw content.cannotRead(
          "the statement has no Open Positions section"
              + OtherTable.only(others)
              + "; add it to the Flex query");
    }
  }
}
