package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
