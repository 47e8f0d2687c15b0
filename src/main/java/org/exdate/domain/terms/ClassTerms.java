package org.exdate.domain.terms;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * What a notice does to one class on one day. {@link AdjustmentStep} applies it, with its market's
 * rounding. A printed figure wins over the change from which it follows.
 *
 * @param effective null while the notice is only anticipated
 * @param printedStrikes old to new, where the notice prints a table
 * @param printedPrices a future's settlement prices, old to new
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
    SizeChange sizeChange,
    List<PrintedSize> printedSizes,
    PriceChange priceChange,
    Map<BigDecimal, BigDecimal> printedPrices,
    @Nullable Deliverable deliverable,
    @Nullable PriceFormula priceFormula,
    List<Equalisation> equalisations,
    @Nullable LocalDate lastExpiry,
    Map<Series, Series> onlySeries,
    boolean cancelsOrders) {

  public ClassTerms {
    if (positionFactor.signum() <= 0) {
      throw new IllegalArgumentException("a position factor must be above zero");
    }
    positionFactor = Decimals.canonical(positionFactor);
    printedStrikes = canonical(printedStrikes);
    printedSizes = List.copyOf(printedSizes);
    printedPrices = canonical(printedPrices);
    equalisations = List.copyOf(equalisations);
    onlySeries = Collections.unmodifiableMap(new TreeMap<>(onlySeries));
  }

  private static Map<BigDecimal, BigDecimal> canonical(Map<BigDecimal, BigDecimal> oldToNew) {
    var sorted = new TreeMap<BigDecimal, BigDecimal>();
    oldToNew.forEach(
        (old, printed) -> sorted.put(Decimals.canonical(old), Decimals.canonical(printed)));
    return Collections.unmodifiableMap(sorted);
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
        && (onlySeries.isEmpty() || onlySeries.containsKey(series.plain()));
  }

  /** The new multiplier or lot size, if the notice states one for the whole class. */
  public @Nullable BigDecimal multiplier() {
    return sizeChange instanceof SizeChange.To to ? to.size() : null;
  }

  /** Whether a contract's new size depends on its old one. */
  public boolean scalesSizes() {
    return sizeChange.scales() || !printedSizes.isEmpty();
  }

  public boolean movesStrikes() {
    return kind == ClassKind.OPTION
        && (!strikeChange.equals(StrikeChange.NONE) || !printedStrikes.isEmpty());
  }

  /** The last settlement price on the new terms: a future's reference price. */
  public @Nullable BigDecimal newPrice(@Nullable BigDecimal old) {
    if (old == null) {
      return null;
    }
    if (priceChange instanceof PriceChange.Reduce reduce) {
      return kind == ClassKind.OPTION ? old : old.subtract(reduce.amount());
    }
    BigDecimal printed = printedPrices.get(old);
    return printed != null ? printed : rescaled(old);
  }

  /** An amount for one old share, such as a past dividend, as an amount for one new share. */
  public BigDecimal rescaled(BigDecimal old) {
    if (priceChange instanceof PriceChange.Multiply multiply) {
      // A ratio such as a third has no exact decimal, and must not leave 99.999... behind.
      return Decimals.canonical(old.multiply(multiply.ratio(), MathContext.DECIMAL64));
    }
    if (priceChange instanceof PriceChange.Reduce) {
      return old;
    }
    if (strikeChange instanceof StrikeChange.Multiply multiply) {
      return old.multiply(multiply.ratio());
    }
    if (strikeChange instanceof StrikeChange.Divide divide) {
      return old.divide(divide.divisor(), MathContext.DECIMAL64);
    }
    // Count x size x price stays as it was.
    BigDecimal growth =
        sizeChange.scales() ? requireNonNull(sizeChange.applyTo(positionFactor)) : positionFactor;
    return old.divide(growth, MathContext.DECIMAL64);
  }

  /** The same terms, for a notice that learns its date or a product code from elsewhere. */
  public ClassTerms completed(@Nullable LocalDate day, String code) {
    return new ClassTerms(
        day,
        kind,
        code,
        keepsRoot() ? code : newRoot,
        positionFactor,
        strikeChange,
        printedStrikes,
        sizeChange,
        printedSizes,
        priceChange,
        printedPrices,
        deliverable,
        priceFormula,
        equalisations,
        lastExpiry,
        onlySeries,
        cancelsOrders);
  }

  public static final class Builder {
    private final @Nullable LocalDate effective;
    private final ClassKind kind;
    private final String root;
    private String newRoot;
    private BigDecimal positionFactor = BigDecimal.ONE;
    private StrikeChange strikeChange = StrikeChange.NONE;
    private Map<BigDecimal, BigDecimal> printedStrikes = Map.of();
    private SizeChange sizeChange = SizeChange.NONE;
    private List<PrintedSize> printedSizes = List.of();
    private PriceChange priceChange = PriceChange.IMPLIED;
    private Map<BigDecimal, BigDecimal> printedPrices = Map.of();
    private List<Equalisation> equalisations = List.of();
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

    public Builder sizeChange(SizeChange value) {
      sizeChange = value;
      return this;
    }

    /** One size for the whole class; null where the notice states none. */
    public Builder multiplier(@Nullable BigDecimal value) {
      return sizeChange(value == null ? SizeChange.NONE : new SizeChange.To(value));
    }

    public Builder printedSizes(List<PrintedSize> value) {
      printedSizes = value;
      return this;
    }

    public Builder priceChange(PriceChange value) {
      priceChange = value;
      return this;
    }

    public Builder priceRatio(BigDecimal value) {
      return priceChange(new PriceChange.Multiply(value));
    }

    public Builder priceReduction(BigDecimal value) {
      return priceChange(new PriceChange.Reduce(value));
    }

    public Builder printedPrices(Map<BigDecimal, BigDecimal> value) {
      printedPrices = value;
      return this;
    }

    public Builder equalisations(List<Equalisation> value) {
      equalisations = value;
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
          sizeChange,
          printedSizes,
          priceChange,
          printedPrices,
          deliverable,
          priceFormula,
          equalisations,
          lastExpiry,
          onlySeries,
          cancelsOrders);
    }
  }
}
