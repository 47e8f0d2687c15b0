package org.exdate.bench;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A scenario's folder and options, and the way it times and prints. */
record Lab(
    Path folder, Exdate exdate, long seed, @Nullable Integer size, @Nullable Integer rounds) {
  private static final LocalDate DAY_BEFORE = LocalDate.of(2021, 2, 12);

  int sizeOr(int usual) {
    return requireNonNullElse(size, usual);
  }

  Book book(int positions) {
    return new Book(positions, Book.Shape.SPREAD, 1000, seed);
  }

  /** A new home that holds the book's day, as CSV, and its notices. */
  Home home(String name, Book book) throws IOException {
    return home(name, book, new CsvFile());
  }

  Home home(String name, Book book, PositionFile clearingFormat) throws IOException {
    var home = new Home(folder.resolve(name));
    home.writeNotices(Book.touchedRoots(), Book.DAY);
    home.writeDay(Book.DAY, book, clearingFormat);
    return home;
  }

  /** The launcher's first use builds the program, which no later day repeats. */
  void warmUp() throws IOException {
    Book book = book(1000);
    untimed(exdate.firstRun("warm-up", home("home", book), book));
  }

  /**
   * Runs a small earlier day, so that the home has its database and has read its notices. Returns
   * the step that puts it back in that state.
   */
  Step runDayBefore(Home home) throws IOException {
    home.writeDay(DAY_BEFORE, book(3), new CsvFile());
    untimed(
        exdate.command(
            "the day before",
            Step.NOTHING,
            Step.NOTHING,
            "run",
            "--date=" + DAY_BEFORE,
            "--home=" + home.folder()));
    return home.checkpoint();
  }

  /** The step that checks what the last process printed. */
  Step printed(String expected) {
    return () -> {
      if (!Files.readString(folder.resolve(Contender.PRINTED)).contains(expected)) {
        throw new IllegalStateException("it did not print " + expected);
      }
    };
  }

  void untimed(Contender contender) throws IOException {
    contender.run(folder);
  }

  /** Times the contenders in turns, so that a change in the machine's load falls on all alike. */
  List<Timing> race(int usualRounds, Contender... contenders) throws IOException {
    List<List<Timing>> runs = new ArrayList<>();
    for (int i = 0; i < contenders.length; i++) {
      runs.add(new ArrayList<>());
    }
    for (int round = 0; round < Math.max(1, requireNonNullElse(rounds, usualRounds)); round++) {
      for (int i = 0; i < contenders.length; i++) {
        runs.get(i).add(contenders[i].run(folder));
      }
    }
    for (int i = 0; i < contenders.length; i++) {
      print(contenders[i].name(), runs.get(i));
    }
    return runs.stream().map(Timing::summarize).toList();
  }

  /** Races two contenders, and prints the first one's time as a multiple of the second's. */
  void compare(int usualRounds, Contender first, Contender second, String target)
      throws IOException {
    List<Timing> medians = race(usualRounds, first, second);
    say("ratio %.2f (target: %s)", medians.get(0).seconds() / medians.get(1).seconds(), target);
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is no dependency of the project.
  static void say(String format, Object... figures) {
    System.out.println("  " + String.format(Locale.ROOT, format, figures));
  }

  static String count(long number, String things) {
    return String.format(Locale.ROOT, "%,d %s", number, things);
  }

  private static void print(String name, List<Timing> runs) {
    Timing summary = Timing.summarize(runs);
    DoubleSummaryStatistics range = runs.stream().mapToDouble(Timing::seconds).summaryStatistics();
    say(
        "%-38s %6.2f s (median of %d, %.2f to %.2f)  CPU %6.2f s  peak %,5d MB",
        name,
        summary.seconds(),
        runs.size(),
        range.getMin(),
        range.getMax(),
        summary.cpuSeconds(),
        summary.peakMegabytes());
  }
}
