package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.PriceFormula.Term;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** A price formula as a memo prints it, with the roots on its left side. */
record Formula(List<String> roots, PriceFormula formula, TextSpan words) {
  private static final int MAX_TERMS = 30;
  private static final int MAX_FORMULAS = 200;
  private static final String NUMBER = Figures.NUMBER;
  private static final String NAME =
      "(?:" + Securities.TICKER + "(?![a-z])|[A-Z][A-Za-z]{1,15}(?:Co|Inc)\\b)";

  private static final Pattern LEFT = Pattern.compile("(" + Symbols.ROOTS + ") ?= ?");
  // "0.5 (XYZ)", "(0.5 x XYZ)", "XYZ", "8.50"
  private static final Pattern BRACKETED =
      Pattern.compile("(?:(" + NUMBER + ") ?x? ?)?\\( ?\"?([A-Za-z][\\w ./-]{0,30}?)\"? ?\\)");
  private static final Pattern BARE =
      Pattern.compile("\\(?(?:(" + NUMBER + ") ?x? ?)?(" + NAME + ")(?!\\w| ?=)\\)?");
  private static final Pattern CONSTANT = Pattern.compile("\\$?(" + NUMBER + ")");
  private static final Pattern PLUS = Pattern.compile("\\+");
  // "ABC1 = 0.12 (105.00) + 0.50 = 13.10" works an example.
  private static final Pattern WORKED =
      Pattern.compile("[-+x\\d.,$() ]{1,120}=|[\\d.$+ ]{0,40}\\( ?\\$?\\d");
  private static final Pattern MORE_ARITHMETIC = Pattern.compile("(?:[-/]|x ) ?[\\d($.]");
  private static final Pattern PROMISE =
      Pattern.compile("(?i)underlying price for [^:]{1,200}as follows:");

  /**
   * @param delivered the symbols in the memo's deliverables, which tell "+ 8.50 OCC will" from "+
   *     0.5 XYZ"
   */
  static List<Formula> allIn(TextSpan body, Set<String> delivered, NoticeBuilder builder) {
    var formulas = new ArrayList<Formula>();
    List<TextMatch> lefts = body.findAll(LEFT);
    if (lefts.size() > MAX_FORMULAS) {
      builder.doubt("it has over 200 formulas, which is too many for one memo", body);
      return formulas;
    }
    for (TextMatch left : lefts) {
      if (left.rest().opening(WORKED).isEmpty()) {
        read(left, delivered, builder).ifPresent(formulas::add);
      }
    }
    for (TextMatch promise : body.findAll(PROMISE)) {
      if (!promise.rest().first(400).has(LEFT)) {
        builder.unread("the price formula is missing", promise.words());
      }
    }
    return formulas;
  }

  private static Optional<Formula> read(
      TextMatch left, Set<String> delivered, NoticeBuilder builder) {
    var terms = new ArrayList<Term>();
    BigDecimal constant = BigDecimal.ZERO;
    TextSpan rest = left.rest();
    for (int i = 0; i < MAX_TERMS; i++) {
      TextSpan here = rest;
      Optional<TextMatch> term =
          here.opening(BRACKETED)
              .or(
                  () ->
                      here.opening(BARE)
                          .filter(bare -> !bare.has(1) || delivered.contains(bare.text(2))));
      TextMatch part = term.or(() -> here.opening(CONSTANT)).orElse(null);
      if (part == null || part.rest().opening(MORE_ARITHMETIC).isPresent()) {
        break;
      }
      if (term.isPresent()) {
        terms.add(new Term(part.has(1) ? part.number(1) : BigDecimal.ONE, part.text(2)));
      } else {
        constant = constant.add(part.number(1));
      }
      Optional<TextMatch> plus = part.rest().opening(PLUS);
      if (plus.isEmpty()) {
        return Optional.of(
            new Formula(
                Symbols.roots(left.part(1)),
                new PriceFormula(terms, constant),
                left.words().through(part.words())));
      }
      rest = plus.get().rest();
    }
    builder.unread("the price formula is not understood", left.words().through(rest.first(40)));
    return Optional.empty();
  }
}
