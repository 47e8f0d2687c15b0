package org.exdate.app.schedule;

import java.io.IOException;
import java.util.Optional;
import org.exdate.app.OpenHome;

/** Opens the home for the scheduler. */
@FunctionalInterface
public interface HomeOpener {
  /** Reads the settings afresh. Empty if another command holds the home's lock. */
  Optional<OpenHome> tryOpen() throws IOException;
}
