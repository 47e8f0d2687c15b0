package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One command in a process of its own. Closing it kills the process. */
public final class Launched implements AutoCloseable {
  /** Only so that a hang fails. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);

  private final Process process;
  private final Path said;
  private final Path log;
  private final int loggedBefore;

  public interface Condition {
    boolean holds() throws IOException;
  }

  /**
   * @param outside takes what it prints; its tmp/ is the process's temporary folder
   * @param wrapper a command that starts Java under some limit, or nothing
   */
  Launched(TestHome home, Path outside, List<String> wrapper, String... arguments)
      throws IOException {
    Path temporary = Files.createDirectories(outside.resolve("tmp"));
    var line = new ArrayList<>(wrapper);
    line.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "--home",
            home.path("").toString()));
    line.addAll(List.of(arguments));
    log = home.path("data/exdate.log");
    loggedBefore = text(log).length();
    said = Files.createTempFile(outside, "said", ".txt");
    process =
        new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(said.toFile()).start();
  }

  public Launched(TestHome home, Path outside, String... arguments) throws IOException {
    this(home, outside, List.of(), arguments);
  }

  public String said() throws IOException {
    return text(said);
  }

  void awaitLog(String words) throws IOException, InterruptedException {
    await(() -> text(log).indexOf(words, loggedBefore) >= 0);
  }

  public void await(Condition condition) throws IOException, InterruptedException {
    long end = System.nanoTime() + LONGEST_WAIT.toNanos();
    while (true) {
      boolean mayYet = process.isAlive() && System.nanoTime() < end;
      if (condition.holds()) {
        return;
      }
      assertThat(mayYet).as("what was awaited did not happen:%n%s", said()).isTrue();
      Thread.sleep(2);
    }
  }

  /** As {@code kill -9}, so many milliseconds from now. */
  public void killAfter(int millis) throws InterruptedException {
    Thread.sleep(millis);
    close();
  }

  /** Sends a signal such as STOP or CONT. */
  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor())
        .isZero();
  }

  /** As {@code kill}, or systemd's stop. */
  void askToStop() {
    process.destroy();
  }

  int exit() throws IOException, InterruptedException {
    assertThat(process.waitFor(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)).as(said()).isTrue();
    assertThat(said()).doesNotContain("\tat ", "java.lang.");
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String text(Path file) throws IOException {
    return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}
