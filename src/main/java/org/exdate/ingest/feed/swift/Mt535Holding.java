package org.exdate.ingest.feed.swift;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.SymbolParser;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.swift.SwiftFields.Field;

/** One FIN block: a security and its balance. */
final class Mt535Holding {
  // "/US/12345P104", "/TS/QRS"
  private static final Pattern OTHER_ID = Pattern.compile("/([A-Z]{2})/(.+)");

  // "ACTU/USD40,1"
  private static final Pattern PRICE = Pattern.compile("ACTU/([A-Z]{3})(\\d.*)");

  /** ISITC's codes in 12A, and the class that each has in a CFI code. */
  private static final Map<String, String> CLASSES =
      Map.of("OPT", "O", "FUT", "F", "CS", "E", "PS", "E", "WAR", "R", "RTS", "R");

  private final RawRow row;
  private final List<String> identification = new ArrayList<>();
  private final List<String> balances = new ArrayList<>();

  /** As a CFI code, or as its first letter. */
  private String cfi = "";

  private boolean hasFaceAmount;
  private String maturity = "";

  Mt535Holding(long line, String account) {
    row = new RawRow(line).put(Column.ACCOUNT, account);
  }

  /** Takes a field of the block itself or of its attributes (FIA), never of a sub-balance. */
  void take(Field field) {
    switch (field.name()) {
      case "35" -> {
        // Among the attributes, a second one names the underlying.
        if (identification.isEmpty()) {
          identification.add(field.value());
          identification.addAll(field.more());
        }
      }
      case "93 AGGR" -> {
        // A bond may state its amortised value beside its face amount.
        if (!field.value().startsWith("AMOR/")) {
          balances.add(field.last());
          hasFaceAmount = field.value().startsWith("FAMT/");
        }
      }
      case "90 MRKT", "90 INDC" -> amount(field, Column.PRICE);
      case "90 EXER" -> amount(field, Column.STRIKE);
      case "12 OPTI" ->
          row.put(Column.PUT_CALL, field.last().equals("PUTO") ? "PUT" : field.last());
      case "12 CLAS" ->
          cfi =
              field.tag().equals("12C")
                  ? field.last()
                  : cfi.isEmpty() ? CLASSES.getOrDefault(field.last(), "") : cfi;
      case "98 EXPI" -> maturity = field.last();
      case "98 MATU" -> maturity = maturity.isEmpty() ? field.last() : maturity;
      case "36 SIZE" -> row.put(Column.MULTIPLIER, number(field.last()));
      case "94 PLIS" -> row.putKnownMarket(field.last());
      default -> {}
    }
  }

  private void amount(Field field, Column column) {
    Matcher price = PRICE.matcher(field.value());
    if (price.matches()) {
      row.put(Column.CURRENCY, price.group(1)).put(column, number(price.group(2)));
    }
  }

  void handTo(RawRowSink rows) {
    if (balances.size() != 1) {
      rows.reject(
          row.line(), "the holding has " + balances.size() + " aggregate balances (93B::AGGR)");
      return;
    }
    try {
      describe();
    } catch (IllegalArgumentException e) {
      rows.reject(row.line(), "the holding's description cannot be read: " + e.getMessage());
      return;
    }
    rows.add(row.put(Column.QUANTITY, number(balances.get(0))));
  }

  private void describe() {
    String ticker = "";
    String identifier = "";
    String contract = "";
    // A bond's or a warrant's name can look like a contract.
    boolean mayBeContract = cfi.isEmpty() ? !hasFaceAmount : cfi.matches("[OF].*");
    for (String line : identification) {
      Matcher other = OTHER_ID.matcher(line);
      if (line.startsWith("ISIN ")) {
        identifier = line.substring("ISIN ".length()).strip();
        row.put(Column.ISIN, identifier);
      } else if (other.matches() && other.group(1).equals("TS")) {
        ticker = other.group(2);
      } else if (other.matches()) {
        identifier = identifier.isEmpty() ? other.group(2) : identifier;
        if (Set.of("US", "CA").contains(other.group(1))) {
          row.put(Column.CUSIP, other.group(2));
        }
      } else if (mayBeContract && contract.isEmpty() && SymbolParser.parse(line).isPresent()) {
        contract = line;
      } else if (mayBeContract) {
        row.labelled(line);
      }
    }
    // A warrant (CFI class R) has a strike and an expiry too, and is held like a share.
    boolean option = cfi.startsWith("O") || (cfi.isEmpty() && !row.text(Column.PUT_CALL).isEmpty());
    if (cfi.matches("O..F.*")) {
      row.onFuture();
    }
    if (option || cfi.startsWith("F") || !contract.isEmpty()) {
      if (contract.isEmpty() && ticker.isEmpty()) {
        throw new IllegalArgumentException(
            "it is an option or a future, but gives neither its symbol nor a ticker (/TS/)");
      }
      if (row.text(Column.PUT_CALL).isEmpty() && cfi.matches("O[CP].*")) {
        row.put(Column.PUT_CALL, cfi.substring(1, 2));
      }
      row.put(Column.SYMBOL, contract.isEmpty() ? ticker : contract)
          .put(Column.EXPIRY, maturity)
          .ofKind(option ? Series.Kind.OPTION : cfi.startsWith("F") ? Series.Kind.FUTURE : null);
    } else if (mayBeContract
        && !ticker.isEmpty()
        && !maturity.isEmpty()
        && !row.text(Column.MULTIPLIER).isEmpty()) {
      throw new IllegalArgumentException(
          "it has a contract's expiry and size, but no class (12A or 12C)");
    } else {
      row.put(Column.SYMBOL, ticker.isEmpty() ? identifier : ticker)
          .put(Column.PUT_CALL, "")
          .put(Column.STRIKE, "")
          .put(Column.MULTIPLIER, "");
    }
  }

  /** "N12,5" is -12.5, and "100," is 100. */
  private static String number(String text) {
    return text.replaceFirst("^N", "-").replaceFirst(",$", "").replace(',', '.');
  }
}
