package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code src/bench/run}. */
@Command(
    name = "src/bench/run",
    description = "Times Exdate as whole processes on seeded books, and checks every result.",
    sortOptions = false)
public final class Bench implements Callable<Integer> {
  private static final Map<String, Scenario> SCENARIOS = scenarios();

  @Parameters(
      arity = "1..*",
      paramLabel = "SCENARIO",
      description =
          "join, markets, scaling, extremes, usual-day, notices, bad-day, all-broken, two-files, quarter, notes, readers,"
              + " start, console, workers (which needs PostgreSQL and RabbitMQ); or all.")
  private List<String> names = List.of();

  @Option(names = "--size", description = "Positions a side, or notices. Default: the scenario's.")
  private @Nullable Integer size;

  @Option(names = "--rounds", description = "Timed runs of each. Default: the scenario's.")
  private @Nullable Integer rounds;

  @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(names = "--program", description = "The launcher to time. Default: this checkout's.")
  private Path program = Path.of(System.getProperty("exdate.checkout", "."), "exdate");

  @Option(names = "--jvm", description = "Exdate's JVM options. Default: ${DEFAULT-VALUE}.")
  private String jvm = "-Xmx512m";

  @Option(names = "--work", description = "Where books are made. Default: ${DEFAULT-VALUE}.")
  private Path work = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(names = "--keep", description = "Leave the books in place, for a profiler.")
  private boolean keep;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Bench()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    List<String> chosen = names.contains("all") ? List.copyOf(SCENARIOS.keySet()) : names;
    for (String name : chosen) {
      if (!SCENARIOS.containsKey(name)) {
        System.err.println("No scenario is named " + name + ". Try " + SCENARIOS.keySet() + ".");
        return 2;
      }
    }
    System.out.printf(
        "%d cores, %s %s, Java %s, %s, seed %d%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"),
        jvm,
        seed);
    var exdate = new Exdate(program.toAbsolutePath(), jvm);
    Files.createDirectories(work);
    inLab("warm-up", exdate, Lab::warmUp);
    for (Map.Entry<String, Scenario> scenario : SCENARIOS.entrySet()) {
      if (chosen.contains(scenario.getKey())) {
        System.out.println("\n" + scenario.getKey());
        inLab(scenario.getKey(), exdate, scenario.getValue());
      }
    }
    return 0;
  }

  private void inLab(String name, Exdate exdate, Scenario scenario) throws IOException {
    Path folder = Files.createTempDirectory(work, "exdate-" + name + "-").toAbsolutePath();
    try {
      scenario.run(new Lab(folder, exdate, seed, size, rounds));
    } finally {
      if (keep) {
        System.err.println("Kept " + folder);
      } else {
        Home.delete(folder);
      }
    }
  }

  private static Map<String, Scenario> scenarios() {
    Map<String, Scenario> all = new LinkedHashMap<>();
    all.put("join", new Join(false));
    all.put("markets", new Join(true));
    all.put("scaling", new Scaling());
    all.put("extremes", new Extremes());
    all.put("usual-day", new UsualDay());
    all.put("notices", new ManyNotices());
    all.put("bad-day", new BadDay());
    all.put("all-broken", new AllBroken());
    all.put("two-files", new TwoFiles());
    all.put("quarter", new Quarter());
    all.put("notes", new ManyNotes());
    all.put("readers", new Readers());
    all.put("start", new Start());
    all.put("console", new ConsolePages());
    all.put("workers", new Workers());
    return all;
  }
}
