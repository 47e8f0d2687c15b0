package org.exdate.support.program;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Which Exdate this is. */
public final class BuildInfo {
  private BuildInfo() {}

  public static String version() {
    return requireNonNullElse(
        BuildInfo.class.getPackage().getImplementationVersion(), "development");
  }

  /** Differs between any two builds, so that nothing cached by one is trusted by another. */
  public static String fingerprint() {
    try {
      Path code =
          Path.of(BuildInfo.class.getProtectionDomain().getCodeSource().getLocation().toURI());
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
