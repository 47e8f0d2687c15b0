package org.exdate.domain.position;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Both sides of one key. A side whose rows sum to zero is absent, and at least one side is present.
 */
public record PositionPair(@Nullable Holding broker, @Nullable Holding clearing) {
  public PositionPair {
    if (broker == null && clearing == null) {
      throw new IllegalArgumentException("a pair needs a side");
    }
  }

  public PositionKey key() {
    return (clearing != null ? clearing : requireNonNull(broker)).key();
  }

  /**
   * Whether the sides hold the same amount of a contract of the same size that has not expired by
   * the day.
   */
  public boolean agreesOn(LocalDate day) {
    LocalDate expiry = key().series().expiry();
    return broker != null
        && clearing != null
        && broker.quantity().agreesWith(clearing.quantity())
        && !multipliersDiffer()
        && (expiry == null || !expiry.isBefore(day));
  }

  /** Both state a multiplier, and not the same. */
  public boolean multipliersDiffer() {
    return broker != null
        && clearing != null
        && !broker.multipliers().isEmpty()
        && !clearing.multipliers().isEmpty()
        && !broker.multipliers().equals(clearing.multipliers());
  }
}
