package org.exdate.ingest.notice.euronext;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.euronext.Sections.Section;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** Works out the ratio again, where a notice prints its formula and every figure in it. */
final class RatioFormula {
  private static final String AMOUNT = "(?:\u20AC ?|EUR ?)?";
  private static final String CUM_PRICE = "(?i:cum[ -]event price)";
  private static final String TERM = "(?:" + CUM_PRICE + "|" + AMOUNT + Figures.NUMBER + ")";
  private static final String SIDE =
      "(\\( ?" + TERM + "(?: ?- ?" + TERM + "){1,3} ?\\)|" + TERM + ")";

  // "(Cum Event Price - 1.00 - 0.50) / (Cum Event Price - 1.00)", "0.90909091 (10/11)"
  private static final Pattern FRACTION =
      Pattern.compile(
          "(?:^|= ?|(?<=\\d )\\()" + SIDE + " ?/ ?" + SIDE + "(?= ?=|\\)?\\.?$|\\)?\\.? [A-Z])");
  private static final Pattern TERMS = Pattern.compile(CUM_PRICE + "|(" + Figures.NUMBER + ")");
  private static final Pattern PRICE =
      Pattern.compile(AMOUNT + "(" + Figures.NUMBER + ")(?= ?(?:EUR|\u20AC)?\\.?$)");

  private final Optional<BigDecimal> cumPrice;

  /** The tolerance that the rounding of the printed figures calls for. */
  private BigDecimal slack = BigDecimal.ZERO;

  private RatioFormula(Sections sections) {
    cumPrice =
        sections
            .value(EuronextLabel.CUM_PRICE)
            .flatMap(value -> value.opening(PRICE))
            .map(price -> price.number(1));
  }

  static void check(Ratio ratio, Sections sections, NoticeBuilder builder) {
    for (Section section : sections.all(EuronextLabel.RATIO)) {
      section
          .value()
          .find(FRACTION)
          .ifPresent(fraction -> new RatioFormula(sections).check(ratio, fraction, builder));
    }
  }

  private void check(Ratio ratio, TextMatch fraction, NoticeBuilder builder) {
    Optional<BigDecimal> above = difference(fraction.part(1));
    Optional<BigDecimal> below = difference(fraction.part(2)).filter(value -> value.signum() > 0);
    if (above.isPresent() && below.isPresent()) {
      BigDecimal result = Figures.quotient(above.get(), below.get());
      BigDecimal gap = Figures.quotient(slack, below.get()).add(ratio.value().ulp());
      if (!Figures.within(gap, result, ratio.value())) {
        ratio.contradicts(
            "its formula gives " + result.setScale(8, RoundingMode.HALF_UP).toPlainString(),
            fraction.words(),
            builder);
      }
    }
  }

  private Optional<BigDecimal> difference(TextSpan side) {
    BigDecimal result = null;
    for (TextMatch term : side.findAll(TERMS)) {
      if (!term.has(1) && cumPrice.isEmpty()) {
        return Optional.empty();
      }
      BigDecimal value = term.has(1) ? term.number(1) : cumPrice.orElseThrow();
      slack = value.scale() > 2 ? slack.add(value.ulp()) : slack;
      result = result == null ? value : result.subtract(value);
    }
    return Optional.ofNullable(result);
  }
}
