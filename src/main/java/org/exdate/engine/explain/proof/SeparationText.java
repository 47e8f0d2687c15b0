package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Separation;

/** What is said of a position that is one of several in what looks like one series. */
final class SeparationText {
  private SeparationText() {}

  /** Sentences with a space before each; empty for the only position of its series. */
  static String explanation(Holding holding) {
    Separation separation = holding.separation();
    if (separation == null) {
      return "";
    }
    if (holding.isInDoubt() && !separation.ofOtherRows()) {
      return " These rows could be any of several positions in this series, so they were joined to none. State their "
          + unstated(separation)
          + ".";
    }
    String which = which(holding.key());
    return " The files have this series on several terms, each a position of its own"
        + (which.isEmpty() ? "." : "; this is the one " + which + ".")
        + (separation.ofOtherRows()
            ? " Rows that do not state their " + unstated(separation) + " may belong to it."
            : "");
  }

  static Fix fix(Holding inDoubt) {
    return Fix.withoutBookings(
        "Book nothing yet. Have every row of this series state its "
            + unstated(requireNonNull(inDoubt.separation()))
            + ", and run the day again.");
  }

  private static String which(PositionKey key) {
    Integer version = key.series().version();
    return Stream.of(key.placement().toString(), version == null ? "" : "of version " + version)
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String unstated(Separation separation) {
    return separation.unstated().stream()
        .map(field -> field.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" and "));
  }
}
