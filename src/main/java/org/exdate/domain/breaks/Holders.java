package org.exdate.domain.breaks;

import java.util.List;
import java.util.Map;
import org.exdate.domain.position.Side;

/**
 * Who holds a break's account. A break across two accounts is held by the holders of both. Each
 * list is in order, and empty where nobody is known to.
 *
 * @param brokers the named sources that hold it on the broker's side
 * @param clearers the same, on the clearing side
 * @param brokerAccounts the accounts on the broker's rows, before {@code accounts} maps them;
 *     without a row, the broker's names for the clearer's account
 * @param brokersByName for an account as a broker names it, those of {@code brokers} that hold it;
 *     absent where all may
 */
public record Holders(
    List<String> brokers,
    List<String> clearers,
    List<String> brokerAccounts,
    Map<String, List<String>> brokersByName) {
  public static final Holders NONE = new Holders(List.of(), List.of(), List.of());

  public Holders(List<String> brokers, List<String> clearers, List<String> brokerAccounts) {
    this(brokers, clearers, brokerAccounts, Map.of());
  }

  /** The named sources that a booking is for. */
  public List<String> of(Booking booking) {
    return booking.at() == Side.CLEARING
        ? clearers
        : brokersByName.getOrDefault(booking.account(), brokers);
  }

  public boolean includes(String source) {
    return brokers.contains(source) || clearers.contains(source);
  }
}
