package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** An adjusted root's price as a notice prints it: {@code ABC + 0.93 XYZ + 8.5}. */
public record PriceFormula(List<Term> terms, BigDecimal constant) {
  public PriceFormula {
    terms = List.copyOf(terms);
    constant = Decimals.canonical(constant);
  }

  /** Reads what {@link #toString} writes. */
  public static PriceFormula parse(String text) {
    var form = Pattern.compile("(\\d{0,15}\\.?\\d{1,20})? ?([A-Za-z][\\w ./-]{0,30})?");
    var terms = new ArrayList<Term>();
    BigDecimal constant = BigDecimal.ZERO;
    for (String part : text.split("\\+", -1)) {
      var parts = form.matcher(part.strip());
      if (part.isBlank() || !parts.matches()) {
        throw new IllegalArgumentException("\"" + text + "\" is not like ABC + 0.5 XYZ + 8.5");
      }
      BigDecimal figure = parts.group(1) == null ? BigDecimal.ONE : new BigDecimal(parts.group(1));
      if (parts.group(2) == null) {
        constant = constant.add(figure);
      } else {
        terms.add(new Term(figure, parts.group(2)));
      }
    }
    return new PriceFormula(terms, constant);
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
