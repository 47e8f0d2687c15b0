package org.exdate.ingest.feed.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/** One position report of the FIX standard, gathered from FIXML or from tags. */
final class PositionReport {
  /** The clearing firm, and the position account. */
  private static final Set<String> ACCOUNT_ROLES = Set.of("4", "38");

  private static final String CLEARING_HOUSE_ROLE = "21";
  private static final String CUSTOMER_ACCOUNT_ROLE = "24";

  private final RawRow row;
  private final List<String> parties = new ArrayList<>();
  private final List<Count> counts = new ArrayList<>();
  private String customer = "";

  private record Count(String type, String longs, String shorts, String net) {}

  /**
   * @param suffix a share's class, such as B
   * @param type the security type, such as OPT or FUT
   * @param cfi the ISO 10962 code
   * @param putCall 0 for a put and 1 for a call
   */
  record Instrument(
      String symbol,
      String suffix,
      String type,
      String cfi,
      String maturity,
      String putCall,
      String strike) {}

  PositionReport(long line) {
    this.row = new RawRow(line);
  }

  /** For the columns that need no translation. */
  RawRow row() {
    return row;
  }

  /**
   * @param ids the party's own id, then those below it
   */
  void party(String role, List<String> ids) {
    if (ACCOUNT_ROLES.contains(role)) {
      ids.stream().filter(id -> !id.isEmpty()).forEach(parties::add);
    } else if (role.equals(CUSTOMER_ACCOUNT_ROLE) && !ids.isEmpty()) {
      customer = ids.get(0);
    } else if (role.equals(CLEARING_HOUSE_ROLE) && ids.contains("OCC")) {
      row.put(Column.MARKET, "OCC");
    }
  }

  /** The account that the parties name; empty if they name none. */
  String parties() {
    return String.join("/", parties);
  }

  /**
   * @param monthYear a contract month, or a whole day, which says nothing of the month
   * @param attribute the series' version where it is a number; exchanges give letters meanings of
   *     their own
   */
  void monthAndVersion(String monthYear, String attribute) {
    row.put(Column.MONTH, monthYear.length() == "202103".length() ? monthYear : "");
    row.put(Column.VERSION, attribute.chars().allMatch(Character::isDigit) ? attribute : "");
  }

  void quantity(String type, String longs, String shorts, String net) {
    counts.add(new Count(type.toUpperCase(Locale.ROOT), longs, shorts, net));
  }

  /**
   * @param closingTypes the types of quantity that can be the closing position, the surest first
   */
  void handTo(RawRowSink rows, Instrument instrument, List<String> closingTypes) {
    try {
      Count closing = closing(closingTypes);
      row.put(Column.LONG, closing.longs)
          .put(Column.SHORT, closing.shorts)
          .put(Column.QUANTITY, closing.net);
      if (row.text(Column.ACCOUNT).isEmpty()) {
        row.put(Column.ACCOUNT, customer);
      }
      describe(instrument);
    } catch (BadValueException e) {
      rows.reject(row.line(), e.why());
      return;
    }
    rows.add(row);
  }

  private Count closing(List<String> types) {
    for (String type : types) {
      List<Count> ofType = counts.stream().filter(count -> count.type.equals(type)).toList();
      if (ofType.size() > 1) {
        throw new BadValueException("the report has " + ofType.size() + " closing quantities");
      }
      if (ofType.size() == 1) {
        return ofType.get(0);
      }
    }
    throw new BadValueException("the report has no closing quantity (type FIN)");
  }

  private void describe(Instrument instrument) {
    Series.Kind kind = kind(instrument);
    boolean classed =
        !instrument.suffix.isEmpty()
            && (kind == Series.Kind.SHARE
                || (kind == null
                    && instrument.maturity.isEmpty()
                    && instrument.symbol.matches("[A-Za-z]+")));
    row.put(
            Column.SYMBOL,
            classed ? instrument.symbol + "." + instrument.suffix : instrument.symbol)
        .ofKind(kind);
    if (kind != Series.Kind.SHARE) {
      row.put(Column.EXPIRY, instrument.maturity)
          .put(Column.STRIKE, instrument.strike)
          .put(Column.PUT_CALL, putCall(instrument));
    }
  }

  private static Series.@Nullable Kind kind(Instrument instrument) {
    return switch (instrument.cfi.isEmpty() ? ' ' : instrument.cfi.charAt(0)) {
      case 'O' -> Series.Kind.OPTION;
      case 'F' -> Series.Kind.FUTURE;
      case 'E', 'C', 'D', 'R' -> Series.Kind.SHARE;
      default ->
          switch (instrument.type) {
            case "OPT", "OOF", "OOP", "OOC" -> Series.Kind.OPTION;
            case "FUT" -> Series.Kind.FUTURE;
            case "CS", "PS", "MF", "WAR", "CORP", "TBILL", "TNOTE", "TBOND" -> Series.Kind.SHARE;
            default -> null;
          };
    };
  }

  private static String putCall(Instrument instrument) {
    String coded =
        instrument.cfi.startsWith("OC") ? "C" : instrument.cfi.startsWith("OP") ? "P" : "";
    String stated =
        switch (instrument.putCall) {
          case "0" -> "P";
          case "1" -> "C";
          case "" -> coded;
          default -> instrument.putCall;
        };
    if (!coded.isEmpty() && !stated.startsWith(coded)) {
      throw new BadValueException(
          Column.PUT_CALL,
          instrument.putCall,
          "contradicts the CFI code " + BadValueException.quote(instrument.cfi));
    }
    return stated;
  }
}
