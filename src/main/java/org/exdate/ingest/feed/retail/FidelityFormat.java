package org.exdate.ingest.feed.retail;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.RowBuilder;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/** Fidelity's export of portfolio positions. */
public final class FidelityFormat implements Format {
  private static final String[] ACCOUNT = {"accountnumber", "accountnamenumber"};

  // "Date downloaded 05/08/2025 3:07 PM ET", "Date downloaded May-08-2025 at 3:07 p.m ET"
  private static final Pattern DOWNLOADED =
      Pattern.compile(
          "Date downloaded:? ([a-z]{3,9}\\.? \\d\\d?,? \\d{4}|[^\\s,]+).*",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern CURRENCY_BALANCE = Pattern.compile("[A-Z]{3}99999\\d");

  /** A disclaimer starts with more words than an account has. */
  private static final Pattern PROSE = Pattern.compile("(?:\\S+\\s+){7}.*", Pattern.DOTALL);

  @Override
  public String name() {
    return "Fidelity positions";
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(content, FidelityFormat::isHeader);
  }

  private static boolean isHeader(BrokerExportHeader header) {
    return header.hasAny(ACCOUNT)
        && Stream.of("symbol", "description", "quantity").allMatch(header::hasAny)
        && header.hasAny("lastpricechange", "currentvalue")
        && header.lacks(Column.EXPIRY, Column.SIDE, Column.AS_OF, Column.MULTIPLIER, Column.MARKET);
  }

  @Override
  public DateOrder dates() {
    return DateOrder.MDY;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    dateFromFooter(content, rows);
    try (var export = new BrokerExportScanner(content, FidelityFormat::isHeader, rows)) {
      while (export.next()) {
        if (export.isAboveHeader()) {
          export.passTitle();
        } else {
          whyNoPosition(export).ifPresentOrElse(export::passOver, () -> take(export, rows));
        }
      }
    }
  }

  private static void dateFromFooter(Content content, RawRowSink rows) throws IOException {
    try (var export = new BrokerExportScanner(content, FidelityFormat::isHeader, row -> {})) {
      while (export.next()) {
        Matcher footer = DOWNLOADED.matcher(export.row().text());
        if (footer.matches()) {
          rows.fileDate(export.line(), footer.group(1));
        }
      }
    }
  }

  private static Optional<String> whyNoPosition(BrokerExportScanner export) {
    String symbol = export.cell("symbol");
    String description = NameNormalizer.key(export.cell("description"));
    boolean uncounted = RowBuilder.isNothing(export.cell("quantity"));
    if (symbol.endsWith("**")) {
      return Optional.of("cash in a sweep fund");
    }
    if (uncounted && CURRENCY_BALANCE.matcher(symbol).matches()) {
      return Optional.of("a currency balance");
    }
    if (uncounted && (NameNormalizer.key(symbol) + description).equals("pendingactivity")) {
      return Optional.of("pending activity");
    }
    if (description.equals("brokeragelink")) {
      return Optional.of("the value of a linked account");
    }
    if (DOWNLOADED.matcher(export.row().text()).matches()) {
      return Optional.of("the date of the download");
    }
    if (export.isRemark()
        || (export.filledCells() == 1 && PROSE.matcher(export.row().text()).matches())) {
      return Optional.of("a disclaimer");
    }
    boolean blank = symbol.isEmpty() && description.isEmpty() && uncounted;
    return blank && export.row().cells().size() > 2
        ? Optional.of("a row with only an account")
        : Optional.empty();
  }

  private static void take(BrokerExportScanner export, RawRowSink rows) {
    String currency = export.cell("currency");
    RawRow row =
        new RawRow(export.line()).put(Column.CURRENCY, currency.isEmpty() ? "USD" : currency);
    export.copy(row, Column.ACCOUNT, ACCOUNT);
    export.copy(row, Column.SYMBOL, "symbol");
    export.copy(row, Column.QUANTITY, "quantity");
    export.copy(row, Column.PRICE, "lastprice");
    if (export.cell("symbol").isEmpty() && NonDataLines.isBareTotal(export.row().cell(0))) {
      rows.total(row);
    } else {
      export.add(row);
    }
  }
}
