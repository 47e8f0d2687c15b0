package org.exdate.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.disk.Disk;
import org.exdate.disk.Json;
import org.exdate.problem.CannotFinishException;
import org.exdate.reconcile.Layout;

/**
 * What a worker needs to know of a run, left in the run's scratch folder. It names no absolute
 * path, since each host may mount the home elsewhere.
 *
 * @param version of the program that wrote it
 */
record Briefing(String version, Assignment assignment, Layout layout) {
  private static final String FILE = "briefing.json";

  private record Versioned(String version) {}

  void leaveIn(Path scratch) throws IOException {
    Disk.replace(scratch.resolve(FILE), Json.write(this));
  }

  static Briefing findIn(Path scratch) throws IOException {
    Path file = scratch.resolve(FILE);
    if (!Files.exists(file)) {
      throw new CannotFinishException(
          "it does not see the run's files in "
              + scratch
              + "; a worker needs the run's own home, mounted, and not a copy");
    }
    String version = Json.read(file, Versioned.class).version();
    if (!version.equals(Build.version())) {
      throw new CannotFinishException(
          "it is Exdate " + Build.version() + " and the run is " + version + "; use one version");
    }
    return Json.read(file, Briefing.class);
  }
}
