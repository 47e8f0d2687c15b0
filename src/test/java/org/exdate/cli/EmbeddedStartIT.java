package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedStartIT {
  @Test
  void aUsualRunLoadsNothingForServers(@TempDir Path root, @TempDir Path outside) throws Exception {
    var home = new TestHome(root).day("2021-03-01", "A,ABC,100\n", "A,ABC,90\n");
    home.exdate("run");
    Path loaded = outside.resolve("loaded.txt");

    List<String> logged = List.of("env", "JAVA_TOOL_OPTIONS=-Xlog:class+load:file=" + loaded);
    try (var run = new Launched(home, outside, logged, "run", "--date", "2021-03-01")) {
      assertThat(run.exit()).isZero();
    }

    List<String> classes = Files.readAllLines(loaded);
    assertThat(classes).anyMatch(line -> line.contains(" org.exdate.app.run.DayJob "));
    // Log4j makes every property source on the class path. Boot's is one class, and starts nothing.
    assertThat(classes)
        .filteredOn(line -> !line.contains(".SpringBootPropertySource "))
        .filteredOn(
            line ->
                line.matches(
                    ".*] (org.exdate.app.batch.remote|org.postgresql|com.zaxxer|com.rabbitmq|io.netty"
                        + "|org.exdate.console|org.apache.catalina|org.thymeleaf"
                        + "|org.springframework.(boot|web|security|amqp|integration|messaging|batch.integration))\\..*"))
        .isEmpty();
  }
}
