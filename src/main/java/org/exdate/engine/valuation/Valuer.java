package org.exdate.engine.valuation;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.marketdata.Price;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.Timeline;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Values the broker positions that this run adjusted, or whose root, deliverable or dividends a
 * notice in force set. It may be called from many threads, and works out each root once.
 */
public final class Valuer {
  private final Timeline timeline;
  private final LocalDate day;
  private final ClosingPrices closingPrices;
  private final Dividends dividends;
  private final List<String> activityFiles;
  private final Map<Listing, Underlying> underlyings = new ConcurrentHashMap<>();

  /**
   * A map key for every position. Its methods are written out, since a record's generated ones are
   * slow until fully compiled.
   */
  private record Listing(String root, Series.Kind kind, Venue venue) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Listing that
          && root.equals(that.root)
          && kind == that.kind
          && venue == that.venue;
    }

    @Override
    public int hashCode() {
      return root.hashCode();
    }
  }

  public Valuer(
      Timeline timeline,
      LocalDate day,
      List<Price> prices,
      Dividends dividends,
      List<String> activityFiles) {
    this.activityFiles = List.copyOf(activityFiles);
    this.timeline = timeline;
    this.day = day;
    this.closingPrices = new ClosingPrices(prices);
    this.dividends = dividends;
  }

  /** Whether positions in a root, as it is after adjustment, may need a valuation. */
  public static boolean watches(Timeline timeline, LocalDate day, String root) {
    List<AdjustmentStep> steps = timeline.into(root);
    return !steps.isEmpty() && !steps.get(0).effective().isAfter(day);
  }

  /** Empty if the pair needs no valuation. */
  public Optional<Valuation> value(PositionPair pair) {
    Holding broker = pair.broker();
    Underlying underlying = broker == null ? null : underlyingOf(broker, pair.clearing());
    if (broker == null || underlying == null) {
      return Optional.empty();
    }
    var valuer =
        new PositionValuer(broker, pair.clearing(), underlying, notices(broker, underlying));
    return Optional.of(
        broker.key().series().kind() == Series.Kind.OPTION
            ? valuer.ofOption(day)
            : valuer.ofFuture(isTraded(broker), dividends, day));
  }

  /** Warnings of prices that conflict and dividends that are listed twice. */
  public List<Problem> problems() {
    return Stream.concat(closingPrices.problems().stream(), dividends.problems().stream()).toList();
  }

  private @Nullable Underlying underlyingOf(Holding broker, @Nullable Holding clearing) {
    Series series = broker.key().series();
    boolean adjusted = !broker.notices().isEmpty();
    Venue venue =
        broker.venue() == Venue.UNKNOWN && clearing != null && !adjusted
            ? clearing.venue()
            : broker.venue();
    var listing = new Listing(series.root(), series.kind(), venue);
    Underlying underlying = underlyings.get(listing);
    if (underlying == null) {
      if (series.kind() == Series.Kind.SHARE || !watches(timeline, day, series.root())) {
        return null;
      }
      underlying = underlyings.computeIfAbsent(listing, this::workOut);
    }
    return adjusted || underlying.terms().cover(series, day) ? underlying : null;
  }

  /**
   * A row from within an archive or a workbook has a source that only starts with the file's name.
   */
  private boolean isTraded(Holding broker) {
    return broker.sources().stream()
        .anyMatch(source -> activityFiles.stream().anyMatch(source.file()::startsWith));
  }

  private Underlying workOut(Listing listing) {
    RootTerms terms = RootTerms.of(timeline, listing.root(), listing.kind(), listing.venue(), day);
    return Underlying.of(listing.root(), listing.kind(), terms, closingPrices);
  }

  private static String notices(Holding broker, Underlying underlying) {
    List<String> applied = broker.notices();
    if (applied.size() == 1 && applied.equals(underlying.notices())) {
      return applied.get(0);
    }
    var numbers = new LinkedHashSet<>(underlying.notices());
    numbers.addAll(applied);
    return String.join("; ", numbers);
  }
}
