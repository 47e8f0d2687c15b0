package org.exdate.app.schedule;

import java.io.IOException;
import java.util.Optional;
import org.exdate.app.OpenHome;

/** The scheduler's way into its home. */
@FunctionalInterface
public interface HomeOpener {
  /** With the settings as they are now. Empty if another command has the home. */
  Optional<OpenHome> tryOpen() throws IOException;
}
