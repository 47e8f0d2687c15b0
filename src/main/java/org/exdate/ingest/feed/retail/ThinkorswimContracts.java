package org.exdate.ingest.feed.retail;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.FuturesCodes;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/** How both of thinkorswim's statements spell a contract. */
final class ThinkorswimContracts {
  private static final String NOTES = "(?: [(\\[][A-Z ]+\\d?[)\\]])*";

  // "100 (Weeklys) 26 JUN 26 38 PUT", "100 JUL 13 45 CALL", "1/50 JUN 21 (Wk2) /EW2M21 4200 PUT"
  private static final Pattern OPTION =
      Pattern.compile(
          "(?i)(?:(?<root>[A-Z][A-Z./]*) )?(?<future>1/)?(?<size>\\d+)(?<notes>"
              + NOTES
              + ") (?<day>\\d\\d? )?(?<month>[A-Z]{3} \\d\\d)"
              + NOTES
              + "(?: /(?<code>\\w+)[FGHJKMNQUVXZ]\\d\\d?(?::\\w+)?)? (?<strike>-?[\\d.,]+) (?<right>CALL|PUT)");

  private static final Pattern ANY_OPTION = Pattern.compile("(?i).*\\d (?:CALL|PUT)");

  // "Micro E-mini S&P 500, Sep-26 (prev. /MESU6)", "Treasury Note Futures,Jun-2021,ETH", "SEP 26"
  private static final Pattern MONTH =
      Pattern.compile(
          "(?i)\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ](?:\\d{4}|\\d\\d)\\b");

  private ThinkorswimContracts() {}

  static boolean isOption(String description) {
    return ANY_OPTION.matcher(description).matches();
  }

  /**
   * Completes the row from a description below this ticker, or throws {@link BadValueException}.
   */
  static RawRow option(RawRow row, String ticker, String description) {
    Matcher parts = OPTION.matcher(description);
    if (!parts.matches()) {
      throw new BadValueException(
          Column.SYMBOL,
          description,
          "is no standard option, so its root cannot be told; export the Account Statement");
    }
    boolean onFuture = ticker.startsWith("/");
    String day = requireNonNullElse(parts.group("day"), "");
    String root = onFuture ? parts.group("code") : requireNonNullElse(parts.group("root"), ticker);
    if (root == null || (day.isEmpty() && (onFuture || !parts.group("notes").isEmpty()))) {
      throw new BadValueException(
          Column.SYMBOL, description, "gives the month of its expiry but not the day");
    }
    row.ofKind(Series.Kind.OPTION)
        .put(Column.SYMBOL, root)
        .put(Column.EXPIRY, day + parts.group("month"))
        .put(Column.STRIKE, parts.group("strike"))
        .put(Column.PUT_CALL, parts.group("right"))
        .put(Column.MULTIPLIER, parts.group("size"));
    return onFuture ? row.onFuture() : row;
  }

  /** From a ticker such as "/MES" or "/MESU26:XCME", and a text that may have the month. */
  static RawRow future(RawRow row, String ticker, String description) {
    Matcher month = MONTH.matcher(description);
    String code = ticker.replaceFirst(":.*", "");
    row.ofKind(Series.Kind.FUTURE).put(Column.SYMBOL, code);
    return month.find()
        ? row.put(Column.SYMBOL, FuturesCodes.root(code.substring(1), month.group()))
            .put(Column.MONTH, month.group())
        : row;
  }

  /**
   * The row's quantity and price. Bond futures are quoted in 32nds, as 124'125, which is no number.
   */
  static RawRow holding(BrokerExportScanner line, String account) {
    RawRow row =
        line.read(Column.QUANTITY).put(Column.ACCOUNT, account).put(Column.CURRENCY, "USD");
    if (!line.cell("mark").matches(".*['\"].*")) {
      line.copy(row, Column.PRICE, "mark");
    }
    return row;
  }
}
