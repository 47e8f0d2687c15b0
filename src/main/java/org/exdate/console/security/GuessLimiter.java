package org.exdate.console.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.app.users.UserService;
import org.exdate.support.io.Sha256;

/**
 * After a few wrong passwords for a name, or many from an address, each further try must wait twice
 * as long, up to a minute. A try counts as wrong until it proves right, so guesses made side by
 * side gain nothing.
 */
final class GuessLimiter {
  private static final int FREE_FOR_A_NAME = 5;

  /** A whole office may come from one address. */
  private static final int FREE_FOR_AN_ADDRESS = 30;

  private static final int FIRST_WAIT_SECONDS = 5;
  private static final int LONGEST_WAIT_SECONDS = 60;
  private static final Duration REMEMBERED = Duration.ofMinutes(30);

  private record Guesses(int wrong, Instant last) {
    boolean mustWait(int free, Instant now) {
      return wrong >= free
          && now.isBefore(
              last.plusSeconds(
                  Math.min(LONGEST_WAIT_SECONDS, FIRST_WAIT_SECONDS << Math.min(wrong - free, 8))));
    }
  }

  private static final Guesses NONE = new Guesses(0, Instant.EPOCH);

  private final InstantSource clock;
  private final Map<String, Guesses> byName = new HashMap<>();
  private final Map<String, Guesses> byAddress = new HashMap<>();

  GuessLimiter(InstantSource clock) {
    this.clock = clock;
  }

  synchronized boolean admit(String name, String address) {
    Instant now = clock.instant();
    for (Map<String, Guesses> all : List.of(byName, byAddress)) {
      all.values().removeIf(guesses -> guesses.last().plus(REMEMBERED).isBefore(now));
    }
    Guesses ofName = byName.getOrDefault(key(name), NONE);
    Guesses ofAddress = byAddress.getOrDefault(address, NONE);
    if (ofName.mustWait(FREE_FOR_A_NAME, now) || ofAddress.mustWait(FREE_FOR_AN_ADDRESS, now)) {
      return false;
    }
    byName.put(key(name), new Guesses(ofName.wrong() + 1, now));
    byAddress.put(address, new Guesses(ofAddress.wrong() + 1, now));
    return true;
  }

  /**
   * The address is forgiven this name's slips alone, so one known password buys no guesses at
   * others.
   */
  synchronized void wasRight(String name, String address) {
    Guesses ofName = requireNonNullElse(byName.remove(key(name)), NONE);
    byAddress.computeIfPresent(
        address,
        (same, guesses) ->
            guesses.wrong() > ofName.wrong()
                ? new Guesses(guesses.wrong() - ofName.wrong(), guesses.last())
                : null);
  }

  /** A hash, so that a long name takes no more room than a short one. */
  private static String key(String name) {
    return Sha256.of(UserService.key(name).getBytes(UTF_8));
  }
}
