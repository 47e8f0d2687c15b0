package org.exdate.ingest.feed.ibkr;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/**
 * The Open Positions section of an Interactive Brokers Activity Statement in CSV. Every row starts
 * with its section and its own kind: Header, Data or Total.
 */
public final class ActivityStatementFormat implements Format {
  private static final String POSITIONS = "openpositions";

  /** What the statement's list of instruments, which comes after the positions, says of one. */
  private record Instrument(
      String symbol, String description, String securityId, String expiry, String exchange) {
    static final Instrument UNLISTED = new Instrument("", "", "", "", "");
  }

  @Override
  public String name() {
    return "Interactive Brokers Activity Statement";
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(
        content,
        header ->
            isHeader(header) && header.index("statement", "accountinformation", POSITIONS) == 0);
  }

  private static boolean isHeader(BrokerExportHeader header) {
    return header.index("header") == 1;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var pass = new Pass(instruments(content), rows);
    try (var export = new BrokerExportScanner(content, ActivityStatementFormat::isHeader, rows)) {
      while (export.next()) {
        pass.take(export);
      }
    }
    if (!pass.hasPositions) {
      throw content.cannotRead("the statement has no Open Positions section");
    }
    if (pass.withinPositions) {
      rows.warn(
          0, "the statement ends within its positions, before their total, so it may be cut short");
    }
  }

  /** By each name that just one instrument has. */
  private static Map<String, Instrument> instruments(Content content) throws IOException {
    var byName = new HashMap<String, Instrument>();
    try (var export =
        new BrokerExportScanner(content, ActivityStatementFormat::isHeader, row -> {})) {
      while (export.next()) {
        if (section(export).equals("financialinstrumentinformation")) {
          var instrument =
              new Instrument(
                  export.cell("symbol"),
                  export.cell("description"),
                  export.cell("securityid"),
                  export.cell("expiry"),
                  export.cell("listingexch"));
          for (String name : List.of(instrument.symbol, instrument.description)) {
            byName.merge(
                name(export, name),
                instrument,
                (one, other) -> one.equals(other) ? one : Instrument.UNLISTED);
          }
        }
      }
    }
    return byName;
  }

  private static String name(BrokerExportScanner export, String symbol) {
    return export.cell("assetcategory") + ": " + symbol;
  }

  private static String section(BrokerExportScanner export) {
    return NameNormalizer.key(export.row().cell(0));
  }

  private static final class Pass {
    private final Map<String, Instrument> instruments;
    private final RawRowSink rows;
    private final Set<String> summarised = new HashSet<>();
    private String account = "";
    private boolean hasPositions;
    private boolean withinPositions;

    Pass(Map<String, Instrument> instruments, RawRowSink rows) {
      this.instruments = instruments;
      this.rows = rows;
    }

    void take(BrokerExportScanner export) {
      String section = section(export);
      if (section.equals(POSITIONS)
          || section.equals("long" + POSITIONS)
          || section.equals("short" + POSITIONS)) {
        hasPositions = true;
        withinPositions = NameNormalizer.key(export.row().cell(1)).equals("data");
        position(export);
        return;
      }
      withinPositions = false;
      String value = export.row().cell(3);
      switch (section + " " + NameNormalizer.key(export.row().cell(2))) {
        // "July 1, 2025 - June 30, 2026"
        case "statement period" -> rows.fileDate(export.line(), value.replaceFirst(".* [-–] ", ""));
        // "U0000000 (Custom Consolidated)"
        case "accountinformation account" -> account = value.replaceFirst(" \\(.*", "");
        default -> {}
      }
      export.passOver("in the section " + BadValueException.quote(export.row().cell(0)));
    }

    private void position(BrokerExportScanner export) {
      String holder = export.cell("account").isEmpty() ? account : export.cell("account");
      String holding = holder + " " + name(export, export.cell("symbol"));
      String level = NameNormalizer.key(export.cell("datadiscriminator"));
      if (NameNormalizer.key(export.row().cell(1)).matches("(?:sub)?total|notes")) {
        export.passOver("a total or a note");
      } else if (!export
          .cell(POSITIONS, "long" + POSITIONS, "short" + POSITIONS)
          .equals(export.row().cell(0))) {
        rows.reject(export.line(), "the row has no header of its section above it");
      } else if (!level.equals("lot")) {
        summarised.add(holding);
        add(export, holder);
      } else if (export.cell("symbol").isEmpty() || summarised.contains(holding)) {
        export.passOver("a lot of a holding that has a summary");
      } else {
        add(export, holder);
      }
    }

    private void add(BrokerExportScanner export, String holder) {
      // A bond's name is followed by its yield, which changes every day.
      String symbol = export.cell("symbol").replaceFirst(" -?[\\d.]+%$", "");
      String category = export.cell("assetcategory");
      Instrument listed = instruments.getOrDefault(name(export, symbol), Instrument.UNLISTED);
      RawRow row =
          new RawRow(export.line()).put(Column.ACCOUNT, holder).putKnownMarket(listed.exchange);
      export.copy(row, Column.QUANTITY, "quantity");
      export.copy(row, Column.MULTIPLIER, "mult");
      export.copy(row, Column.PRICE, "closeprice");
      export.copy(row, Column.CURRENCY, "currency");
      // An option stands here under its description, and in the list under the exchange's symbol.
      boolean described = symbol.equals(listed.description) && category.contains("Option");
      var contract =
          described
              ? new IbkrContract(category, listed.symbol, symbol, "", "", "", "")
              : new IbkrContract(
                  category, symbol, listed.description, listed.securityId, listed.expiry, "", "");
      if (export.checkWidth()) {
        contract.handTo(rows, row);
      }
    }
  }
}
