package org.exdate.domain.decision;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A day's sign-offs, oldest first, as they stand against one of its results.
 *
 * @param covering those that were given for the same positions and exceptions
 */
public record DaySignOffs(List<SignOff> all, List<SignOff> covering) {
  public static final DaySignOffs NONE = new DaySignOffs(List.of(), List.of());

  public boolean isSigned() {
    return !covering.isEmpty();
  }

  /** Whether the day was signed, but for another result. */
  public boolean hasLapsed() {
    return !all.isEmpty() && covering.isEmpty();
  }

  /** The names on the covering sign-offs, joined by commas. */
  public String signedBy() {
    return covering.stream().map(SignOff::by).distinct().collect(Collectors.joining(", "));
  }
}
