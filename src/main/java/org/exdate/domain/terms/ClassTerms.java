package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * What a notice does to one class on one day.
 *
 * @param effective null while the notice is only anticipated
 * @param printedStrikes old to new, where the notice prints a table; these win over {@code
 *     strikeChange}
 * @param multiplier the new multiplier or lot size, if the notice states it
 * @param lotRatio what a position's own lot size is divided by, where the notice states no new one
 * @param priceRatio what a future's settlement price, and the dividends of a dividend future, are
 *     multiplied by
 * @param priceReduction what a future's settlement price is reduced by
 * @param lastExpiry later expiries are brought forward to this day
 * @param onlySeries if not empty, the only series that move, each old one to its new one
 * @param cancelsOrders whether orders entered before the effective date are cancelled
 */
public record ClassTerms(
    @Nullable LocalDate effective,
    ClassKind kind,
    String root,
    String newRoot,
    BigDecimal positionFactor,
    StrikeChange strikeChange,
    Map<BigDecimal, BigDecimal> printedStrikes,
    @Nullable BigDecimal multiplier,
    @Nullable BigDecimal lotRatio,
    @Nullable BigDecimal priceRatio,
    @Nullable BigDecimal priceReduction,
    @Nullable Deliverable deliverable,
    @Nullable PriceFormula priceFormula,
    @Nullable LocalDate lastExpiry,
    Map<Series, Series> onlySeries,
    boolean cancelsOrders) {
  public ClassTerms {
    if (positionFactor.signum() <= 0) {
      throw new IllegalArgumentException("a position factor must be above zero");
    }
    positionFactor = Decimals.canonical(positionFactor);
    var strikes = new TreeMap<BigDecimal, BigDecimal>();
    printedStrikes.forEach(
        (old, printed) -> strikes.put(Decimals.canonical(old), Decimals.canonical(printed)));
    printedStrikes = Collections.unmodifiableMap(strikes);
    multiplier = Decimals.canonicalOrNull(multiplier);
    lotRatio = Decimals.canonicalOrNull(lotRatio);
    priceRatio = Decimals.canonicalOrNull(priceRatio);
    priceReduction = Decimals.canonicalOrNull(priceReduction);
    onlySeries = Collections.unmodifiableMap(new TreeMap<>(onlySeries));
  }

  /** Starts from terms that change nothing. */
  public static Builder builder(@Nullable LocalDate effective, ClassKind kind, String root) {
    return new Builder(effective, kind, root);
  }

  public boolean keepsRoot() {
    return root.equals(newRoot);
  }

  public boolean covers(Series series) {
    return series.root().equals(root)
        && kind.covers(series.kind())
        && (onlySeries.isEmpty() || onlySeries.containsKey(series));
  }

  public BigDecimal newStrike(BigDecimal old) {
    BigDecimal printed = printedStrikes.get(old);
    return printed != null ? printed : strikeChange.applyTo(old);
  }

  /** What a series that these terms cover becomes. */
  public Series applyTo(Series old) {
    Series listed = onlySeries.get(old);
    if (listed != null) {
      return listed;
    }
    LocalDate expiry = old.expiry();
    BigDecimal strike = old.strike();
    return new Series(
        newRoot,
        expiry != null && lastExpiry != null && expiry.isAfter(lastExpiry) ? lastExpiry : expiry,
        old.putCall(),
        strike == null ? null : newStrike(strike));
  }

  /** A new lot size rounds to a whole share. */
  public @Nullable BigDecimal newMultiplier(@Nullable BigDecimal old) {
    if (multiplier != null) {
      return multiplier;
    }
    return old == null || lotRatio == null ? old : old.divide(lotRatio, 0, RoundingMode.HALF_UP);
  }

  /** The last settlement price on the new terms: a future's reference price. */
  public @Nullable BigDecimal newPrice(@Nullable BigDecimal old) {
    if (old == null) {
      return null;
    }
    if (priceRatio != null) {
      // A ratio such as a third has no exact decimal, and must not leave 99.999... behind.
      return Decimals.canonical(old.multiply(priceRatio, MathContext.DECIMAL64));
    }
    if (priceReduction != null) {
      return kind == ClassKind.OPTION ? old : old.subtract(priceReduction);
    }
    if (strikeChange instanceof StrikeChange.Multiply multiply) {
      return old.multiply(multiply.ratio());
    }
    BigDecimal divisor =
        strikeChange instanceof StrikeChange.Divide divide ? divide.divisor() : positionFactor;
    return old.divide(divisor, MathContext.DECIMAL64);
  }

  public static final class Builder {
    private final @Nullable LocalDate effective;
    private final ClassKind kind;
    private final String root;
    private String newRoot;
    private BigDecimal positionFactor = BigDecimal.ONE;
    private StrikeChange strikeChange = StrikeChange.NONE;
    private Map<BigDecimal, BigDecimal> printedStrikes = Map.of();
    private @Nullable BigDecimal multiplier;
    private @Nullable BigDecimal lotRatio;
    private @Nullable BigDecimal priceRatio;
    private @Nullable BigDecimal priceReduction;
    private @Nullable Deliverable deliverable;
    private @Nullable PriceFormula priceFormula;
    private @Nullable LocalDate lastExpiry;
    private Map<Series, Series> onlySeries = Map.of();
    private boolean cancelsOrders;

    private Builder(@Nullable LocalDate effective, ClassKind kind, String root) {
      this.effective = effective;
      this.kind = kind;
      this.root = root;
      this.newRoot = root;
    }

    public Builder newRoot(String value) {
      newRoot = value;
      return this;
    }

    public Builder positionFactor(BigDecimal value) {
      positionFactor = value;
      return this;
    }

    public Builder strikeChange(StrikeChange value) {
      strikeChange = value;
      return this;
    }

    public Builder printedStrikes(Map<BigDecimal, BigDecimal> value) {
      printedStrikes = value;
      return this;
    }

    public Builder multiplier(@Nullable BigDecimal value) {
      multiplier = value;
      return this;
    }

    public Builder lotRatio(@Nullable BigDecimal value) {
      lotRatio = value;
      return this;
    }

    public Builder priceRatio(@Nullable BigDecimal value) {
      priceRatio = value;
      return this;
    }

    public Builder priceReduction(@Nullable BigDecimal value) {
      priceReduction = value;
      return this;
    }

    public Builder deliverable(@Nullable Deliverable value) {
      deliverable = value;
      return this;
    }

    public Builder priceFormula(@Nullable PriceFormula value) {
      priceFormula = value;
      return this;
    }

    public Builder lastExpiry(@Nullable LocalDate value) {
      lastExpiry = value;
      return this;
    }

    public Builder onlySeries(Map<Series, Series> value) {
      onlySeries = value;
      return this;
    }

    public Builder cancelsOrders(boolean value) {
      cancelsOrders = value;
      return this;
    }

    public ClassTerms build() {
      return new ClassTerms(
          effective,
          kind,
          root,
          newRoot,
          positionFactor,
          strikeChange,
          printedStrikes,
          multiplier,
          lotRatio,
          priceRatio,
          priceReduction,
          deliverable,
          priceFormula,
          lastExpiry,
          onlySeries,
          cancelsOrders);
    }
  }
}
