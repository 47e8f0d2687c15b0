package org.exdate.ingest.feed.cell;

import java.util.Set;
import org.exdate.domain.contract.MarketHint;
import org.jspecify.annotations.Nullable;

/** Markets by their names and MICs. */
public final class MarketNames {
  private static final Set<String> OCC =
      words(
          "occ xocc opra us usa cboe cboe2 c2 xcbo c2ox cbsx ise xisx gemx gemini gmni mrx mercury mcry phlx xphl xpho"
              + " amex xase amxo arca arcx arco pse nyse xnys nysearca nyseamerican nasdaq xnas xndq xngs xnms xncm"
              + " nasdaqom nom nasdaqbx xbxo box xbox bats bato bzx edgx edgo miax xmio pearl mprl emerald emld"
              + " sphr memx mxop iex iexg onechicago xoch");
  private static final Set<String> EURONEXT =
      words(
          "enx enxt xams xeue xeui xeuc xbru xbrd xpar xmon xmat xlis mfox xosl xobd xmil xdmi mtaa idem xdub xmsm"
              + " monep matif belfox fta aeb sbf amsterdam brussels paris lisbon oslo milan dublin");
  private static final Set<String> OTHER =
      words(
          "eurex dtb soffex ice iceeu iceus ifeu ifus ifll iflo liffe cme cbot nymex comex globex lse lme meff omx"
              + " asx hkex hkfe sehk ose jpx sgx tse tsx tmx mx montreal six xetra nse krx bvmf b3");

  private MarketNames() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  /** Null for a name that says nothing sure, such as a broker's order router. */
  public static @Nullable MarketHint named(String name) {
    String key = NameNormalizer.key(name);
    if (OCC.contains(key) || key.startsWith("optionsclearing")) {
      return MarketHint.OCC;
    }
    if (EURONEXT.contains(key) || key.contains("euronext")) {
      return MarketHint.EURONEXT;
    }
    boolean otherMic =
        key.length() == 4 && key.startsWith("x") && !key.equals("xxxx") && !key.equals("xoff");
    return OTHER.contains(key) || key.startsWith("eurex") || otherMic ? MarketHint.OTHER : null;
  }
}
