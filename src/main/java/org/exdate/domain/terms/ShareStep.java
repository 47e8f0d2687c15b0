package org.exdate.domain.terms;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.exdate.domain.contract.Market;

/**
 * What one notice does to one share. {@code place} counts a notice's share terms, and so tells two
 * equal distributions of it apart.
 */
public record ShareStep(Notice notice, int place, ShareTerms terms) {
  public Market market() {
    return requireNonNull(notice.market());
  }

  boolean repeats(ShareStep earlier) {
    ShareTerms told = earlier.terms;
    if (!terms.newTicker().equals(told.newTicker())) {
      return false;
    }
    boolean oneNotice =
        notice.number().equals(earlier.notice.number()) && terms.ticker().equals(told.ticker());
    if (!oneNotice && Splits.areOne(told, terms, market())) {
      return true;
    }
    // Shares are replaced once a day, but may bring several distributions.
    return effective().equals(earlier.effective())
        && terms.additive() == told.additive()
        && (!terms.additive() || (!oneNotice && Splits.haveOneRatio(told, terms)));
  }

  public LocalDate effective() {
    return requireNonNull(terms.effective());
  }
}
