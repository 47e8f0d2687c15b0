package org.exdate.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Works the sample in a scratch folder with the everyday commands, so that the launcher learns
 * which classes belong in its class-data archive.
 */
final class ClassListTrainer {
  private ClassListTrainer() {}

  public static void main(String[] arguments) {
    Path home = Path.of(arguments[0]);
    String day = "2021-02-16";
    var nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, "init", home.toString());
    for (List<String> command :
        List.of(
            List.of("--help"),
            List.of("run"),
            List.of("run", "--date", day),
            List.of(
                "positions",
                home.resolve("input/" + day + "/broker/sample-overnight.csv").toString()),
            List.of("notice", "list"),
            List.of("breaks", "list"),
            List.of("signoff", "--date", day),
            List.of("audit", "--from", day, "--to", day))) {
      Main.run(
          nowhere,
          nowhere,
          Stream.concat(command.stream(), Stream.of("--home", home.toString()))
              .toArray(String[]::new));
    }
    System.exit(0);
  }
}
