package org.exdate.app.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.work.WorkPlan;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Json;
import org.exdate.support.io.Sha256;
import org.exdate.support.program.BuildInfo;

/**
 * What a worker needs to know of a run, left in the run's scratch folder. It names no absolute
 * path, since each host may mount the home elsewhere.
 *
 * @param version of the program that wrote it
 * @param noticesRead the SHA-256 of what that program made of each notice
 */
public record WorkerRunSpec(String version, RunInputs inputs, WorkPlan plan, String noticesRead) {
  private static final String FILE = "run.json";

  private record Versioned(String version) {}

  public static WorkerRunSpec of(RunInputs inputs, WorkPlan plan, List<Notice> notices) {
    return new WorkerRunSpec(BuildInfo.version(), inputs, plan, outline(notices));
  }

  /** A notice that a worker cannot open would leave its rows unadjusted, and nobody told. */
  void confirmSame(List<Notice> notices) {
    if (!outline(notices).equals(noticesRead)) {
      throw new CannotFinishException(
          "it reads the notices differently from the run; check that it is the same build, and may read all of data/archive");
    }
  }

  private static String outline(List<Notice> notices) {
    return Sha256.of(
        notices.stream()
            .map(
                notice ->
                    List.of(
                            notice.number(),
                            notice.status(),
                            notice.classes().size(),
                            notice.shares().size())
                        .toString())
            .sorted()
            .collect(Collectors.joining())
            .getBytes(UTF_8));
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
