package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a notice does to a holding of shares: every {@code per} shares of {@code ticker} bring
 * {@code gives} shares of {@code newTicker}. The ratio is the exact one, 1 for 3 and not 0.333333.
 * Fractions are cash.
 *
 * @param additive true for a distribution, which adds to the old shares; false where the new shares
 *     replace them
 * @param hasTicker false where {@code newTicker} is only the notice's name for shares that have no
 *     ticker yet
 * @param payable the day from which the clearer has the new shares, if the notice prints one
 */
public record ShareTerms(
    @Nullable LocalDate effective,
    String ticker,
    String newTicker,
    BigDecimal gives,
    BigDecimal per,
    boolean additive,
    boolean hasTicker,
    @Nullable LocalDate payable) {
  public ShareTerms {
    if (gives.signum() <= 0 || per.signum() <= 0) {
      throw new IllegalArgumentException("a share ratio must be above zero");
    }
    gives = Decimals.canonical(gives);
    per = Decimals.canonical(per);
  }

  /** The same terms on another day. */
  public ShareTerms on(LocalDate day) {
    return new ShareTerms(day, ticker, newTicker, gives, per, additive, hasTicker, payable);
  }
}
