package org.exdate.app.settings;

import java.io.IOException;
import java.nio.file.Files;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A home's settings for a process that outlasts changes to them. They are parsed again only when
 * the file differs.
 */
public final class LiveSettings {
  private final Home home;
  private String version = "";
  private @Nullable Settings settings;

  public LiveSettings(Home home) {
    this.home = home;
  }

  /** The same object while the file is the same. */
  public synchronized Settings get() throws IOException {
    String now = Files.exists(home.settingsFile()) ? Sha256.of(home.settingsFile()) : "";
    if (settings == null || !now.equals(version)) {
      settings = Settings.load(home);
      version = now;
    }
    return settings;
  }
}
