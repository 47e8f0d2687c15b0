package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.stream.Collectors;
import org.exdate.domain.position.Holding;

/** What is said of a position that is one of several in what looks like one series. */
final class SeparationText {
  private SeparationText() {}

  /** A sentence with a space before it; empty for the only position of its series. */
  static String explanation(Holding holding) {
    if (holding.separation() == null) {
      return "";
    }
    if (holding.isInDoubt()) {
      return " The account has several positions in this series, and these rows could be more than one of them, so they were joined to none. State their "
          + unstated(holding)
          + ".";
    }
    String placement = holding.key().placement().toString();
    return " The account has several positions in this series"
        + (placement.isEmpty() ? "." : "; this is the one " + placement + ".");
  }

  static Fix fix(Holding inDoubt, DiagnosedPositions diagnosed) {
    String files =
        diagnosed.clearing().isEmpty()
            ? "the broker's file"
            : diagnosed.broker().isEmpty() ? "the clearer's file" : "both files";
    return Fix.withoutBookings(
        "Book nothing yet. State the "
            + unstated(inDoubt)
            + " of these rows in "
            + files
            + ", and run the day again.");
  }

  private static String unstated(Holding holding) {
    return requireNonNull(holding.separation()).unstated().stream()
        .map(field -> field.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" and "));
  }
}
