package org.exdate.schedule;

import java.io.IOException;
import java.util.Optional;
import org.exdate.job.Desk;

/** The scheduler's way into its home. */
@FunctionalInterface
public interface Desks {
  /** With the settings as they are now. Empty if another command has the home. */
  Optional<Desk> tryOpen() throws IOException;
}
