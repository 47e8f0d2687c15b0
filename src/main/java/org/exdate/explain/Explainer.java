package org.exdate.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.adjust.Timeline;
import org.exdate.calendar.Calendars;
import org.exdate.contract.PositionKey;
import org.exdate.feed.Order;
import org.exdate.match.Pair;

/** Turns the positions that did not match into breaks: one for each fault. */
public final class Explainer {
  private final InForce inForce;
  private final Calendars calendars;
  private final int windowBusinessDays;
  private final Function<PositionKey, LocalDate> firstSeen;

  /**
   * @param windowBusinessDays a notice that keeps the root explains only what is first seen this
   *     near to it
   * @param firstSeen the day on which a break on a key, the clearer's or the broker's, was first
   *     seen; {@code day} if it is new
   */
  public Explainer(
      Timeline timeline,
      LocalDate day,
      Calendars calendars,
      int windowBusinessDays,
      Function<PositionKey, LocalDate> firstSeen) {
    this.inForce = new InForce(timeline, day);
    this.calendars = calendars;
    this.windowBusinessDays = windowBusinessDays;
    this.firstSeen = firstSeen;
  }

  /** Whether pairs of this root that agree may still be needed to explain those that do not. */
  public static boolean watches(Timeline timeline, LocalDate day, String root) {
    return new Watch(new InForce(timeline, day)).covers(root);
  }

  /**
   * The breaks in order of account, series, cause and order. A long list builds each one when
   * asked, on any thread.
   *
   * @param unmatched every pair that does not agree, in any order
   * @param agreeingWatched the pairs that agree, of the roots that {@link #watches} names; opened
   *     at most once
   */
  public List<Break> explain(
      List<Pair> unmatched, Supplier<Stream<Pair>> agreeingWatched, List<Order> orders) {
    var book = new Book(unmatched, new Watch(inForce).needed(unmatched, agreeingWatched));
    GrossDiffers.explain(book);
    Expired.explain(book, inForce.day());
    explainAdjustments(book, new Window(calendars, windowBusinessDays, firstSeen, unmatched));
    MultiplierDiffers.explain(book);
    SideReversed.explain(book);
    Pairing.WHOLE.settle(book, PutCallSwapped.links(book));
    Pairing.WHOLE.settle(book, WrongAccount.links(book));
    Fallback.explain(book, inForce);

    var findings = new ArrayList<Finding>(book.faults());
    findings.addAll(CancelledOrder.among(orders, inForce));
    return Breaks.of(findings, new Exposure(inForce));
  }

  private void explainAdjustments(Book book, Window window) {
    var replay = new Replay(book, window);
    var routes = new Routes(inForce, window);
    for (Pairing pairing : List.of(Pairing.WHOLE, Pairing.ONE_LOOSE_END)) {
      pairing.settle(book, NotAdjustedAtBroker.links(replay, routes));
      pairing.settle(book, NotAdjustedAtClearing.links(replay, routes));
      pairing.settle(book, AgreesAsFiled.links(replay, routes, book));
      pairing.settle(book, AdjustedTwice.links(replay, routes));
      pairing.settle(book, PartlyAdjusted.links(replay, routes));
      pairing.settle(book, StrikeRounding.links(book, inForce, window));
    }
    Pairing.WHOLE.settle(
        book, UnknownAdjustment.links(book, (old, now) -> replay.leads(old, now, routes)));
  }
}
