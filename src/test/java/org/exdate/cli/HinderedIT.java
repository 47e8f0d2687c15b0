package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.DATABASE;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.SECOND;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.exdate.store.home.HomeLock;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A disk that takes no more, a folder that is shut, another command, and a signal to stop. */
@DisabledOnOs(OS.WINDOWS)
class HinderedIT extends FaultTestBase {
  /** A limit on a file's size fails a write half-way, as a full disk does, and binds root too. */
  @ParameterizedTest(name = "{0} KB")
  @ValueSource(ints = {16, 64})
  void aWriteThatFailsLosesNothing(int kilobytes) throws Exception {
    var limit = List.of("bash", "-c", "ulimit -f " + kilobytes + " && exec \"$@\"", "bash");
    try (var run = new Launched(home, outside, limit, "run")) {
      assertThat(run.exit()).as(run.said()).isEqualTo(3);
      assertThat(run.said()).contains("exdate: ").doesNotContain("unexpected");
    }

    assertThat(output()).isEqualTo(oldOutput);
    assertRecovers();
  }

  @ParameterizedTest(name = "{0} KB")
  @ValueSource(ints = {1, 16, 32})
  void aRebuildThatCannotWriteLeavesTheDatabase(int kilobytes) throws Exception {
    byte[] before = Files.readAllBytes(home.path(DATABASE));
    var limit = List.of("bash", "-c", "ulimit -f " + kilobytes + " && exec \"$@\"", "bash");
    try (var rebuild = new Launched(home, outside, limit, "rebuild")) {
      assertThat(rebuild.exit()).as(rebuild.said()).isEqualTo(3);
      assertThat(rebuild.said()).contains("the old one was left as it is");
    }
    assertThat(home.path(DATABASE)).hasBinaryContent(before);
    assertRecovers();
  }

  @ParameterizedTest
  @ValueSource(strings = {"output", "output/" + SECOND, "data/archive", "data/archive/runs"})
  void anUnwritableFolderIsNamed(String name) throws Exception {
    Path folder = home.path(name);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    try (var run = new Launched(home, outside, boundByPermissions(folder), "run")) {
      assertThat(run.exit()).as(run.said()).isEqualTo(3);
      assertThat(run.said()).contains(folder.toString(), "permission denied");
    } finally {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    assertThat(output()).isEqualTo(oldOutput);
    assertRecovers();
  }

  @Test
  void twoRunsTakeTurnsAndDoTheWorkOnce() throws Exception {
    HomeLock held =
        HomeLock.tryTake(new Home(home.path("")), HomeLock.Scope.HOME, Optional.empty())
            .orElseThrow();
    try (var one = new Launched(home, outside, "run");
        var other = new Launched(home, outside, "run")) {
      try (held) {
        one.await(() -> one.said().contains("Another Exdate command"));
        other.await(() -> other.said().contains("Another Exdate command"));
      }

      assertThat(List.of(one.exit(), other.exit())).containsExactly(0, 0);
      assertThat(one.said() + other.said()).containsOnlyOnce("Nothing to do");
    }
    assertOutputIsNew();
    assertThat(home.exdate("verify").out()).contains("4 runs");
  }

  @Test
  void anIdleSchedulerLetsOthersWork() throws Exception {
    home.write("jobs/daily.yml", ScheduleCommandTest.JOB);
    // Files that count as settled at once spare the wait for a second poll.
    Thread.sleep(1000);
    try (var scheduler = new Launched(home, outside, "schedule")) {
      scheduler.await(() -> scheduler.said().contains(SECOND + " finished with " + EXCEPTIONS));

      home.exdate("signoff", "--date", SECOND);
      home.exdate("run", "--date", FIRST);

      scheduler.askToStop();
      assertThat(scheduler.exit()).isEqualTo(143);
    }
  }

  @Test
  void aSchedulerThatIsToldToStopFinishesTheDayInHand() throws Exception {
    home.write("jobs/daily.yml", ScheduleCommandTest.JOB);
    try (var scheduler = new Launched(home, outside, "schedule", "--once")) {
      scheduler.awaitLog("Executing step: [intake]");
      scheduler.askToStop();

      assertThat(scheduler.exit()).isEqualTo(143);
      assertThat(scheduler.said()).contains(SECOND + " finished with " + EXCEPTIONS);
    }
    assertOutputIsNew();
    assertNoLeftovers();
  }

  /** Root writes anywhere, unless it gives that power up. */
  private static List<String> boundByPermissions(Path shutFolder) {
    if (!Files.isWritable(shutFolder)) {
      return List.of();
    }
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")), "root, and no setpriv");
    return List.of("/usr/bin/setpriv", "--bounding-set=-dac_override");
  }
}
