package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip that "mvn package" makes, unpacked far from the checkout. */
class DistributionIT {
  private static Path launcher;
  private static Path home;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    Path place = Files.createDirectory(folder.resolve("a folder with spaces"));
    Path zip = only(Path.of("target"), "exdate-*.zip").toAbsolutePath();
    Path jarTool = Path.of(System.getProperty("java.home"), "bin", "jar");
    Process unpacking =
        new ProcessBuilder(jarTool.toString(), "xf", zip.toString())
            .directory(place.toFile())
            .start();
    assertThat(unpacking.waitFor()).isZero();
    launcher = only(place, "exdate-*").resolve("bin/exdate");
    home = Files.createDirectory(folder.resolve("home"));
    exdate("", "init");
  }

  private static Path only(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
      return found.iterator().next();
    }
  }

  private static String exdate(String options, String line) throws Exception {
    var command = new ArrayList<>(List.of("bash", launcher.toString()));
    command.addAll(List.of(line.split(" ")));
    var builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("EXDATE_OPTS", options);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  @Test
  void reconcilesTheSampleWithoutNoise() throws Exception {
    assertThat(exdate("-Xmx128m -XX:+UseG1GC", "run --date 2019-03-04").lines())
        .allMatch(line -> line.startsWith("2019-03-04: complete") || line.startsWith("  "));
    assertThat(home.resolve("output/2019-03-04/exceptions.xlsx")).isNotEmptyFile();
  }

  @Test
  void onlyLargeWorkGetsTheOptimisingCompiler(@TempDir Path other) throws Exception {
    Path large = Files.createDirectories(other.resolve("input/2021-02-16/broker"));
    Files.createDirectories(other.resolve("input/2021-02-17/broker"));
    var megabyte = new byte[1 << 20];
    new Random(7).nextBytes(megabyte);
    for (int file = 0; file < 25; file++) {
      Files.write(large.resolve(file + ".csv"), megabyte);
    }
    String run = "run --home " + other;
    assertThat(
            List.of(
                "--help",
                run + " --date 2021-02-17",
                run + " --from 2021-02-17 --to 2021-02-18",
                "positions " + large + "/1.csv"))
        .allMatch(DistributionIT::isLight);
    assertThat(List.of(run, run + " --date=2021-02-16", "positions " + large, "audit"))
        .noneMatch(DistributionIT::isLight);

    Path reconciled = Files.createDirectories(other.resolve("output/2021-02-16"));
    Files.setLastModifiedTime(large, FileTime.fromMillis(0));
    Files.setLastModifiedTime(reconciled, FileTime.fromMillis(60_000));
    assertThat(isLight(run)).isTrue();

    try (OutputStream exceptions = Files.newOutputStream(reconciled.resolve("exceptions.csv"))) {
      for (int i = 0; i < 25; i++) {
        exceptions.write(megabyte);
      }
    }
    assertThat(isLight(run)).as("the day after a bad one").isFalse();
  }

  private static boolean isLight(String line) {
    try {
      return exdate("-XX:+PrintCommandLineFlags -version", line).contains("TieredStopAtLevel=1");
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "positions input/2019-03-04/broker/sample-overnight.csv --adjusted-to 2019-03-04",
        "notice show input/memos/occ-44625.txt"
      })
  void aQuickCommandLoadsNeitherSpringNorADatabase(String line) throws Exception {
    assertThat(exdate("-Xlog:class+load", line))
        .contains(Main.class.getName())
        .doesNotContain("org.springframework.", "org.h2.");
  }
}
