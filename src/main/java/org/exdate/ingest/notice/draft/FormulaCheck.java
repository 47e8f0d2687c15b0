package org.exdate.ingest.notice.draft;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.ingest.notice.text.Figures;
import org.jspecify.annotations.Nullable;

/** A price formula is the deliverable over the multiplier, so each must give the other. */
public final class FormulaCheck {
  /** The two sides of a disagreement about one ticker or currency, as clauses. */
  public record Mismatch(String symbol, String delivered, String priced) {}

  private FormulaCheck() {}

  public static List<Mismatch> mismatches(
      Deliverable deliverable, PriceFormula formula, @Nullable BigDecimal stated) {
    BigDecimal multiplier = requireNonNullElse(stated, Figures.HUNDRED);
    var rates = new LinkedHashMap<String, BigDecimal>();
    String currency = "USD";
    boolean cashIsOpen = false;
    for (Component part : deliverable.components()) {
      rates.put(part.symbol(), BigDecimal.ZERO);
      if (part.form() == Form.CASH) {
        currency = part.symbol();
        cashIsOpen = part.provisional();
      }
    }
    formula
        .terms()
        .forEach(term -> rates.merge(term.symbol(), term.coefficient(), BigDecimal::add));
    rates.put(currency, formula.constant());
    if (cashIsOpen) {
      rates.remove(currency);
    }
    var mismatches = new ArrayList<Mismatch>();
    for (var rate : rates.entrySet()) {
      String symbol = rate.getKey();
      BigDecimal delivered = deliverable.total(symbol);
      BigDecimal priced = rate.getValue().multiply(multiplier);
      boolean agrees =
          symbol.equals(currency)
              ? Figures.agree(
                  rate.getValue()
                      .setScale(Math.max(2, rate.getValue().scale()), RoundingMode.UNNECESSARY),
                  toTheCent(Figures.quotient(delivered, multiplier)))
              : Figures.agree(Decimals.canonical(priced), delivered)
                  || isRounded(rate.getValue(), delivered, multiplier);
      if (!agrees) {
        mismatches.add(
            new Mismatch(
                symbol,
                "the deliverable "
                    + deliverable
                    + " holds "
                    + Decimals.text(delivered)
                    + " "
                    + symbol,
                "the price formula gives "
                    + Decimals.text(rate.getValue())
                    + " x "
                    + Decimals.text(multiplier)
                    + " = "
                    + Decimals.text(priced)));
      }
    }
    return mismatches;
  }

  /** Over a multiplier such as 150, a coefficient has to be rounded. */
  private static boolean isRounded(BigDecimal rate, BigDecimal delivered, BigDecimal multiplier) {
    return rate.scale() >= 4
        && !Figures.same(multiplier, Figures.HUNDRED)
        && Figures.agree(rate, Figures.quotient(delivered, multiplier));
  }

  /** Cash is exact to the cent, so 0.12 from $12.00 is no rounding of 0.124. */
  private static BigDecimal toTheCent(BigDecimal perShare) {
    return perShare.setScale(Math.max(4, perShare.scale()), RoundingMode.UNNECESSARY);
  }
}
