package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;

/**
 * Checks that the cash which the prose promises a share shows in the strikes or the deliverable.
 */
record CashPaymentCheck(
    EventKind event,
    EventNarrative prose,
    List<ParsedClassTerms> classTerms,
    NoticeBuilder builder) {
  private static final Pattern NET =
      Pattern.compile("(?i)\\bless\\b|\\bfees?\\b|withh[eo]ld|\\btax");
  private static final Pattern CONSIDERATION =
      Pattern.compile(
          "(?i)right to receive (?:(?!contingent|CVR| or )[^$]){0,120}\\$[\\d.,]{1,12} (?:net |in ){0,2}cash");
  private static final int MAX_AMOUNTS = 8;

  void check() {
    TextMatch payment = prose.payment().orElse(null);
    if (payment == null || prose.has(ValueConservationCheck.ELECTION)) {
      return;
    }
    List<BigDecimal> sums = sums(prose.dollars());
    for (ParsedClassTerms parsed : classTerms) {
      if (!parsed.isStandard()) {
        continue;
      }
      String paid = "a share is paid $" + payment.text(1);
      if (parsed.change().value() instanceof StrikeChange.Reduce reduce
          && !(isAmong(sums, Figures.asPrinted(reduce.amount(), parsed.change().words()))
              && isAmong(sums, allReductions(parsed)))) {
        builder.conflict(
            paid,
            payment.words(),
            "the reduction is " + Decimals.text(reduce.amount()),
            parsed.change().words());
      }
      BigDecimal cash = parsed.total(parsed.currency());
      boolean firm =
          parsed.items().stream()
              .filter(item -> item.component().form() == Form.CASH)
              .noneMatch(item -> item.component().provisional() || item.words().has(NET));
      if (cash.signum() > 0
          && firm
          && !prose.has(NET)
          && sums.stream()
              .noneMatch(
                  sum ->
                      Cash.isCent(sum.multiply(Figures.HUNDRED), cash)
                          || Figures.same(sum, cash))) {
        builder.conflict(
            paid,
            payment.words(),
            "a contract gets $" + Decimals.text(cash),
            parsed.words(parsed.currency()));
      }
      if (event != EventKind.SPLIT
          && !parsed.items().isEmpty()
          && parsed.isOption()
          && (event == EventKind.DISTRIBUTION ? parsed.isPlain() : prose.has(CONSIDERATION))
          && parsed.steps(classTerms).stream().noneMatch(CashPaymentCheck::passesCashOn)) {
        builder.conflict(paid, payment.words(), "the terms have no cash", parsed.words(""));
      }
    }
  }

  private static boolean isAmong(List<BigDecimal> sums, BigDecimal reduction) {
    return sums.stream().anyMatch(sum -> isNear(sum, reduction));
  }

  /**
   * Of a root's several steps, no two may take off the same payment. Equal ones may be repeated.
   */
  private BigDecimal allReductions(ParsedClassTerms parsed) {
    return parsed.steps(classTerms).stream()
        .map(
            step ->
                step.change().value() instanceof StrikeChange.Reduce reduce
                    ? reduce.amount()
                    : BigDecimal.ZERO)
        .distinct()
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static boolean passesCashOn(ParsedClassTerms parsed) {
    return parsed.change().value() instanceof StrikeChange.Reduce
        || parsed.total(parsed.currency()).signum() > 0;
  }

  private static boolean isNear(BigDecimal paid, BigDecimal reduction) {
    return Figures.agree(
        paid, reduction.setScale(Math.max(2, reduction.scale()), RoundingMode.HALF_UP));
  }

  /** The prose may give an amount in parts, or as a total less a regular dividend or a fee. */
  private static List<BigDecimal> sums(List<BigDecimal> amounts) {
    var sums = new ArrayList<>(List.of(BigDecimal.ZERO));
    for (BigDecimal amount : amounts.subList(0, Math.min(amounts.size(), MAX_AMOUNTS))) {
      for (BigDecimal sum : List.copyOf(sums)) {
        sums.add(sum.add(amount));
        sums.add(sum.subtract(amount));
      }
    }
    sums.addAll(amounts);
    return sums;
  }
}
