package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;

/** A home that a benchmark fills, and puts back to a known state between runs. */
record Home(Path folder) {
  private static final DateTimeFormatter IN_WORDS =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);
  private static final DateTimeFormatter IN_FIGURES = DateTimeFormatter.ofPattern("MM/dd/uuuu");
  private static final String MEMO =
      """
      #%1$s

      Date: %2$s

      Subject: %5$s Holdings Inc. - Distribution
      Option Symbol: %5$s
      New Symbol: %5$s1
      Date: %4$s

      %5$s Holdings Inc. (%5$s) will distribute 0.20 shares of Offshoot Works Inc. (%5$sW) for each %5$s share.
      The ex-distribution date is %3$s.

      Contract Adjustment

      Effective Date: %3$s
      Option Symbol: %5$s changes to %5$s1
      Strike Prices: No Change
      Number of Contracts: No Change
      Multiplier: 100

      New Deliverable Per Contract:
      1) 100 %5$s Holdings Inc. (%5$s) Common Shares
      2) 20 Offshoot Works Inc. (%5$sW) Common Shares

      Settlement Allocation:
      %5$s: 95%%
      %5$sW: 5%%

      Pricing

      %5$s1 = %5$s + 0.20 (%5$sW)
      """;

  Path memos() {
    return folder.resolve("input/memos");
  }

  Path memo(String root) {
    return memos().resolve(root + ".txt");
  }

  Path broker(LocalDate day) {
    return folder.resolve("input/" + day + "/broker/" + new CsvFile().name());
  }

  Path clearing(LocalDate day, PositionFile format) {
    return folder.resolve("input/" + day + "/clearing/" + format.name());
  }

  Path exceptions(LocalDate day) {
    return folder.resolve("output/" + day + "/exceptions.csv");
  }

  /** Writes an OCC memo for each root: a distribution that adds a 1 to it. */
  void writeNotices(List<String> roots, LocalDate effective) throws IOException {
    Files.createDirectories(memos());
    int number;
    try (var present = Files.list(memos())) {
      number = 70_000 + (int) present.count();
    }
    for (String root : roots) {
      Files.writeString(
          memo(root),
          MEMO.formatted(
              number++,
              IN_WORDS.format(effective.minusDays(4)),
              IN_WORDS.format(effective),
              IN_FIGURES.format(effective),
              root));
    }
  }

  /** Only on the day of the notices do the two sides name a position differently. */
  void writeDay(LocalDate day, Book book, PositionFile clearingFormat) throws IOException {
    Files.createDirectories(broker(day).getParent());
    Files.createDirectories(clearing(day, clearingFormat).getParent());
    clearingFormat.forBroker().write(book.broker().iterator(), day, broker(day));
    clearingFormat.write(
        book.clearing(day.equals(Book.DAY)).iterator(), day, clearing(day, clearingFormat));
  }

  /** Leaves only the input. */
  void forget() throws IOException {
    delete(folder.resolve("data"));
    delete(folder.resolve("output"));
  }

  /** Returns the step that puts the archive, database and output back as they are now. */
  Step checkpoint() throws IOException {
    Path saved = folder.resolveSibling(folder.getFileName() + "-checkpoint");
    copyState(folder, saved);
    return () -> {
      forget();
      copyState(saved, folder);
    };
  }

  static double megabytes(Path tree) throws IOException {
    try (var paths = Files.walk(tree)) {
      return paths.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum()
          / 1e6;
    }
  }

  static void delete(Path tree) throws IOException {
    FileSystemUtils.deleteRecursively(tree);
  }

  private static void copyState(Path from, Path to) throws IOException {
    for (String part : List.of("data", "output")) {
      FileSystemUtils.copyRecursively(from.resolve(part), to.resolve(part));
    }
  }
}
