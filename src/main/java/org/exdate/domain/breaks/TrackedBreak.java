package org.exdate.domain.breaks;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A break with its id and the day on which it was first seen.
 *
 * @param state a code for its present cause and difference. It stays through an adjustment and is
 *     new after any other change, which is how an acceptance lapses.
 * @param comparedOn where its account was left out and the break only carried, the last day on
 *     which both sides were compared; otherwise null
 * @param formerIds its other ids, whose notes are its own
 */
public record TrackedBreak(
    String id,
    LocalDate firstSeen,
    String state,
    Break found,
    Holders holders,
    @Nullable LocalDate comparedOn,
    List<FormerId> formerIds) {
  /** The most cleared breaks that a day lists. Nobody reads more, and they are held in memory. */
  public static final int MOST_CLEARED = 20_000;

  public TrackedBreak(String id, LocalDate firstSeen, String state, Break found) {
    this(id, firstSeen, state, found, Holders.NONE, null, List.of());
  }

  public boolean carried() {
    return comparedOn != null;
  }

  /** The same on a later day that could not compare it. {@code day} is that of its run. */
  public TrackedBreak carriedFrom(LocalDate day) {
    return new TrackedBreak(
        id, firstSeen, state, found, holders, requireNonNullElse(comparedOn, day), formerIds);
  }

  public TrackedBreak heldBy(Holders known) {
    return new TrackedBreak(id, firstSeen, state, found, known, comparedOn, formerIds);
  }
}
