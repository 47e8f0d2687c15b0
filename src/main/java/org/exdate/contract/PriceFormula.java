package org.exdate.contract;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;

/** An adjusted root's price as a notice prints it: {@code ABC + 0.93 XYZ + 8.5}. */
public record PriceFormula(List<Term> terms, BigDecimal constant) {
  public PriceFormula {
    terms = List.copyOf(terms);
    constant = Decimals.canonical(constant);
  }

  public record Term(BigDecimal coefficient, String symbol) {
    public Term {
      coefficient = Decimals.canonical(coefficient);
    }

    @Override
    public String toString() {
      return coefficient.compareTo(BigDecimal.ONE) == 0
          ? symbol
          : Decimals.text(coefficient) + " " + symbol;
    }
  }

  @Override
  public String toString() {
    var text = new StringJoiner(" + ");
    terms.forEach(term -> text.add(term.toString()));
    if (constant.signum() != 0 || terms.isEmpty()) {
      text.add(Decimals.text(constant));
    }
    return text.toString();
  }
}
