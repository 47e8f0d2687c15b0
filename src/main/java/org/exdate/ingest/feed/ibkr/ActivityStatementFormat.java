package org.exdate.ingest.feed.ibkr;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.OtherTable;

/**
 * The Open Positions section of an Interactive Brokers Activity Statement in CSV. Every row starts
 * with its section and its own kind: Header, Data or Total.
 */
public final class ActivityStatementFormat implements Format {
  private static final String POSITIONS = "openpositions";

  private final SourceSettings source;

  public ActivityStatementFormat(SourceSettings source) {
    this.source = source;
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
                isHeader(header) && header.index("statement", "accountinformation", POSITIONS) == 0)
        || (BrokerExportScanner.hasHeader(content, ActivityStatementFormat::isHeader)
            && StatementLanguage.of(content).isPresent());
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
      if (!pass.hasPositions) {
        throw content.cannotRead(
            StatementLanguage.of(content)
                .map(
                    language ->
                        "the statement is in "
                            + language
                            + "; choose English as its language, and export it again")
                .orElse(
                    "the statement has no Open Positions section"
                        + OtherTable.only(export.otherTables())));
      }
    }
    if (pass.withinPositions) {
      rows.warn(
          0, "the statement ends within its positions, before their total, so it may be cut short");
    }
  }

  private static InstrumentList instruments(Content content) throws IOException {
    var instruments = new InstrumentList();
    try (var export =
        new BrokerExportScanner(content, ActivityStatementFormat::isHeader, row -> {})) {
      while (export.next()) {
        if (section(export).equals("financialinstrumentinformation")) {
          instruments.add(export);
        }
      }
    }
    return instruments;
  }

  private static String name(BrokerExportScanner export, String symbol) {
    return InstrumentList.category(export) + ": " + symbol;
  }

  private static String section(BrokerExportScanner export) {
    return NameNormalizer.key(export.row().cell(0));
  }

  private final class Pass {
    private final InstrumentList instruments;
    private final RawRowSink rows;
    private final Set<String> summarised = new HashSet<>();
    private String account = "";
    private List<String> included = List.of();
    private boolean hasPositions;
    private boolean withinPositions;

    Pass(InstrumentList instruments, RawRowSink rows) {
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
        case "accountinformation account" -> {
          account = value.replaceFirst(" \\(.*", "");
          included =
              account.contains(",")
                  ? List.of(account.split(", *"))
                  : hasPositions ? List.of() : included;
        }
        // "U0000001, U0000002"
        case "accountinformation accountsincluded" ->
            included =
                Stream.of(
                        String.join(" ", export.row().cells().stream().skip(3).toList())
                            .replaceAll("\\(.*?\\)", "")
                            .split("[,;\\s]+"))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
        default -> {}
      }
      export.passOver("in the section " + BadValueException.quote(export.row().cell(0)));
    }

    private void position(BrokerExportScanner export) {
      String holder = holder(export);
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
      String category = InstrumentList.category(export);
      InstrumentList.Instrument listed = instruments.find(export, symbol);
      RawRow row =
          new RawRow(export.line())
              .put(Column.ACCOUNT, holder)
              .put(Column.ISIN, listed.securityId())
              .putKnownMarket(listed.exchange());
      export.copy(row, Column.QUANTITY, "quantity");
      export.copy(row, Column.MULTIPLIER, "mult");
      export.copy(row, Column.PRICE, "closeprice");
      export.copy(row, Column.CURRENCY, "currency");
      if (!export.checkWidth()) {
        return;
      }
      try {
        var contract =
            category.contains("Option")
                ? option(category, instruments.optionSymbol(export, symbol), symbol, listed)
                : new IbkrContract(
                    category,
                    symbol,
                    listed.description(),
                    listed.securityId(),
                    listed.expiry(),
                    "",
                    "");
        contract.handTo(rows, row);
      } catch (BadValueException e) {
        rows.reject(export.line(), e.why());
      }
    }

    /** The positions name an option by its description, or in some statements by its symbol. */
    private static IbkrContract option(
        String category, String symbol, String name, InstrumentList.Instrument listed) {
      boolean bySymbol = listed.symbols().contains(name);
      return new IbkrContract(
          category,
          symbol,
          bySymbol ? listed.description() : name,
          "",
          bySymbol ? listed.expiry() : "",
          "",
          "");
    }

    /** A consolidated statement sums its accounts, so its positions are no one account's. */
    private String holder(BrokerExportScanner export) {
      if (!export.cell("account").isEmpty()) {
        return export.cell("account");
      }
      if (included.size() > 1 && source.account().isEmpty()) {
        throw export.cannotRead(
            "the statement is consolidated: it sums the accounts "
                + String.join(", ", included)
                + "; export each account alone, or set \"account\" for this file under \"sources\" to compare their sum");
      }
      return included.size() > 1 ? "" : included.isEmpty() ? account : included.get(0);
    }
  }
}
