package org.exdate.ingest.feed.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.jspecify.annotations.Nullable;

/** Markets by their names and MICs. */
public final class MarketNames {
  /**
   * Exchanges that are of no {@link Market}: the MIC that stands for each, then its other names.
   */
  private static final List<String> OTHER_EXCHANGES =
      List.of(
          "xlon lse",
          "xlme lme",
          "xmad xmrv xmef xmce meff",
          "xjpx xose xtks jpx ose tsej",
          "xses xsim sgx",
          "xswx xvtx six",
          "xkrx xkfe krx",
          "bvmf b3");

  private static final Map<String, Venue> BY_NAME = new HashMap<>();

  static {
    for (Market market : Market.values()) {
      BY_NAME.put(NameNormalizer.key(market.name()), Venue.of(market));
      for (String name : market.names()) {
        BY_NAME.put(name, Venue.of(market));
      }
    }
    for (String exchange : OTHER_EXCHANGES) {
      for (String name : exchange.split(" ", -1)) {
        BY_NAME.put(name, Venue.ofMic(exchange.substring(0, 4)));
      }
    }
  }

  private MarketNames() {}

  /** Null for a name that says nothing sure, such as a broker's order router. */
  public static @Nullable Venue named(String name) {
    String key = NameNormalizer.key(name);
    Venue known = BY_NAME.get(key);
    if (known != null) {
      return known;
    }
    if (key.startsWith("optionsclearing")) {
      return Venue.of(Market.OCC);
    }
    if (key.contains("euronext")) {
      return Venue.of(Market.EURONEXT);
    }
    if (key.startsWith("eurex")) {
      return Venue.of(Market.EUREX);
    }
    // XXXX and XOFF say that there is no exchange.
    boolean mic = key.matches("x[a-z0-9]{3}") && !key.equals("xxxx") && !key.equals("xoff");
    return mic ? Venue.ofMic(key) : null;
  }
}
