package org.exdate.cli.context;

import java.time.LocalDate;
import java.util.Optional;
import org.exdate.app.audit.Period;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --to}, which come together. */
public final class DayRange {
  @Option(names = "--from", paramLabel = "D", description = "The first day, with --to.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "D", description = "The last day, with --from.")
  @Nullable LocalDate to;

  public Optional<Period> period() {
    if (from == null && to == null) {
      return Optional.empty();
    }
    if (from == null || to == null) {
      throw new WrongUseException("--from and --to go together");
    }
    if (to.isBefore(from)) {
      throw new WrongUseException("--to " + to + " is before --from " + from);
    }
    return Optional.of(Period.of(from, to));
  }
}
