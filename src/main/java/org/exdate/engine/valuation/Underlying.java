package org.exdate.engine.valuation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * The underlying of one root's contracts, at the day's prices.
 *
 * @param price by the notice's formula, or the share's own; null where it must be derived from the
 *     deliverable
 * @param deliverableValue of one contract; null where {@code price} is used instead, or a share's
 *     price is missing
 * @param remark the remarks as one text
 */
record Underlying(
    RootTerms terms,
    @Nullable BigDecimal price,
    @Nullable BigDecimal deliverableValue,
    List<String> remarks,
    String remark,
    List<String> notices) {

  static Underlying of(
      String root, Series.Kind kind, RootTerms terms, ClosingPrices closingPrices) {
    var remarks = new LinkedHashSet<String>();
    PriceFormula formula = terms.formula();
    Deliverable deliverable = terms.deliverable();
    BigDecimal price = null;
    BigDecimal value = null;
    if (formula != null) {
      price = evaluate(formula, closingPrices, remarks);
    } else if (deliverable != null) {
      value = worth(deliverable, closingPrices, remarks);
    } else if (terms.outdated()) {
      remarks.add("A later notice changed a share in the deliverable, and none restates it.");
    } else if (kind == Series.Kind.OPTION) {
      price = closingPrices.of(terms.areOf(Market.OCC) ? withoutFlexDigit(root) : root, remarks);
    }
    if (deliverable != null
        && deliverable.components().stream().anyMatch(Deliverable.Component::provisional)) {
      remarks.add("The deliverable is provisional.");
    }
    return new Underlying(
        terms, price, value, List.copyOf(remarks), String.join(" ", remarks), terms.notices());
  }

  /** The price per unit. It is rounded only beyond 16 significant digits. */
  @Nullable BigDecimal priceAt(@Nullable BigDecimal multiplier) {
    if (deliverableValue == null || multiplier == null) {
      return Decimals.canonicalOrNull(price);
    }
    return Decimals.canonical(deliverableValue.divide(multiplier, MathContext.DECIMAL64));
  }

  @Nullable BigDecimal contractValue(BigDecimal multiplier) {
    return price == null ? deliverableValue : price.multiply(multiplier);
  }

  private static String withoutFlexDigit(String root) {
    return root.length() > 1 && Character.isDigit(root.charAt(0)) ? root.substring(1) : root;
  }

  private static @Nullable BigDecimal evaluate(
      PriceFormula formula, ClosingPrices closingPrices, Set<String> remarks) {
    BigDecimal sum = formula.constant();
    for (PriceFormula.Term term : formula.terms()) {
      BigDecimal close = closingPrices.of(term.symbol(), remarks);
      sum = sum == null || close == null ? null : sum.add(term.coefficient().multiply(close));
    }
    return sum;
  }

  private static @Nullable BigDecimal worth(
      Deliverable deliverable, ClosingPrices closingPrices, Set<String> remarks) {
    var shares = new ArrayList<PriceFormula.Term>();
    var currencies = new HashSet<String>();
    BigDecimal cash = BigDecimal.ZERO;
    for (Deliverable.Component part : deliverable.components()) {
      if (part.form() == Deliverable.Form.CASH) {
        cash = cash.add(part.amount());
        currencies.add(part.symbol());
      } else {
        shares.add(new PriceFormula.Term(part.amount(), part.symbol()));
      }
    }
    if (currencies.size() > 1) {
      remarks.add("The deliverable holds cash in several currencies.");
      return null;
    }
    return evaluate(new PriceFormula(shares, cash), closingPrices, remarks);
  }
}
