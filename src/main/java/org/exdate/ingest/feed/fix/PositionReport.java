package org.exdate.ingest.feed.fix;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.MarketNames;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/**
 * One position report of the FIX standard, or the acknowledgement of a request, gathered from FIXML
 * or from tags.
 */
final class PositionReport {
  private static final String CLEARING_HOUSE_ROLE = "21";
  private static final String NO_POSITIONS_FOUND = "2";

  // "202604w2"
  private static final Pattern WEEK = Pattern.compile("(\\d{4})(0[1-9]|1[0-2])[wW]([1-5])");

  private static final String CLEARING_HOUSE_ID = "H";
  private static final Set<String> DEBT =
      Set.of(
          "CORP", "CB", "TBILL", "TNOTE", "TBOND", "TIPS", "MUNI", "GO", "REV", "FAC", "EUSOV",
          "EUCORP", "CD", "CP");

  private static final Pattern WITHOUT_ROOT = Pattern.compile("\\w+ [CP]-?\\d+");

  private final RawRow row;
  private final boolean acknowledgement;
  private final List<String> closingTypes;
  private final Map<ReportField, String> fields = new EnumMap<>(ReportField.class);
  private final List<Party> parties = new ArrayList<>();
  private final List<Instrument> instruments = new ArrayList<>();
  private final List<Count> counts = new ArrayList<>();
  private String productCode = "";
  private boolean resent;
  private @Nullable String fault;

  private record Party(String role, List<String> ids) {}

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

  /**
   * @param closingTypes the types of quantity that can be the closing position, the surest first
   */
  PositionReport(
      long line,
      boolean acknowledgement,
      List<String> closingTypes,
      Function<ReportField, String> values) {
    this.row = new RawRow(line);
    this.acknowledgement = acknowledgement;
    this.closingTypes = closingTypes;
    for (ReportField field : ReportField.values()) {
      fields.put(field, values.apply(field));
    }
  }

  long line() {
    return row.line();
  }

  /** Empty if it is absent. */
  String field(ReportField field) {
    return fields.getOrDefault(field, "");
  }

  boolean isAcknowledgement() {
    return acknowledgement;
  }

  /** Types 1 to 4 are trades, exercises, assignments and settlements. */
  boolean isAboutPositions() {
    String type = field(ReportField.REQUEST_TYPE);
    return type.length() != 1 || !"1234".contains(type);
  }

  boolean findsNoPositions() {
    return field(ReportField.RESULT).equals(NO_POSITIONS_FOUND)
        && counts.stream()
            .allMatch(count -> (count.longs + count.shorts + count.net).matches("[0.]*"));
  }

  void markResent() {
    resent = true;
  }

  boolean isResent() {
    return resent;
  }

  /** Has the report rejected, if it counts. */
  void spoil(String why) {
    fault = why;
  }

  /** Without hyphens, so that later dates sort later. */
  String date() {
    return row.text(Column.AS_OF).replace("-", "");
  }

  void instrument(Instrument instrument) {
    instruments.add(instrument);
  }

  String symbol() {
    return instruments.isEmpty() ? "" : instruments.get(0).symbol;
  }

  /** Equal for two reports of one position. */
  String position() {
    var text = new StringBuilder(96);
    for (Instrument one : instruments) {
      add(text, one.symbol, one.suffix, one.type, one.cfi, one.maturity, one.putCall, one.strike);
    }
    for (Party party : parties) {
      add(text, party.role, String.join("/", party.ids));
    }
    return text
        + row.text(Column.VERSION)
        + " "
        + row.text(Column.MULTIPLIER)
        + row.text(Column.MARKET)
        + row.text(Column.CURRENCY)
        + row.text(Column.ISIN)
        + row.text(Column.CUSIP)
        + field(ReportField.ACCOUNT);
  }

  String quantities() {
    var text = new StringBuilder(32);
    counts.forEach(count -> add(text, count.type, count.longs, count.shorts, count.net));
    return text.toString();
  }

  private static void add(StringBuilder text, String... values) {
    for (String value : values) {
      text.append(value).append('\0');
    }
  }

  /** For the columns that need no translation. */
  RawRow row() {
    return row;
  }

  /**
   * @param ids the party's own id, then those below it
   */
  void party(String role, List<String> ids) {
    parties.add(new Party(role, ids.stream().filter(id -> !id.isEmpty()).toList()));
    if (role.equals(CLEARING_HOUSE_ROLE)) {
      for (String id : ids) {
        Venue named = MarketNames.named(id);
        if (named != null && named.market() != null && row.text(Column.MARKET).isEmpty()) {
          row.put(Column.MARKET, id);
        }
      }
    }
  }

  /** The ids of the parties in these roles, in their order, joined by slashes. */
  String parties(Set<String> roles) {
    return String.join("/", ids(roles));
  }

  String firstParty(Set<String> roles) {
    List<String> ids = ids(roles);
    return ids.isEmpty() ? "" : ids.get(0);
  }

  private List<String> ids(Set<String> roles) {
    var ids = new ArrayList<String>();
    for (Party party : parties) {
      if (roles.contains(party.role)) {
        ids.addAll(party.ids);
      }
    }
    return ids;
  }

  /**
   * @param monthYear a contract month, or a whole day, which says nothing of the month
   * @param attribute the series' version where it is a number; exchanges give letters meanings of
   *     their own
   */
  void monthAndVersion(String monthYear, String attribute) {
    row.put(Column.MONTH, monthYear.length() == "202103".length() ? monthYear : "");
    row.put(
        Column.VERSION,
        !attribute.isEmpty() && attribute.chars().allMatch(Character::isDigit) ? attribute : "");
  }

  /** {@code source} is 1 for a CUSIP and 4 for an ISIN. */
  void identifier(String id, String source) {
    if (source.equals("1") || source.equals("4")) {
      row.put(source.equals("1") ? Column.CUSIP : Column.ISIN, id);
    } else if (source.equals(CLEARING_HOUSE_ID)) {
      productCode = id;
    }
  }

  /** The security type and the CFI code of what an option is on. */
  void underlying(String type, String cfi) {
    if (type.equals("FUT") || cfi.startsWith("F")) {
      row.onFuture();
    }
  }

  /** The standard has "[N/A]" for the symbol of what is known only by its id. */
  static String symbolOr(String symbol, String id) {
    return symbol.isEmpty() || symbol.equals("[N/A]") ? id : symbol;
  }

  void quantity(String type, String longs, String shorts, String net) {
    counts.add(new Count(type.toUpperCase(Locale.ROOT), longs, shorts, net));
  }

  void handTo(RawRowSink rows, String account) {
    if (fault != null || instruments.size() != 1) {
      rows.reject(
          line(),
          fault != null ? fault : "the report names " + instruments.size() + " instruments");
      return;
    }
    try {
      Count closing = closing(closingTypes);
      row.put(Column.LONG, closing.longs)
          .put(Column.SHORT, closing.shorts)
          .put(Column.QUANTITY, closing.net);
      row.put(Column.ACCOUNT, account);
      describe(instruments.get(0));
    } catch (BadValueException e) {
      rows.reject(row.line(), e.why());
      return;
    }
    if (instruments.get(0).type.equals("CASH")) {
      rows.cash(row);
    } else {
      rows.add(row);
    }
  }

  private Count closing(List<String> types) {
    for (String type : types) {
      var ofType = new ArrayList<>(counts);
      ofType.removeIf(count -> !count.type.equals(type));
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
    if (instrument.type.equals("MLEG")) {
      throw new BadValueException(
          "the instrument is a strategy of several legs (MLEG); ask for a report of each leg");
    }
    Series.Kind kind = kind(instrument);
    // The fourth letter of an option's CFI code is the kind of its underlying.
    if (instrument.type.equals("OOF")
        || (instrument.cfi.startsWith("O") && instrument.cfi.startsWith("F", 3))) {
      row.onFuture();
    }
    boolean classed =
        !instrument.suffix.isEmpty()
            && (kind == Series.Kind.SHARE
                || (kind == null
                    && instrument.maturity.isEmpty()
                    && instrument.symbol.matches("[A-Za-z]+")));
    String symbol = classed ? instrument.symbol + "." + instrument.suffix : instrument.symbol;
    boolean debt = instrument.cfi.startsWith("D") || DEBT.contains(instrument.type);
    if (debt) {
      // A bond's symbol is often its issuer's ticker.
      symbol = row.identifiers().stream().findFirst().orElse(symbol);
    } else if (!productCode.isEmpty()
        && kind == Series.Kind.OPTION
        && WITHOUT_ROOT.matcher(symbol).matches()) {
      // "XYM6 P5000" has no root of its own.
      symbol = productCode;
    }
    // What is merely called a share must still have a ticker or an identifier.
    row.put(Column.SYMBOL, symbol)
        .ofKind(kind == Series.Kind.SHARE && !debt && !Tickers.isTicker(symbol) ? null : kind);
    if (kind != Series.Kind.SHARE) {
      row.put(Column.EXPIRY, expiry(instrument.maturity))
          .put(Column.STRIKE, instrument.strike)
          .put(Column.PUT_CALL, putCall(instrument));
    }
  }

  /** A month's second week ends on its second Friday, or on the business day before. */
  private String expiry(String maturity) {
    Matcher week = WEEK.matcher(maturity);
    if (!week.matches()) {
      return maturity;
    }
    var month = YearMonth.of(Integer.parseInt(week.group(1)), Integer.parseInt(week.group(2)));
    LocalDate friday =
        month
            .atDay(1)
            .with(
                TemporalAdjusters.dayOfWeekInMonth(
                    Integer.parseInt(week.group(3)), DayOfWeek.FRIDAY));
    if (friday.getMonth() != month.getMonth()) {
      throw new BadValueException(
          Column.EXPIRY, maturity, "is a week that the month does not have");
    }
    Venue venue = MarketNames.named(row.text(Column.MARKET));
    BusinessCalendar calendar =
        venue == null ? Calendars.standard().home() : Calendars.standard().of(venue);
    return (calendar.isOpen(friday) ? friday : calendar.previous(friday)).toString();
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
            case "CS", "PS", "MF", "WAR" -> Series.Kind.SHARE;
            default -> DEBT.contains(instrument.type) ? Series.Kind.SHARE : null;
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
