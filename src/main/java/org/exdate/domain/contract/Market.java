package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A clearing house with its exchanges, and the conventions that they share. The archive stores a
 * market by its constant's name.
 */
public enum Market {
  OCC(
      new Conventions("OCC", "NYSE", "USD")
          .claims("USD")
          .strikes(Rounding.halfUp("0.01"))
          .names(
              "occ xocc opra us usa cboe cboe2 c2 xcbo c2ox cbsx ise xisx xise gemx gemini gmni mrx"
                  + " mercury mcry phlx xphl xpho xpsx amex xase amxo arca arcx arco pse nyse xnys"
                  + " nysearca nyseamerican xchi xcis nasdaq xnas xndq xngs xnms xncm nasdaqom nom"
                  + " nasdaqbx xbxo xbos box xbox bats bato baty bzx edga edgx edgo miax xmio pearl"
                  + " mprl emerald emld sphr memx mxop iex iexg onechicago xoch xcbf cfe")),
  EURONEXT(
      new Conventions("Euronext", "EURONEXT", "EUR CHF GBP NOK SEK DKK")
          .claims("EUR CHF GBP NOK SEK DKK")
          .strikes(Rounding.halfUp("0.01"))
          .sizes(Rounding.halfUp("1"))
          .names(
              "enx enxt xams xeue xeui xeuc xbru xbrd xpar xmon xmat xlis mfox xosl xobd xmil xdmi"
                  + " mtaa idem xdub xmsm monep matif belfox fta aeb sbf amsterdam brussels paris"
                  + " lisbon oslo milan dublin")),
  EUREX(
      new Conventions("Eurex", "EURONEXT", "EUR CHF GBP GBX NOK SEK DKK")
          .claims("EUR CHF")
          .strikes(Rounding.halfUp("0.01"))
          .sizes(Rounding.halfUp("0.0001"))
          .raisesVersions()
          .names("xeur ecag dtb soffex xetra xetr xfra")),
  MONTREAL(
      new Conventions("Montreal", "MONTREAL", "CAD")
          .claims("CAD")
          .strikes(Rounding.halfUp("0.01"))
          .names("xmod xmoo mx cde cdcc tmx tse tsx xtse xtsx boursedemontreal montrealexchange")),
  ASX(
      new Conventions("ASX", "ASX", "AUD")
          .claims("AUD")
          .expiry(ExpiryRule.THIRD_THURSDAY)
          .strikes(Rounding.halfUp("0.01"))
          .sizes(new Rounding(BigDecimal.ONE, RoundingMode.DOWN))
          .names("xasx xsfe asx24 asxclear sfe snfe")),
  ICE(
      new Conventions("ICE", "ICE", "GBP GBX USD EUR CAD CHF NOK SEK DKK")
          .claims("GBP GBX")
          .names(
              "iceeu iceus ifeu ifus ifll iflo iflx ifen ifed ndex liffe ipe nybot icefutures"
                  + " icefutureseurope icefuturesus")),
  HKEX(
      new Conventions("HKEX", "HKEX", "HKD CNY CNH")
          .claims("HKD")
          .expiry(ExpiryRule.SECOND_LAST_BUSINESS_DAY)
          .strikes(Rounding.halfUp("0.01"))
          .sizes(Rounding.halfUp("0.0001"))
          .names("xhkg xhkf hkfe sehk")),
  NSE(
      new Conventions("NSE", "NSE", "INR")
          .claims("INR")
          .expiry(ExpiryRule.LAST_TUESDAY)
          .strikes(Rounding.halfUp("0.05"))
          .sizes(Rounding.halfUp("1"))
          .names("xnse nfo")),
  NASDAQ_NORDIC(
      new Conventions("Nasdaq Nordic", "NASDAQ_NORDIC", "SEK DKK NOK EUR ISK")
          .claims("SEK DKK NOK")
          .names("omx oms nasdaqomx nasdaqstockholm xsto xcse xhel xice")),
  CME(
      new Conventions("CME", "NYSE", "USD")
          .expiry(ExpiryRule.UNKNOWN)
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

  /** Null where the rule is not confirmed. */
  public @Nullable Rounding strikeRounding() {
    return conventions.strikeRounding;
  }

  /** Null where the rule is not confirmed, or notices always print the size. */
  public @Nullable Rounding sizeRounding() {
    return conventions.sizeRounding;
  }

  /** Whether an adjusted option keeps its root and takes the next version. */
  public boolean raisesVersions() {
    return conventions.raisesVersions;
  }

  private static final class Conventions {
    private final String title;
    private final String holidayTable;
    private final List<String> currencies;
    private List<String> claimedCurrencies = List.of();
    private List<String> names = List.of();
    private ExpiryRule expiryRule = ExpiryRule.THIRD_FRIDAY;
    private @Nullable Rounding strikeRounding;
    private @Nullable Rounding sizeRounding;
    private boolean raisesVersions;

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

    Conventions raisesVersions() {
      raisesVersions = true;
      return this;
    }

    private static List<String> words(String text) {
      return List.of(text.split(" "));
    }
  }
}
