package org.exdate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.exdate.carry.Listed;
import org.exdate.carry.Status;
import org.exdate.contract.Decimals;
import org.exdate.contract.PositionKey;
import org.exdate.explain.Break;
import org.exdate.explain.Cause;
import org.exdate.job.Desk;
import org.exdate.report.ExceptionsCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    header = "List the exceptions of the last day run.",
    footer = "%nExample:%n  exdate breaks list --min-age 3 --owner desk-2 --format csv")
final class BreaksListCommand extends Subcommand {
  enum Format {
    TEXT,
    CSV
  }

  @Option(names = "--date", paramLabel = "D", description = "Those of this day.")
  @Nullable LocalDate date;

  @Option(
      names = {"--min-age", "--age"},
      paramLabel = "DAYS",
      description = "At least this many business days old.")
  int minAge;

  @Option(names = "--owner", paramLabel = "NAME", description = "With this owner; \"\" for none.")
  @Nullable String owner;

  @Option(
      names = "--account",
      paramLabel = "ACCOUNT",
      description = "In this account, at the clearer or the broker.")
  @Nullable String account;

  @Option(
      names = "--cause",
      paramLabel = "CAUSE",
      description = "With this cause, such as QUANTITY.")
  @Nullable Cause cause;

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      description = "open, investigating or accepted.")
  @Nullable Status status;

  @Option(
      names = "--format",
      paramLabel = "text|csv",
      description = "Default: text. The CSV is that of exceptions.csv.")
  Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    List<Listed> rows = List.of();
    Optional<LocalDate> day = Optional.empty();
    if (date != null || Files.isDirectory(exdate().home().data())) {
      try (Desk desk = exdate().openHistory()) {
        day = Optional.ofNullable(date).or(desk.casework()::lastDay);
        rows =
            day.map(
                    last ->
                        desk.casework().breaks(last, this::wanted).stream()
                            .filter(this::wanted)
                            .toList())
                .orElse(List.of());
      }
    }
    if (format == Format.CSV) {
      ExceptionsCsv.write(rows, out());
    } else {
      print(rows);
      out()
          .println(
              day.isEmpty()
                  ? "No day has been run yet."
                  : Words.count(rows.size(), "exception") + " on " + day.get() + ".");
    }
    return Exit.FINISHED;
  }

  private boolean wanted(Break found) {
    PositionKey broker = found.brokerKey();
    return (cause == null || found.cause() == cause)
        && (account == null
            || account.equals(found.key().account())
            || (broker != null && account.equals(broker.account())));
  }

  private boolean wanted(Listed row) {
    return row.age() >= minAge
        && (owner == null || owner.equalsIgnoreCase(row.handling().owner()))
        && (status == null || status == row.handling().status());
  }

  private void print(List<Listed> rows) {
    if (rows.isEmpty()) {
      return;
    }
    var table =
        new TextTable(
            "ID", "CAUSE", "ACCOUNT", "CONTRACT", "DIFFERENCE", "AGE", "STATUS", "OWNER", "NOTE");
    for (Listed row : rows) {
      Break found = row.tracked().found();
      table.add(
          row.tracked().id(),
          found.cause().name(),
          found.key().account(),
          found.key().series().toString(),
          Decimals.text(found.difference()),
          Integer.toString(row.age()),
          row.handling().status().toString(),
          row.handling().owner(),
          row.handling().note());
    }
    table.print(out());
  }
}
