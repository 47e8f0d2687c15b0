package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A clearing house with its exchanges, and the conventions that they share. The archive stores a
 * market by its constant's name.
 */
public enum Market {
  OCC(
      new Conventions("OCC", "NYSE", "USD")
          .claims("USD")
          .oneSizeForARoot()
          .names(
              "occ xocc opra us usa cboe cboe2 c2 xcbo c2ox cbsx ise xisx xise gemx gemini gmni mrx"
                  + " mercury mcry phlx xphl xpho xpsx amex xase amxo arca arcx arco pse nyse xnys"
                  + " nysearca nyseamerican xchi xcis nasdaq xnas xndq xngs xnms xncm nasdaqom nom"
                  + " nasdaqbx xbxo xbos box xbox bats bato baty bzx edga edgx edgo miax xmio pearl"
                  + " mprl emerald emld sphr memx mxop iex iexg onechicago xoch xcbf cfe")),
  EURONEXT(
      new Conventions("Euronext", "EURONEXT", "EUR CHF GBP NOK SEK DKK")
          .claims("EUR CHF GBP NOK SEK DKK")
          .names(
              "enx enxt xams xeue xeui xeuc xbru xbrd xpar xmon xmat xlis mfox xosl xobd xmil xdmi"
                  + " mtaa idem xdub xmsm monep matif belfox fta aeb sbf amsterdam brussels paris"
                  + " lisbon oslo milan dublin")),
  EUREX(
      new Conventions("Eurex", "EUREX", "EUR CHF GBP GBX NOK SEK DKK")
          .claims("EUR CHF")
          .sizes(Rounding.halfUp("0.0001"))
          .wholeOptionSizesFrom(LocalDate.of(2025, 11, 14))
          .keepsStrikeDecimals()
          .listsLepos()
          .raisesVersions()
          .paysForRounding()
          .names("xeur ecag dtb soffex xetra xetr xfra")),
  MONTREAL(
      new Conventions("Montreal", "MONTREAL", "CAD")
          .claims("CAD")
          .oneSizeForARoot()
          .names("xmod xmoo mx cde cdcc tmx tse tsx xtse xtsx boursedemontreal montrealexchange")),
  ASX(
      new Conventions("ASX", "ASX", "AUD")
          .claims("AUD")
          .paysForRounding()
          .expiry(ExpiryRule.THIRD_THURSDAY)
          .sizes(new Rounding(BigDecimal.ONE, RoundingMode.DOWN))
          .names("xasx xsfe asx24 asxclear sfe snfe")),
  ICE(
      new Conventions("ICE", "ICE", "GBP GBX USD EUR CAD CHF NOK SEK DKK")
          .claims("GBP GBX")
          .roundingNotConfirmed()
          .names(
              "iceeu iceus ifeu ifus ifll iflo iflx ifen ifed ndex liffe ipe nybot icefutures"
                  + " icefutureseurope icefuturesus")),
  HKEX(
      new Conventions("HKEX", "HKEX", "HKD CNY CNH")
          .claims("HKD")
          .sizeFollowsStrike()
          .expiry(ExpiryRule.SECOND_LAST_BUSINESS_DAY)
          .sizes(Rounding.halfUp("0.0001"))
          .names("xhkg xhkf hkfe sehk")),
  NSE(
      new Conventions("NSE", "NSE", "INR")
          .claims("INR")
          .expiry(ExpiryRule.LAST_TUESDAY)
          .strikes(Rounding.halfUp("0.05"))
          .names("xnse nfo")),
  NASDAQ_NORDIC(
      new Conventions("Nasdaq Nordic", "NASDAQ_NORDIC", "SEK DKK NOK EUR ISK")
          .claims("SEK DKK NOK")
          .roundingNotConfirmed()
          .names("omx oms nasdaqomx nasdaqstockholm xsto xcse xhel xice")),
  CME(
      new Conventions("CME", "NYSE", "USD")
          .expiry(ExpiryRule.UNKNOWN)
          .roundingNotConfirmed()
          .names("xcme xcbt xnym xcec xkbt glbx cbot ecbot nymex comex globex cmegroup"));

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it once the constant is made.
  private final Conventions conventions;

  Market(Conventions conventions) {
    this.conventions = conventions;
  }

  /** The market whose calendar the settings name: by its own name, or {@code NYSE} for OCC's. */
  public static Optional<Market> ofCalendar(String name) {
    String key = name.toUpperCase(Locale.ROOT).replace('-', '_');
    return Stream.of(values())
        .filter(market -> market.name().equals(key) || market.calendarName().equals(key))
        .findFirst();
  }

  /** As a sentence names it. */
  public String title() {
    return conventions.title;
  }

  /** As the settings and messages name its calendar. */
  public String calendarName() {
    return this == OCC ? "NYSE" : name();
  }

  /** The name of its table of holidays, which several markets may share. */
  public String holidayTable() {
    return conventions.holidayTable;
  }

  /** Its MICs and other names beside its own, in lower case with letters and digits only. */
  public List<String> names() {
    return conventions.names;
  }

  /**
   * Whether a row in this currency, which states no market, can be the same position as one here.
   */
  public boolean tradesIn(String currency) {
    return conventions.currencies.contains(currency);
  }

  /** The currencies in which a row that states no market takes this market's notices. */
  public List<String> claimedCurrencies() {
    return conventions.claimedCurrencies;
  }

  /** How the month of an equity or index contract becomes a day. */
  public ExpiryRule expiryRule() {
    return conventions.expiryRule;
  }

  /** How the strike that follows from an old one is rounded. */
  public Rounding strikeRounding(BigDecimal old) {
    int decimals = Decimals.canonical(old).scale();
    return conventions.keepsStrikeDecimals && decimals > 2
        ? new Rounding(BigDecimal.ONE.movePointLeft(decimals), RoundingMode.HALF_UP)
        : conventions.strikeRounding;
  }

  /** How a size that follows from a ratio is rounded, in an adjustment of a given day. */
  public Rounding sizeRounding(Series.Kind kind, LocalDate effective) {
    return kind == Series.Kind.OPTION && !effective.isBefore(conventions.wholeOptionSizesFrom)
        ? Conventions.WHOLE_SHARES
        : conventions.sizeRounding;
  }

  /** False where no rule is known, and cents and whole shares are only assumed. */
  public boolean confirmsRounding() {
    return conventions.confirmsRounding;
  }

  /** Whether an option's new size is its old strike x old size / its new, rounded strike. */
  public boolean sizeFollowsStrike() {
    return conventions.sizeFollowsStrike;
  }

  /**
   * Whether a change of size gets a new root, so that a notice's multiplier holds for all of it.
   */
  public boolean hasOneSizeForARoot() {
    return conventions.oneSizeForARoot;
  }

  /** Whether this is the strike of a low-exercise-price option, which no notice moves. */
  public boolean isLepo(BigDecimal strike) {
    return conventions.listsLepos && strike.compareTo(Conventions.LEPO_STRIKE) == 0;
  }

  /** Whether an adjusted option keeps its root and takes the next version. */
  public boolean raisesVersions() {
    return conventions.raisesVersions;
  }

  /** Whether cash makes up for rounding an option's size to whole shares. */
  public boolean paysForRounding() {
    return conventions.paysForRounding;
  }

  private static final class Conventions {
    private static final Rounding WHOLE_SHARES = Rounding.halfUp("1");
    private static final BigDecimal LEPO_STRIKE = new BigDecimal("0.01");

    private final String title;
    private final String holidayTable;
    private final List<String> currencies;
    private List<String> claimedCurrencies = List.of();
    private List<String> names = List.of();
    private ExpiryRule expiryRule = ExpiryRule.THIRD_FRIDAY;
    private Rounding strikeRounding = Rounding.halfUp("0.01");
    private Rounding sizeRounding = WHOLE_SHARES;
    private LocalDate wholeOptionSizesFrom = LocalDate.MAX;
    private boolean confirmsRounding = true;
    private boolean keepsStrikeDecimals;
    private boolean sizeFollowsStrike;
    private boolean oneSizeForARoot;
    private boolean listsLepos;
    private boolean raisesVersions;
    private boolean paysForRounding;

    Conventions(String title, String holidayTable, String currencies) {
      this.title = title;
      this.holidayTable = holidayTable;
      this.currencies = words(currencies);
    }

    Conventions claims(String codes) {
      claimedCurrencies = words(codes);
      return this;
    }

    Conventions names(String text) {
      names = words(text);
      return this;
    }

    Conventions expiry(ExpiryRule rule) {
      expiryRule = rule;
      return this;
    }

    Conventions strikes(Rounding rounding) {
      strikeRounding = rounding;
      return this;
    }

    Conventions sizes(Rounding rounding) {
      sizeRounding = rounding;
      return this;
    }

    Conventions wholeOptionSizesFrom(LocalDate day) {
      wholeOptionSizesFrom = day;
      return this;
    }

    Conventions roundingNotConfirmed() {
      confirmsRounding = false;
      return this;
    }

    Conventions keepsStrikeDecimals() {
      keepsStrikeDecimals = true;
      return this;
    }

    Conventions sizeFollowsStrike() {
      sizeFollowsStrike = true;
      return this;
    }

    Conventions oneSizeForARoot() {
      oneSizeForARoot = true;
      return this;
    }

    Conventions listsLepos() {
      listsLepos = true;
      return this;
    }

    Conventions raisesVersions() {
      raisesVersions = true;
      return this;
    }

    Conventions paysForRounding() {
      paysForRounding = true;
      return this;
    }

    private static List<String> words(String text) {
      return List.of(text.split(" "));
    }
  }
}
