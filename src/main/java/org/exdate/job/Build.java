package org.exdate.job;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Which Exdate this is. */
public final class Build {
  private Build() {}

  public static String version() {
    return requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "development");
  }

  /** Differs between any two builds, so that nothing cached by one is trusted by another. */
  static String fingerprint() {
    try {
      Path code = Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isRegularFile(code)
          ? version() + " " + Files.size(code) + " " + Files.getLastModifiedTime(code).toMillis()
          : unique();
    } catch (IOException | URISyntaxException e) {
      return unique();
    }
  }

  private static String unique() {
    return UUID.randomUUID().toString();
  }
}
