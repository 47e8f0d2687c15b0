package org.exdate.domain.breaks;

import java.util.List;

/**
 * Who holds a break's account. Each list is in order, and empty where nobody is known to.
 *
 * @param brokers the named sources that hold it on the broker's side
 * @param clearers the same, on the clearing side
 * @param brokerAccounts the accounts on the broker's rows, before {@code accounts} maps them;
 *     without a row, the broker's names for the clearer's account
 */
public record Holders(List<String> brokers, List<String> clearers, List<String> brokerAccounts) {
  public static final Holders NONE = new Holders(List.of(), List.of(), List.of());

  public boolean includes(String source) {
    return brokers.contains(source) || clearers.contains(source);
  }
}
