package org.exdate.domain.contract;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of where it trades: a {@link Market}, the MIC of some other exchange, only a
 * currency, or nothing. Roots collide across markets, so this decides which notices may touch the
 * row. There is one instance for each value, so {@code ==} compares them.
 */
public final class Venue {
  /** Codes from here up spell the MIC of an exchange that is of no {@link Market}. */
  public static final int FIRST_MIC_CODE = 63;

  private static final String IN = "IN_";
  private static final List<Venue> BY_CODE = new ArrayList<>();
  private static final Map<String, Venue> BY_TEXT = new HashMap<>();
  private static final Map<Market, Venue> BY_MARKET = new EnumMap<>(Market.class);
  private static final Map<String, Venue> BY_CURRENCY = new HashMap<>();
  private static final Map<Integer, Venue> BY_MIC_CODE = new ConcurrentHashMap<>();

  public static final Venue UNKNOWN = listed("UNKNOWN", false, List.of(Market.values()));
  private static final Venue IN_OTHER_CURRENCY = listed(IN + "OTHER", false, List.of());

  static {
    var claims = new TreeMap<String, List<Market>>();
    for (Market market : Market.values()) {
      BY_MARKET.put(market, listed(market.name(), true, List.of(market)));
      for (String currency : market.claimedCurrencies()) {
        claims.putIfAbsent(currency, new ArrayList<>());
        requireNonNull(claims.get(currency)).add(market);
      }
    }
    for (Map.Entry<String, List<Market>> claim : claims.entrySet()) {
      BY_CURRENCY.put(claim.getKey(), listed(IN.concat(claim.getKey()), false, claim.getValue()));
    }
  }

  /** An option on a future that names no exchange. In dollars it is CME's or ICE's, not OCC's. */
  public static final Venue FUTURES_EXCHANGE =
      listed(IN + "FUTURES", false, List.of(Market.CME, Market.ICE));

  private final int code;
  private final String text;
  private final boolean stated;
  private final List<Market> admitted;

  private Venue(int code, String text, boolean stated, List<Market> admitted) {
    this.code = code;
    this.text = text;
    this.stated = stated;
    this.admitted = admitted;
  }

  private static Venue listed(String text, boolean stated, List<Market> admitted) {
    var venue = new Venue(BY_CODE.size(), text, stated, List.copyOf(admitted));
    BY_CODE.add(venue);
    BY_TEXT.put(text, venue);
    return venue;
  }

  public static Venue of(Market market) {
    return requireNonNull(BY_MARKET.get(market));
  }

  /** For a row that states no market. */
  public static Venue ofCurrency(@Nullable String currency) {
    return currency == null ? UNKNOWN : BY_CURRENCY.getOrDefault(currency, IN_OTHER_CURRENCY);
  }

  /** An exchange that is of no {@link Market}, by its four letters or digits. */
  public static Venue ofMic(String mic) {
    return ofCode(FIRST_MIC_CODE + Integer.parseInt(mic, Character.MAX_RADIX));
  }

  public static Venue ofCode(int code) {
    if (code < FIRST_MIC_CODE) {
      return BY_CODE.get(code);
    }
    return BY_MIC_CODE.computeIfAbsent(
        code,
        key -> {
          String mic = Integer.toString(code - FIRST_MIC_CODE, Character.MAX_RADIX);
          return new Venue(code, mic.toUpperCase(Locale.ROOT), true, List.of());
        });
  }

  /** Reads what {@link #toString} writes, and the two more names that the first release stored. */
  @JsonCreator
  public static Venue parse(String text) {
    return switch (text) {
      case "NOT_OCC" -> ofCurrency("EUR");
      case "OTHER" -> ofMic("XXXX");
      default -> {
        Venue listed = BY_TEXT.get(text);
        yield listed != null ? listed : text.startsWith(IN) ? IN_OTHER_CURRENCY : ofMic(text);
      }
    };
  }

  /** The same in every process of one version, so it serves scratch files but not the archive. */
  public int code() {
    return code;
  }

  /** Whether the row names its market. A currency rules markets out, but states none. */
  public boolean isStated() {
    return stated;
  }

  /** The market that the row names, if it is one that Exdate knows. */
  public @Nullable Market market() {
    return stated ? likelyMarket() : null;
  }

  /** The market that the row names, or else the first whose notices its currency admits. */
  public @Nullable Market likelyMarket() {
    return code == UNKNOWN.code || admitted.isEmpty() ? null : admitted.get(0);
  }

  /** Whether that market's notices may touch the row. */
  public boolean admits(Market market) {
    return admitted.contains(market);
  }

  /** Whether nothing that the row says rules the market out. */
  public boolean mayBe(Market market) {
    return admits(market) || (!stated && market.tradesIn(text.substring(IN.length())));
  }

  /** As a {@code market} column shows it: empty unless the row names one. */
  public String name() {
    return stated ? text : "";
  }

  /** Whichever of the two says more, in whatever order they come. */
  public Venue or(Venue other) {
    if (stated != other.stated) {
      return stated ? this : other;
    }
    return code >= other.code ? this : other;
  }

  @JsonValue
  @Override
  public String toString() {
    return text;
  }
}
