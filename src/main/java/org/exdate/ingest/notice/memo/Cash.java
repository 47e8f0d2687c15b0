package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * The cash in a deliverable, net of any fee, and checked against the working that the memo shows.
 */
record Cash(BigDecimal amount, boolean provisional, TextSpan words) {
  private static final String NUMBER = Figures.NUMBER;
  private static final String ASIDE = "\\((?:[^()]|\\([^()]{1,80}\\)){1,200}\\)";

  // "$1,310.00 Cash ($13.10 x 100), less a fee of $5.00"
  private static final Pattern ITEM =
      Pattern.compile(
          "((?i:approximately|about) )?(?:(?i:cash(?: of| in the amount of|:)?) "
              + Figures.DOLLAR
              + "("
              + NUMBER
              + ")|"
              + Figures.DOLLAR
              + "("
              + NUMBER
              + ")(?: USD| CAD)?(?: (?i:(?:net |in |gross ){0,2}cash)|(?= \\((?:\\(?"
              + Figures.DOLLAR
              + "|\\d{1,4} [xX] ))))"
              + "(?: ?("
              + ASIDE
              + "))?(,? \\(?(?i:less|minus|net of) (?:[^.;$]|\\$"
              + NUMBER
              + "){1,120}?(?i:fees?|tax(?:es)?|withholdings?|charges?|costs?)\\b"
              + "(?: of (?:up to )?\\$"
              + NUMBER
              + ")?(?: per [A-Za-z]{1,10})?(?:,? (?:and|or) (?:[a-z]{1,12} ){0,2}?(?:fees?|tax(?:es)?|withholdings?))?(?:,? if any)?\\)?(?: "
              + ASIDE
              + ")?)?");
  // "100 x $0.98", "100 x the net dividend (approximately $0.98), less fees, if any"
  private static final Pattern PRODUCT =
      Pattern.compile(
          "("
              + NUMBER
              + ") [xX] ([A-Za-z ,(]{1,100}(?i:approximately|estimated at) )?\\$("
              + NUMBER
              + ")"
              + "(?: per [A-Za-z]{1,10})?\\)?(?: (?i:cash))?(,? less [a-z ]{0,40}(?:fees?|tax(?:es)?|withholdings?)(?! of)\\b)?");
  private static final Pattern DOLLARS = Pattern.compile("\\$ ?(" + NUMBER + ")");
  private static final Pattern FIGURE = Pattern.compile(NUMBER);
  private static final Pattern TIMES =
      Pattern.compile("[xX] ?\\$?(" + NUMBER + ")|(" + NUMBER + ") ?[xX] ?\\(?" + Figures.DOLLAR);
  private static final Pattern DEDUCTION = Pattern.compile("(?i)\\bless\\b|minus|net of| - ?\\$");
  private static final Pattern CURRENCY =
      Pattern.compile(
          "\\b(?:(USD\\b|US ?\\$|U\\.?S\\.? (?i:dollars|funds))|(CAD\\b|(?:CAN|CDN|CA|C) ?\\$|(?i:canadian) )"
              + "|(?:AU|HK|NZ|SG)D\\b|(?i:australian|hong kong|new zealand|singapore) )");
  private static final Pattern PAID_IN = Pattern.compile("[,( ]{0,2}(?:(?:payable |paid )?in )?");
  private static final Pattern PER_SHARE = Pattern.compile("(?i)per (?:share|AD[RS]|unit)");
  private static final Pattern OPEN = Pattern.compile("(?i)up to|if any|approximately");

  static Optional<Cash> read(TextSpan span, String currency, NoticeBuilder builder) {
    Optional<Cash> cash =
        span.opening(ITEM)
            .map(item -> of(item, builder))
            .or(() -> span.opening(PRODUCT).map(Cash::product));
    cash.ifPresent(read -> checkCurrency(read.words(), span, currency, builder));
    return cash;
  }

  /** An amount, and the words right after it, may name no currency but the market's own. */
  static void checkCurrency(
      TextSpan amount, TextSpan within, String currency, NoticeBuilder builder) {
    boolean american = currency.equals("USD");
    Optional<TextMatch> after =
        within.after(amount).opening(PAID_IN).flatMap(lead -> lead.rest().opening(CURRENCY));
    if (Stream.concat(amount.findAll(CURRENCY).stream(), after.stream())
        .anyMatch(named -> !named.has(american ? 1 : 2))) {
      builder.unread(
          "the cash is not in " + (american ? "US" : "Canadian") + " dollars", within.from(amount));
    }
  }

  /** Words around the amount show that it is an estimate. */
  private static Cash product(TextMatch item) {
    return new Cash(
        item.number(1).multiply(item.number(3)), item.has(2) || item.has(4), item.words());
  }

  private static Cash of(TextMatch item, NoticeBuilder builder) {
    BigDecimal printed = item.number(item.has(2) ? 2 : 3);
    TextSpan fee = item.has(5) ? item.part(5) : null;
    if (item.has(4) && item.part(4).has(DOLLARS)) {
      TextSpan working = item.part(4);
      TextSpan gross = working.until(DEDUCTION);
      if (gross.length() < working.length()
          && totals(gross).stream().anyMatch(total -> isCent(total, printed))) {
        fee = working.after(gross);
      } else if (totals(working).stream().noneMatch(total -> isCent(total, printed))) {
        builder.conflict(
            "the cash is " + printed.toPlainString(),
            item.words(),
            "its working is " + working,
            working);
      }
    } else if (item.has(4) && item.part(4).has(DEDUCTION)) {
      fee = item.part(4);
    }
    if (fee == null) {
      return new Cash(printed, item.has(1), item.words());
    }
    Optional<TextMatch> figure = fee.find(DOLLARS);
    if (figure.isEmpty() || fee.has(OPEN)) {
      return new Cash(printed, true, item.words());
    }
    BigDecimal charge = figure.get().number(1);
    if (figure.get().rest().until(DOLLARS).has(PER_SHARE)
        || figure.get().rest().opening(TIMES).isPresent()) {
      charge = charge.multiply(item.words().find(TIMES).map(Cash::factor).orElse(Figures.HUNDRED));
    } else if (charge.compareTo(BigDecimal.ONE) < 0 && !fee.text().contains("per contract")) {
      builder.unread("the fee may be for a share or for a contract", fee);
    }
    return new Cash(printed.subtract(charge), item.has(1), item.words());
  }

  /**
   * The totals that the printed calculation may come to. Its brackets are unreliable and its
   * wording varies, so each amount counts once or times the number of shares, and is added or,
   * after "less", subtracted.
   */
  private static List<BigDecimal> totals(TextSpan working) {
    List<BigDecimal> factors =
        Stream.concat(Stream.of(BigDecimal.ONE), working.findAll(TIMES).stream().map(Cash::factor))
            .distinct()
            .limit(3)
            .toList();
    TextSpan gross = working.until(DEDUCTION);
    boolean product = working.findAll(FIGURE).size() == 2 && factors.size() == 2;
    List<BigDecimal> totals = List.of(BigDecimal.ZERO);
    for (TextMatch amount : working.findAll(DOLLARS).stream().limit(5).toList()) {
      boolean deducted =
          !working.after(gross).isEmpty() && !amount.words().startsBefore(working.after(gross));
      BigDecimal signed = deducted ? amount.number(1).negate() : amount.number(1);
      totals =
          totals.stream()
              .flatMap(
                  total ->
                      factors.stream()
                          .skip(product ? 1 : 0)
                          .map(factor -> total.add(signed.multiply(factor))))
              .toList();
    }
    return totals;
  }

  private static BigDecimal factor(TextMatch times) {
    return times.number(times.has(1) ? 1 : 2);
  }

  static boolean isCent(BigDecimal computed, BigDecimal printed) {
    return computed.subtract(printed).abs().compareTo(Figures.CENT) < 0;
  }
}
