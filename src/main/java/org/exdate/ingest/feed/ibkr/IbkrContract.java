package org.exdate.ingest.feed.ibkr;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.SymbolParser;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.FuturesCodes;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/**
 * A contract as Interactive Brokers describes it. Any part may be empty.
 *
 * @param category a code such as OPT, or its name such as "Equity and Index Options"
 * @param symbol the exchange's own, which alone is sure to have an adjusted root's digit
 * @param securityId a CUSIP or an ISIN
 */
record IbkrContract(
    String category,
    String symbol,
    String description,
    String securityId,
    String expiry,
    String putCall,
    String strike) {
  private static final Set<String> CASH = Set.of("cash", "forex");
  private static final Set<String> SHARES = Set.of("stk", "stocks", "fund", "mutualfunds");
  private static final Pattern OPTIONS = Pattern.compile("opt|fop|fsfop|fsopt|.*option.*");
  private static final Pattern ON_FUTURES = Pattern.compile("fop|fsfop|.*future.*");
  private static final Pattern FUTURES = Pattern.compile("fut|ssf|.*future.*");
  private static final Pattern DEBT = Pattern.compile(".*(?:bond|bill).*");
  private static final Pattern WARRANTS = Pattern.compile("war|iopt|warrants|structuredproducts");
  private static final Pattern SHARE_SYMBOL = Pattern.compile("[\\w .&/:'+*=#$^-]*");

  private static final Pattern LOCAL_SYMBOL =
      Pattern.compile(
          "(?<root>\\w{1,10})(?: +(?:(?<strike>[CP]-?\\d+)|(?<month>[A-Z]{3} ?\\d\\d(?:\\d\\d)?|\\d{8} [A-Z])))?");

  // "C OXYZ DEC 25 20000"
  private static final Pattern EUROPEAN_OPTION =
      Pattern.compile("[CP] (\\w{1,10}) +[A-Z]{3} ?\\d\\d +[\\d.]+");

  /**
   * With the one symbol that counts, where an option's cell lists its old and new ones, or where
   * only its underlying shows an adjusted root.
   */
  IbkrContract on(String underlying) {
    boolean option = OPTIONS.matcher(NameNormalizer.key(category)).matches() || category.isEmpty();
    return option
        ? new IbkrContract(
            category,
            InstrumentList.optionSymbol(symbol, description, underlying),
            description,
            securityId,
            expiry,
            putCall,
            strike)
        : this;
  }

  /** Completes the row with this contract. */
  void handTo(RawRowSink rows, RawRow row) {
    String key = NameNormalizer.key(category);
    if (CASH.contains(key)) {
      rows.passOverRow(row.line(), "a currency balance");
      return;
    }
    if (OPTIONS.matcher(key).matches()) {
      derivative(row.ofKind(Series.Kind.OPTION));
      if (ON_FUTURES.matcher(key).matches()) {
        row.onFuture();
      }
    } else if (FUTURES.matcher(key).matches()) {
      derivative(row.ofKind(Series.Kind.FUTURE));
    } else if (DEBT.matcher(key).matches()) {
      row.ofKind(Series.Kind.SHARE).put(Column.SYMBOL, securityId.isEmpty() ? symbol : securityId);
    } else if (WARRANTS.matcher(key).matches()) {
      row.ofKind(Series.Kind.SHARE).put(Column.SYMBOL, symbol);
    } else if (key.isEmpty() && (!expiry.isEmpty() || described().isPresent())) {
      derivative(row);
    } else {
      // The broker calls it a share, so its ticker may have any shape but a contract's.
      boolean share =
          SHARES.contains(key)
              && expiry.isEmpty()
              && !isSpelled(symbol)
              && SHARE_SYMBOL.matcher(symbol).matches();
      withColumns(row.ofKind(share ? Series.Kind.SHARE : null))
          .put(Column.SYMBOL, symbol.isEmpty() ? securityId : symbol)
          .labelled(description);
    }
    rows.add(row);
  }

  private RawRow withColumns(RawRow row) {
    return row.put(Column.EXPIRY, expiry).put(Column.PUT_CALL, putCall).put(Column.STRIKE, strike);
  }

  private void derivative(RawRow row) {
    withColumns(row).put(Column.SYMBOL, symbol);
    if (isSpelled(symbol)) {
      return;
    }
    Series described = described().orElse(null);
    String root = root(described, row.kind() == Series.Kind.FUTURE);
    if (described != null) {
      spell(
          row,
          !root.isEmpty()
              ? root
              : description.matches("\\d+ .*") ? description.split(" ", 2)[0] : described.root(),
          described);
    } else if (!root.isEmpty()) {
      row.put(Column.SYMBOL, root);
    }
  }

  /** Asian roots are numbers, which no spelling may start with, so their terms go in columns. */
  private void spell(RawRow row, String root, Series described) {
    if (root.chars().anyMatch(Character::isLetter)) {
      row.put(Column.SYMBOL, described.withRoot(root).toString());
      return;
    }
    row.put(Column.SYMBOL, root).put(Column.EXPIRY, String.valueOf(described.expiry()));
    PutCall right = described.putCall();
    BigDecimal price = described.strike();
    if (right != null && price != null) {
      row.put(Column.PUT_CALL, right.name()).putNumber(Column.STRIKE, price);
    }
  }

  /** The root in "ABC1", "XYH5", "XW3M2 P4200" or "FXYZ DEC 24"; empty if the symbol shows none. */
  private String root(@Nullable Series described, boolean future) {
    Matcher european = EUROPEAN_OPTION.matcher(symbol);
    if (european.matches()) {
      return european.group(1);
    }
    Matcher parts = LOCAL_SYMBOL.matcher(symbol);
    if (!parts.matches()) {
      return "";
    }
    boolean coded = parts.group("month") == null && (future || parts.group("strike") != null);
    String day = described == null ? expiry : String.valueOf(described.expiry());
    return coded ? FuturesCodes.root(parts.group("root"), day) : parts.group("root");
  }

  /** An impossible contract counts as spelled out, so that its row is rejected with that reason. */
  private static boolean isSpelled(String text) {
    try {
      return !text.matches("\\d+ .*") && SymbolParser.parse(text).isPresent();
    } catch (IllegalArgumentException e) {
      return true;
    }
  }

  private Optional<Series> described() {
    try {
      return SymbolParser.parse(description.replaceFirst("^\\d+ (?=\\d\\d[A-Z]{3})", "X "));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
