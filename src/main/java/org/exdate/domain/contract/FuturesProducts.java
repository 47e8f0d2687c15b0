package org.exdate.domain.contract;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The much-traded futures, and those that the settings add. */
public final class FuturesProducts {
  public static final FuturesProducts STANDARD = new FuturesProducts(Map.of());

  /** Shares whose tickers read as a product's code: Henkel is no July hog. */
  private static final Set<String> SHARES = Set.of("HEN3", "PAH3", "SIX2", "SIX3");

  private final Map<String, FuturesProduct> added;

  /** A root of the settings replaces the table's. */
  public FuturesProducts(Map<String, FuturesProduct> added) {
    this.added = Map.copyOf(added);
  }

  public static boolean isKnownShare(String ticker) {
    return SHARES.contains(ticker);
  }

  public boolean lists(String root) {
    return added.containsKey(root) || Table.BY_ROOT.containsKey(root);
  }

  /** Null if the root is no product, or the row's market or currency says that it is another. */
  public @Nullable FuturesProduct find(String root, Venue venue) {
    FuturesProduct product = added.getOrDefault(root, Table.BY_ROOT.get(root));
    return product != null && product.mayBeAt(venue) ? product : null;
  }

  private static final class Table {
    static final Map<String, FuturesProduct> BY_ROOT = new HashMap<>();

    static {
      // Equity indices.
      add(Market.CME, 0, ExpiryRule.THIRD_FRIDAY, "ES MES NQ MNQ RTY M2K YM MYM EMD");
      add(Market.EUREX, 0, ExpiryRule.THIRD_FRIDAY, "FESX FSXE FESB FXXP FDAX FDXM FDXS FSMI");
      add(Market.EURONEXT, 0, ExpiryRule.THIRD_FRIDAY, "FCE FTI");
      add(Market.ICE, 0, ExpiryRule.THIRD_FRIDAY, "Z MME MFS");
      add(Market.MONTREAL, 0, ExpiryRule.THIRD_THURSDAY, "SXF SXM");
      add(Market.HKEX, 0, ExpiryRule.SECOND_LAST_BUSINESS_DAY, "HSI MHI HHI MCH HTI");
      // Energy, sugar and rapeseed.
      add(Market.CME, 1, ExpiryRule.UNKNOWN, "CL MCL QM NG MNG QG HH RB HO");
      add(Market.ICE, 1, ExpiryRule.UNKNOWN, "SB WBS TFM");
      add(Market.EURONEXT, 1, ExpiryRule.UNKNOWN, "ECO");
      add(Market.CME, 2, ExpiryRule.UNKNOWN, "BZ");
      add(Market.ICE, 2, ExpiryRule.UNKNOWN, "B BRN");
      // Bonds, rates, metals, crops, livestock, currencies and volatility.
      add(
          Market.CME,
          0,
          ExpiryRule.UNKNOWN,
          "ZT ZF ZN TN ZB UB ZQ SR1 GC MGC QO SI SIL HG MHG PL PA ZC ZW ZS ZM ZL ZO ZR KE LE HE GF"
              + " 6A 6B 6C 6E 6J 6M 6N 6S M6A M6B M6E BTC MBT ETH MET NKD");
      add(Market.CME, -3, ExpiryRule.UNKNOWN, "SR3");
      add(Market.ICE, 0, ExpiryRule.UNKNOWN, "G KC CC CT OJ DX");
      add(Market.EUREX, 0, ExpiryRule.UNKNOWN, "FGBS FGBM FGBL FGBX FBTP FOAT FVS");
      add(Market.EURONEXT, 0, ExpiryRule.UNKNOWN, "EBM EMA");
      add(Market.MONTREAL, 0, ExpiryRule.UNKNOWN, "CGB CGF CGZ");
      add(Market.OCC, 0, ExpiryRule.UNKNOWN, "VX VXM VIX");
    }

    private static void add(Market market, int monthsBefore, ExpiryRule rule, String roots) {
      var product = new FuturesProduct(market, monthsBefore, rule);
      for (String root : roots.split(" ", -1)) {
        BY_ROOT.put(root, product);
      }
    }
  }
}
