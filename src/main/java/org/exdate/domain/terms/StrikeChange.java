package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.exdate.domain.contract.Decimals;

/** What a notice does to the strikes of one class. Computed strikes round half up to the cent. */
public sealed interface StrikeChange {
  StrikeChange NONE = new Keep();

  BigDecimal applyTo(BigDecimal old);

  /** Reads what {@code toString} writes. */
  static StrikeChange parse(String text) {
    if (text.isBlank()) {
      return NONE;
    }
    if (!text.matches("[/x-] ?\\d{0,15}\\.?\\d{1,20}")) {
      throw new IllegalArgumentException("\"" + text + "\" is not like / 3, x 0.5 or - 0.18");
    }
    var figure = new BigDecimal(text.substring(1).strip());
    return switch (text.charAt(0)) {
      case '/' -> new Divide(figure);
      case 'x' -> new Multiply(figure);
      default -> new Reduce(figure);
    };
  }

  record Keep() implements StrikeChange {
    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return old;
    }

    @Override
    public String toString() {
      return "";
    }
  }

  record Divide(BigDecimal divisor) implements StrikeChange {
    public Divide {
      divisor = positive(divisor);
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return Decimals.canonical(old.divide(divisor, 2, RoundingMode.HALF_UP));
    }

    @Override
    public String toString() {
      return "/ " + Decimals.text(divisor);
    }
  }

  record Multiply(BigDecimal ratio) implements StrikeChange {
    public Multiply {
      ratio = positive(ratio);
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return Decimals.toCent(old.multiply(ratio));
    }

    @Override
    public String toString() {
      return "x " + Decimals.text(ratio);
    }
  }

  record Reduce(BigDecimal amount) implements StrikeChange {
    public Reduce {
      amount = positive(amount);
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return Decimals.toCent(old.subtract(amount));
    }

    @Override
    public String toString() {
      return "- " + Decimals.text(amount);
    }
  }

  private static BigDecimal positive(BigDecimal value) {
    if (value.signum() <= 0) {
      throw new IllegalArgumentException(
          "a strike change must be above zero, not " + Decimals.text(value));
    }
    return Decimals.canonical(value);
  }
}
