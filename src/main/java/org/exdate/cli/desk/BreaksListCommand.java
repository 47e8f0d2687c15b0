package org.exdate.cli.desk;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.app.review.BreakReviewService;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.exdate.report.day.ExceptionsCsv;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    header = "List the exceptions of the last day run.",
    footer = "%nExample:%n  exdate breaks list --min-age 3 --owner desk-2 --format csv")
final class BreaksListCommand extends Subcommand {
  /** Columns are lined up over so many rows at a time, so that no list is too long to print. */
  private static final int TABLE_ROWS = 10_000;

  enum Format {
    TEXT,
    CSV
  }

  @Mixin FilterOptions filters = new FilterOptions();

  @Option(names = "--owner", paramLabel = "NAME", description = "With this owner; \"\" for none.")
  @Nullable String owner;

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      description = "open, investigating, proposed or accepted.")
  @Nullable BreakStatus status;

  @Option(
      names = "--format",
      paramLabel = "text|csv",
      description = "Default: text. The CSV is that of exceptions.csv.")
  Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    LocalDate date = filters.date;
    if (date == null && !Files.isDirectory(exdate().home().data())) {
      return printNoDay();
    }
    BreakReviewService review = exdate().review();
    Optional<LocalDate> day = date == null ? review.lastDay() : Optional.of(date);
    if (day.isEmpty()) {
      return printNoDay();
    }
    try (Stream<BreakView> rows = review.breaks(day.get(), filters.filter(owner, status))) {
      if (format == Format.CSV) {
        ExceptionsCsv.write(rows, out());
      } else {
        long count = print(rows.iterator());
        out().println(EnglishText.count(count, "exception") + " on " + day.get() + ".");
      }
    }
    return Exit.FINISHED;
  }

  private int printNoDay() {
    if (format == Format.CSV) {
      ExceptionsCsv.write(Stream.empty(), out());
    } else {
      out().println("No day has been run yet.");
    }
    return Exit.FINISHED;
  }

  private long print(Iterator<BreakView> rows) {
    long count = 0;
    while (rows.hasNext()) {
      var some = new ArrayList<BreakView>();
      do {
        some.add(rows.next());
        count++;
      } while (count % TABLE_ROWS != 0 && rows.hasNext());
      table(some).print(out());
    }
    return count;
  }

  private static TextTable table(List<BreakView> rows) {
    var table =
        new TextTable(
            "ID", "CAUSE", "ACCOUNT", "CONTRACT", "DIFFERENCE", "AGE", "STATUS", "OWNER", "NOTE");
    Map<PositionKey, Set<Placement>> placements = new HashMap<>();
    for (BreakView row : rows) {
      PositionKey key = row.tracked().found().key();
      placements.computeIfAbsent(key.family(), family -> new HashSet<>()).add(key.placement());
    }
    for (BreakView row : rows) {
      PositionKey family = row.tracked().found().key().family();
      table.add(cells(row, placements.getOrDefault(family, Set.of()).size() > 1));
    }
    return table;
  }

  /** {@code placed} where the series alone would not tell two rows apart. */
  private static String[] cells(BreakView row, boolean placed) {
    Break found = row.tracked().found();
    return new String[] {
      row.tracked().id(),
      found.cause().name(),
      found.key().account(),
      (found.key().series() + " " + (placed ? found.key().placement() : "")).strip(),
      Decimals.text(found.difference()),
      Integer.toString(row.age()),
      row.handling().status().toString(),
      row.handling().owner(),
      ((row.tracked().carried() ? "(carried) " : "") + row.handling().note()).strip()
    };
  }
}
