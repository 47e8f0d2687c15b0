package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.math.MathContext;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/** What a notice does to the size of a class's contracts: the multiplier, or lot size. */
public sealed interface SizeChange {
  SizeChange NONE = new Keep();

  /** The new size before any rounding; null where it depends on an old size that is unknown. */
  @Nullable BigDecimal applyTo(@Nullable BigDecimal old);

  /** Whether the new size is worked out from the old one, and so has to be rounded. */
  boolean scales();

  /** Reads what {@code toString} writes. */
  static SizeChange parse(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    return switch (text.charAt(0)) {
      case '/' -> new Divide(new BigDecimal(text.substring(2)));
      case 'x' -> new Multiply(new BigDecimal(text.substring(2)));
      default -> new To(new BigDecimal(text));
    };
  }

  record Keep() implements SizeChange {
    @Override
    public @Nullable BigDecimal applyTo(@Nullable BigDecimal old) {
      return old;
    }

    @Override
    public boolean scales() {
      return false;
    }

    @Override
    public String toString() {
      return "";
    }
  }

  /** Every contract of the class gets this size, whatever it had. */
  record To(BigDecimal size) implements SizeChange {
    public To {
      size = Decimals.positive("a multiplier", size);
    }

    @Override
    public BigDecimal applyTo(@Nullable BigDecimal old) {
      return size;
    }

    @Override
    public boolean scales() {
      return false;
    }

    @Override
    public String toString() {
      return Decimals.text(size);
    }
  }

  record Divide(BigDecimal ratio) implements SizeChange {
    public Divide {
      ratio = Decimals.positive("a lot ratio", ratio);
    }

    @Override
    public @Nullable BigDecimal applyTo(@Nullable BigDecimal old) {
      return old == null ? null : old.divide(ratio, MathContext.DECIMAL128);
    }

    @Override
    public boolean scales() {
      return true;
    }

    @Override
    public String toString() {
      return "/ " + Decimals.text(ratio);
    }
  }

  record Multiply(BigDecimal factor) implements SizeChange {
    public Multiply {
      factor = Decimals.positive("a lot factor", factor);
    }

    @Override
    public @Nullable BigDecimal applyTo(@Nullable BigDecimal old) {
      return old == null ? null : old.multiply(factor);
    }

    @Override
    public boolean scales() {
      return true;
    }

    @Override
    public String toString() {
      return "x " + Decimals.text(factor);
    }
  }
}
