package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import org.exdate.domain.contract.ExpiryRule;
import org.exdate.domain.contract.FuturesCode;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;

/**
 * Recognises a contract that one run spells otherwise than another: because a file began or ceased
 * to state its version or its day, or because the first release read codes as tickers and made
 * every month its third Friday.
 */
public final class Respelling {
  private Respelling() {}

  /** Equal for all spellings of a contract. A code gives only the last digit of its year. */
  public static long hash(PositionKey key) {
    Series series = key.series();
    String root = series.root().startsWith("/") ? series.root().substring(1) : series.root();
    FuturesCode code = series.putCall() == null ? FuturesCode.parse(root) : null;
    LocalDate expiry = series.expiry();
    YearMonth month =
        code != null
            ? code.firstFrom(YearMonth.of(2000, 1))
            : expiry == null ? null : requireNonNullElse(series.month(), YearMonth.from(expiry));
    return month == null
        ? BreakSignature.NO_KEY
        : Fingerprint.of(
            key.account(),
            code == null ? root : code.root(),
            month.getYear() % 10 + " " + month.getMonthValue(),
            series.putCall() + " " + series.strike());
  }

  /** False for a share, unless its ticker could be a future's code. */
  public static boolean hasSpellings(PositionKey key) {
    return hash(key) != BreakSignature.NO_KEY;
  }

  /** Whether the later key is the earlier one's contract, however each is spelled. */
  public static boolean continues(PositionKey old, PositionKey now) {
    return hasSpellings(old) && hash(old) == hash(now) && isSame(old, now);
  }

  /** For keys of one hash. */
  static boolean isSame(PositionKey old, PositionKey now) {
    Series before = old.series();
    Series after = now.series();
    if (!before.root().equals(after.root())) {
      return before.version() == null && after.kind() == Series.Kind.FUTURE;
    }
    Market market = now.placement().venue().likelyMarket();
    return before.canBe(after)
        || (old.placement().equals(Placement.UNSTATED)
            && before.version() == null
            && isThirdFriday(before)
            && market != null
            && market.expiryRule() != ExpiryRule.THIRD_FRIDAY);
  }

  private static boolean isThirdFriday(Series series) {
    LocalDate expiry = series.expiry();
    return expiry != null
        && expiry.equals(ExpiryRule.THIRD_FRIDAY.dayIn(YearMonth.from(expiry), day -> true));
  }
}
