package org.exdate.explain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.adjust.Timeline;
import org.exdate.calendar.Calendars;
import org.exdate.contract.Decimals;
import org.exdate.contract.PositionKey;
import org.exdate.feed.Order;
import org.exdate.match.Holding;
import org.exdate.match.Pair;

/** Turns the positions that did not match into breaks. */
public final class Explainer {
  private final LocalDate day;

  /**
   * @param firstSeen the day on which a break on a key was first seen, or {@code day} if it is new
   */
  public Explainer(
      Timeline timeline,
      LocalDate day,
      Calendars calendars,
      int windowBusinessDays,
      Function<PositionKey, LocalDate> firstSeen) {
    this.day = day;
  }

  /** Whether pairs of this root that agree may still be needed. */
  public static boolean watches(Timeline timeline, LocalDate day, String root) {
    return false;
  }

  /** The breaks in order of account, series, cause and order. */
  public List<Break> explain(
      List<Pair> unmatched, Supplier<Stream<Pair>> agreeingWatched, List<Order> orders) {
    return unmatched.stream().sorted(Comparator.comparing(Pair::key)).map(this::fallback).toList();
  }

  private Break fallback(Pair pair) {
    Holding broker = pair.broker();
    Holding clearing = pair.clearing();
    BigDecimal atBroker = broker == null ? BigDecimal.ZERO : broker.quantity().net();
    BigDecimal atClearing = clearing == null ? BigDecimal.ZERO : clearing.quantity().net();
    return new Break(
        cause(pair),
        pair.key(),
        broker == null ? null : broker.key(),
        atBroker,
        atClearing,
        "",
        broker == null ? "" : String.join("; ", broker.notices()),
        "The broker has "
            + Decimals.text(atBroker)
            + " and the clearer "
            + Decimals.text(atClearing)
            + ".",
        "Correct the side that is wrong.",
        broker == null ? "" : broker.sources().get(0).toString(),
        clearing == null ? "" : clearing.sources().get(0).toString(),
        null,
        null);
  }

  private Cause cause(Pair pair) {
    LocalDate expiry = pair.key().series().expiry();
    if (expiry != null && expiry.isBefore(day)) {
      return Cause.EXPIRED;
    }
    if (pair.broker() == null) {
      return Cause.MISSING_AT_BROKER;
    }
    if (pair.clearing() == null) {
      return Cause.MISSING_AT_CLEARING;
    }
    if (pair.broker().quantity().net().compareTo(pair.clearing().quantity().net()) != 0) {
      return Cause.QUANTITY;
    }
    return pair.multipliersDiffer() ? Cause.MULTIPLIER_DIFFERS : Cause.GROSS_DIFFERS;
  }
}
