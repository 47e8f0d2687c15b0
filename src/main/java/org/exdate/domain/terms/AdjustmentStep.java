package org.exdate.domain.terms;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.jspecify.annotations.Nullable;

/** One class's terms, from a notice that is ready. */
public record AdjustmentStep(Notice notice, ClassTerms terms) {
  private static final BigDecimal STANDARD_MULTIPLIER = BigDecimal.valueOf(100);

  public LocalDate effective() {
    return requireNonNull(terms.effective());
  }

  public Market market() {
    return requireNonNull(notice.market());
  }

  /** Whether the series is of this class and market, and had not expired on the effective date. */
  public boolean touches(Series series, Venue venue) {
    LocalDate expiry = series.expiry();
    return terms.covers(series)
        && venue.admits(market())
        && expiry != null
        && !expiry.isBefore(effective());
  }

  /** A row that a market's notice adjusts is of that market from then on. */
  public Position applyTo(Position old) {
    return old.at(Venue.of(market()))
        .restated(
            newSeries(old.series()),
            old.quantity().times(terms.positionFactor()),
            newMultiplier(old.series(), old.multiplier()),
            terms.newPrice(old.price()));
  }

  /** What a series that the terms cover becomes. */
  public Series newSeries(Series old) {
    Series listed = terms.onlySeries().isEmpty() ? null : terms.onlySeries().get(old.plain());
    if (listed != null) {
      return listed.version() == null ? listed.withVersion(old.version()) : listed;
    }
    LocalDate expiry = old.expiry();
    LocalDate last = terms.lastExpiry();
    BigDecimal strike = old.strike();
    Integer version = old.version();
    Series moved =
        old.withRoot(terms.newRoot())
            .withStrike(strike == null ? null : newStrike(strike))
            .withVersion(
                version != null && raisesVersion() ? Integer.valueOf(version + 1) : version);
    return expiry != null && last != null && expiry.isAfter(last) ? moved.withExpiry(last) : moved;
  }

  /** A version tells adjusted options from new standard ones of the same root. */
  public boolean raisesVersion() {
    return market().raisesVersions()
        && terms.kind() == ClassKind.OPTION
        && (terms.movesStrikes()
            || terms.scalesSizes()
            || (terms.multiplier() != null && terms.keepsRoot()));
  }

  public BigDecimal newStrike(BigDecimal old) {
    BigDecimal printed = terms.printedStrikes().get(old);
    return printed != null ? printed : StrikeChange.apply(terms.strikeChange(), old, market());
  }

  /** The size of a series after this step, from the series and its size before. */
  public @Nullable BigDecimal newMultiplier(Series series, @Nullable BigDecimal old) {
    BigDecimal printed = printedSize(series, old);
    if (printed != null) {
      return printed;
    }
    BigDecimal exact = exactSize(series, old);
    return exact == null || !terms.sizeChange().scales()
        ? exact
        : market().sizeRounding(series.kind(), effective()).applyTo(exact);
  }

  /** The equalisation cash that can be a series', as the series is after this step. */
  public List<BigDecimal> equalisations(Series adjusted) {
    LocalDate expiry = requireNonNull(adjusted.expiry());
    BigDecimal strike = adjusted.strike();
    Integer version = adjusted.version();
    return terms.equalisations().stream()
        .filter(
            payment ->
                payment.putCall() == adjusted.putCall()
                    && payment.expiry().equals(YearMonth.from(expiry))
                    && strike != null
                    && newStrike(payment.strike()).compareTo(strike) == 0
                    && (version == null
                        || payment.version() == null
                        || version == payment.version() + (raisesVersion() ? 1 : 0)))
        .map(Equalisation::amount)
        .distinct()
        .toList();
  }

  /** Whether the notice rounds a size to whole shares, and its market settles the rest in cash. */
  public boolean paysForRounding() {
    return market().paysForRounding()
        && terms.kind() == ClassKind.OPTION
        && terms.printedSizes().stream().anyMatch(this::isRoundedToShares);
  }

  private boolean isRoundedToShares(PrintedSize size) {
    BigDecimal exact = terms.sizeChange().applyTo(size.old());
    return exact != null
        && size.adjusted().scale() <= 0
        && exact.setScale(4, RoundingMode.HALF_UP).compareTo(size.adjusted()) != 0;
  }

  /** Why a series' new strike or size may not be the exchange's, if it may not. */
  public Optional<String> caveat(Series series, @Nullable BigDecimal size) {
    BigDecimal strike = series.strike();
    boolean sized =
        size != null && terms.sizeChange().scales() && printedSize(series, size) == null;
    if (sized && isLepo(series)) {
      return Optional.of("prints no size for LEPOs, whose size follows a rule of its own");
    }
    if (market().confirmsRounding()) {
      return Optional.empty();
    }
    if (strike != null
        && !terms.printedStrikes().containsKey(strike)
        && isRounded(terms.strikeChange().exact(strike), newStrike(strike))) {
      return Optional.of(
          "prints no new strike, and " + market().title() + "'s rounding is not confirmed");
    }
    return sized && isRounded(exactSize(series, size), newMultiplier(series, size))
        ? Optional.of(
            "prints no new size, and " + market().title() + "'s rounding is not confirmed")
        : Optional.empty();
  }

  private static boolean isRounded(@Nullable BigDecimal exact, @Nullable BigDecimal rounded) {
    return exact != null && rounded != null && exact.compareTo(rounded) != 0;
  }

  private @Nullable BigDecimal exactSize(Series series, @Nullable BigDecimal old) {
    BigDecimal strike = series.strike();
    if (market().sizeFollowsStrike()
        && terms.sizeChange().scales()
        && terms.movesStrikes()
        && old != null
        && strike != null
        && newStrike(strike).signum() > 0) {
      return old.multiply(strike).divide(newStrike(strike), MathContext.DECIMAL128);
    }
    return terms.sizeChange().applyTo(old);
  }

  /** Null unless the notice prints just one size that can be this series'. */
  private @Nullable BigDecimal printedSize(Series series, @Nullable BigDecimal old) {
    BigDecimal found = null;
    for (PrintedSize printed : terms.printedSizes()) {
      if (printed.lepo() == isLepo(series) && printed.isFor(old, series.version())) {
        if (found != null && found.compareTo(printed.adjusted()) != 0) {
          return null;
        }
        found = printed.adjusted();
      }
    }
    return found;
  }

  private boolean isLepo(Series series) {
    BigDecimal strike = series.strike();
    return strike != null && market().isLepo(strike);
  }

  /** Where neither file nor notice gives it, an option's multiplier is 100 at OCC and Montreal. */
  public static @Nullable BigDecimal multiplierOrStandard(
      @Nullable BigDecimal stated, Series series, Venue venue) {
    Market market = venue.likelyMarket();
    return stated == null
            && market != null
            && market.hasOneSizeForARoot()
            && series.kind() == Series.Kind.OPTION
        ? STANDARD_MULTIPLIER
        : stated;
  }
}
