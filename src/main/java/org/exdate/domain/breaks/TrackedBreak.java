package org.exdate.domain.breaks;

import java.time.LocalDate;

/**
 * A break with its id and the day on which it was first seen.
 *
 * @param state a code for its present cause and difference. It stays through an adjustment and is
 *     new after any other change, which is how an acceptance lapses.
 */
public record TrackedBreak(String id, LocalDate firstSeen, String state, Break found) {
  /** The most cleared breaks that a day lists. Nobody reads more, and they are held in memory. */
  public static final int MOST_CLEARED = 20_000;
}
