package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A process to time. It must exit with 0, and {@code check} throws if its result is wrong. */
record Contender(
    String name, List<String> command, Map<String, String> environment, Step prepare, Step check) {

  static final String PRINTED = "printed.txt";

  /** Runs the process once under GNU time, which reports what the kernel counted for it. */
  Timing run(Path folder) throws IOException {
    prepare.run();
    Path usage = folder.resolve("usage.txt");
    Path log = folder.resolve(PRINTED);
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%U %S %M", "-o", usage.toString()));
    timed.addAll(command);
    var builder = new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int exit = builder.start().onExit().join().exitValue();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exit != 0) {
      throw new IllegalStateException(
          name + " exited with " + exit + ":\n" + Files.readString(log));
    }
    check.run();
    String[] used = Files.readString(usage).strip().split(" ", -1);
    return new Timing(
        seconds,
        Double.parseDouble(used[0]) + Double.parseDouble(used[1]),
        Long.parseLong(used[2]) / 1024);
  }
}
