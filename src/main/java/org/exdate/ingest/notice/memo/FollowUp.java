package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.DeliverableParser.Item;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * A memo that fixes what an earlier one left open, most often the cash in lieu of a fraction. It
 * quotes the old deliverable before the new, and holds from its own date.
 */
record FollowUp(MemoHeader header, EventNarrative prose) {
  private static final String NUMBER = Figures.NUMBER;
  private static final int MAX_DAYS_APART = 10;

  private static final Pattern EARLIER_MEMO = Pattern.compile("(?i)memos? ?#? ?\\d{4,6}");
  private static final String AMOUNT = Figures.DOLLAR + "(" + NUMBER + ")";
  private static final String LESS =
      ",? (?:less|minus|-) [A-Za-z ]{0,30}?" + AMOUNT + "[A-Za-z ]{0,40}";

  /** The groups: the fraction, the price, a fee before the result, the result, a fee after it. */
  // "0.25 x $8.00 = $2.00", "(0.25 x $8.00) - $0.05 fee = $1.95", "0.25 x ($8.00 - $0.04) = $1.99"
  private static final Pattern WORKING =
      Pattern.compile(
          "("
              + NUMBER
              + ") ?[xX] ?\\(?"
              + AMOUNT
              + "\\)?(?:"
              + LESS
              + "\\)?)? ?= ?"
              + AMOUNT
              + "(?:"
              + LESS
              + "=)?");

  // "a fee of $0.05", "a $0.05 cancellation fee"
  private static final Pattern FEE =
      Pattern.compile(
          "(?i:fees?|tax(?:es)?|charges?)[A-Za-z ]{0,30}?:? "
              + AMOUNT
              + "|"
              + AMOUNT
              + "[A-Za-z ]{0,40}? (?i:fees?|tax(?:es)?|charges?)\\b");
  private static final Pattern FEE_OFF_PRICE = Pattern.compile("[xX] ?\\(");
  private static final Pattern PER_CONTRACT =
      Pattern.compile("\\d per (" + Symbols.ROOT + ") (?i:contract)");
  private static final Pattern QUOTED =
      Pattern.compile("(?i)deliverable (?:became|was|is):? (?=1\\) )");
  private static final Pattern THROUGH = Pattern.compile("through " + Dates.DATE);

  static Optional<FollowUp> of(MemoHeader header, List<Section> sections, EventNarrative prose) {
    boolean undated =
        header.date() == null
            && sections.stream().allMatch(section -> section.field(MemoLabel.DATE).isEmpty());
    boolean adjusted = header.symbols().stream().anyMatch(field -> field.isNamed("adjusted"));
    boolean renames =
        sections.stream()
            .flatMap(section -> section.symbols().stream())
            .anyMatch(MemoField::hasMoves);
    return (header.event() == EventKind.CASH_IN_LIEU && (undated || !renames))
            || (undated
                && adjusted
                && !renames
                && !header.topic().isEmpty()
                && prose.has(EARLIER_MEMO))
        ? Optional.of(new FollowUp(header, prose))
        : Optional.empty();
  }

  Optional<EffectiveDate> effective(NoticeBuilder builder) {
    LocalDate issued = header.issued();
    TextSpan words = header.issuedWords();
    if (issued == null) {
      return Optional.empty();
    }
    for (TextMatch period : prose.findAll(THROUGH).stream().limit(1).toList()) {
      Dates.american(period.words())
          .filter(
              end ->
                  end.isAfter(issued.plusDays(1)) || end.isBefore(issued.minusDays(MAX_DAYS_APART)))
          .ifPresent(
              end ->
                  builder.conflict(
                      "the memo is of " + issued,
                      words,
                      "it settles exercises through " + end,
                      period.words()));
    }
    return Optional.of(EffectiveDate.on(issued, words, builder));
  }

  void check(List<ParsedClassTerms> classTerms, NoticeBuilder builder) {
    builder.followUp();
    List<TextMatch> workings = prose.findAll(WORKING);
    for (TextMatch working : workings) {
      BigDecimal product = product(working);
      if (!Figures.within(Figures.CENT, product, working.number(4))) {
        builder.conflict(
            "the cash in lieu is $" + working.text(4),
            working.part(4),
            working.text(1)
                + " x "
                + working.text(2)
                + (working.has(3) ? " less the fee" : "")
                + " is "
                + Decimals.text(product),
            working.words());
      }
    }
    List<String> roots = classTerms.stream().map(parsed -> parsed.terms().root()).toList();
    for (TextMatch contract : prose.findAll(PER_CONTRACT)) {
      if (!roots.isEmpty() && !roots.contains(contract.text(1))) {
        builder.conflict(
            "the cash is for " + contract.text(1),
            contract.words(),
            "the terms are for " + String.join(", ", roots),
            classTerms.get(0).symbolWords());
      }
    }
    boolean oneDeliverable =
        classTerms.stream().map(ParsedClassTerms::items).distinct().count() == 1;
    if (oneDeliverable && !workings.isEmpty() && !classTerms.get(0).items().isEmpty()) {
      compare(classTerms.get(0), workings, builder);
    }
  }

  /** The shares stay unless they were provisional, and the cash grows by what was worked out. */
  private void compare(ParsedClassTerms parsed, List<TextMatch> workings, NoticeBuilder builder) {
    List<Item> old =
        prose.findAll(QUOTED).stream()
            .findFirst()
            .map(
                quoted ->
                    DeliverableParser.read(
                        quoted.rest(),
                        name -> Optional.empty(),
                        parsed.currency(),
                        new NoticeBuilder()))
            .orElse(List.of());
    BigDecimal worked =
        workings.stream()
            .map(
                working ->
                    working.has(5)
                        ? working.number(4).subtract(working.number(5))
                        : working.number(4))
            .distinct()
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal due = worked;
    boolean whole = !old.isEmpty();
    for (Item item : old) {
      var part = item.component();
      whole &= !part.provisional() || part.form() == Form.CASH_IN_LIEU;
      if (part.form() == Form.CASH) {
        due = due.add(part.amount());
      } else if (part.form() == Form.SHARES
          && !part.provisional()
          && parsed.tickers().contains(part.symbol())
          && parsed.total(part.symbol()).toBigInteger().compareTo(part.amount().toBigInteger())
              != 0) {
        builder.conflict(
            "the deliverable had " + part,
            item.words(),
            "now has " + Decimals.text(parsed.total(part.symbol())),
            parsed.words(part.symbol()));
      }
    }
    BigDecimal cash = parsed.total(parsed.currency());
    BigDecimal shortfall = due.subtract(cash);
    if ((whole ? !Cash.isCent(due, cash) : cash.compareTo(worked) < 0)
        && fees(parsed, workings.get(0)).noneMatch(fee -> Cash.isCent(fee, shortfall))) {
      builder.conflict(
          "the cash comes to $" + Decimals.text(due),
          workings.get(0).words(),
          "the deliverable has $" + Decimals.text(cash),
          parsed.words(parsed.currency()));
    }
  }

  private static BigDecimal product(TextMatch working) {
    BigDecimal fee = working.has(3) ? working.number(3) : BigDecimal.ZERO;
    return working.words().has(FEE_OFF_PRICE)
        ? working.number(1).multiply(working.number(2).subtract(fee))
        : working.number(1).multiply(working.number(2)).subtract(fee);
  }

  /**
   * What a fee that the working leaves out may come to: it is charged on the contract, the
   * fraction, the new shares or the old 100.
   */
  private Stream<BigDecimal> fees(ParsedClassTerms parsed, TextMatch working) {
    if (working.has(3) || working.has(5)) {
      return Stream.empty();
    }
    var units = new ArrayList<>(List.of(BigDecimal.ONE, working.number(1), Figures.HUNDRED));
    parsed.tickers().forEach(ticker -> units.add(parsed.total(ticker)));
    return Stream.concat(
            prose.findAll(FEE).stream(), parsed.words(parsed.currency()).findAll(FEE).stream())
        .map(fee -> fee.number(fee.has(1) ? 1 : 2))
        .flatMap(fee -> units.stream().map(fee::multiply));
  }
}
