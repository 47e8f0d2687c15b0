package org.exdate.engine.explain.proof;

import java.util.List;
import org.exdate.domain.breaks.Booking;

/**
 * What to do about a break.
 *
 * @param bookings the rows of its first choice; none where that books nothing, or the right booking
 *     is not known
 */
public record Fix(String text, List<Booking> bookings) {
  public static Fix withoutBookings(String text) {
    return new Fix(text, List.of());
  }

  public Fix precededBy(String words) {
    return new Fix(words + text, bookings);
  }

  public Fix followedBy(String words) {
    return new Fix(text + words, bookings);
  }

  /** For a break whose figures do not tell which side is wrong. */
  public Fix unlessBrokerIsRight(String evidence, String action) {
    return followedBy(
        ". If " + evidence + " the broker to be right, have the clearer " + action + " instead.");
  }

  public Fix unlessBrokerIsRight(String evidence) {
    return unlessBrokerIsRight(evidence, "make the opposite change");
  }
}
