package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.ShareTerms;

/** A notice's terms for shares. Fractions are cash. */
public final class ShareEffect implements NoticeEffect {
  private final Notice notice;
  private final ShareTerms terms;

  ShareEffect(Notice notice, ShareTerms terms) {
    this.notice = notice;
    this.terms = terms;
  }

  public Series newShares() {
    return Series.share(terms.newTicker());
  }

  @Override
  public Notice notice() {
    return notice;
  }

  @Override
  public LocalDate effective() {
    return requireNonNull(terms.effective());
  }

  @Override
  public boolean keepsRoot() {
    return terms.additive() || keepsTicker();
  }

  @Override
  public boolean leavesOldHolding() {
    return terms.additive() && !keepsTicker();
  }

  @Override
  public boolean touches(Series series, Venue venue) {
    return series.equals(Series.share(terms.ticker())) && venue.admits(market());
  }

  @Override
  public AdjustableState applyTo(AdjustableState old) {
    Quantity held = old.quantity();
    BigDecimal longs = held.longs();
    Quantity now =
        longs == null
            ? Quantity.ofNet(after(held.net()))
            : Quantity.ofGross(after(longs), after(requireNonNull(held.shorts())));
    return new AdjustableState(newShares(), now, old.multiplier());
  }

  @Override
  public String terms() {
    return Decimals.text(terms.gives())
        + (terms.additive() ? " new " : " ")
        + terms.newTicker()
        + " for every "
        + Decimals.text(terms.per())
        + " "
        + terms.ticker();
  }

  private BigDecimal after(BigDecimal count) {
    if (!terms.additive() && terms.gives().compareTo(terms.per()) == 0) {
      return count;
    }
    BigDecimal brought = count.multiply(terms.gives()).divide(terms.per(), 0, RoundingMode.DOWN);
    return terms.additive() && keepsTicker() ? count.add(brought) : brought;
  }

  private boolean keepsTicker() {
    return terms.newTicker().equals(terms.ticker());
  }
}
