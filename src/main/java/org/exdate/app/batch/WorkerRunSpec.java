package org.exdate.app.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.engine.work.WorkPlan;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Json;
import org.exdate.support.program.BuildInfo;

/**
 * What a worker needs to know of a run, left in the run's scratch folder. It names no absolute
 * path, since each host may mount the home elsewhere.
 *
 * @param version of the program that wrote it
 */
public record WorkerRunSpec(String version, RunInputs inputs, WorkPlan plan) {
  private static final String FILE = "run.json";

  private record Versioned(String version) {}

  public static WorkerRunSpec of(RunInputs inputs, WorkPlan plan) {
    return new WorkerRunSpec(BuildInfo.version(), inputs, plan);
  }

  public void leaveIn(Path scratch) throws IOException {
    Disk.replace(scratch.resolve(FILE), Json.write(this));
  }

  static WorkerRunSpec findIn(Path scratch) throws IOException {
    Path file = scratch.resolve(FILE);
    if (!Files.exists(file)) {
      throw new CannotFinishException(
          "it does not see the run's files in "
              + scratch
              + "; a worker needs the run's own home, mounted, and not a copy");
    }
    String version = Json.read(file, Versioned.class).version();
    if (!version.equals(BuildInfo.version())) {
      throw new CannotFinishException(
          "it is Exdate "
              + BuildInfo.version()
              + " and the run is "
              + version
              + "; use one version");
    }
    return Json.read(file, WorkerRunSpec.class);
  }
}
