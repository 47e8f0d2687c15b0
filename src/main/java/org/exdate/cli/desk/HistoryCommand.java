package org.exdate.cli.desk;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.app.history.PositionHistory;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.result.PositionOnDay;
import org.exdate.report.extract.HistoryCsv;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "history",
    header = "Follow one symbol in one account from day to day, across renamings.",
    description = "It reads the archived files of each day's last run.",
    footer = "%nExample:%n  exdate history --account A1 --symbol FTI --from 2021-02-12")
public final class HistoryCommand extends Subcommand {
  @Option(
      names = "--account",
      paramLabel = "ACCOUNT",
      required = true,
      description = "As the clearer or the broker names it.")
  String account = "";

  @Option(
      names = "--symbol",
      paramLabel = "SYMBOL",
      required = true,
      description = "A root or a ticker, old or new.")
  String symbol = "";

  @Option(names = "--from", paramLabel = "D", description = "Default: the first day run.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "D", description = "Default: the last day run.")
  @Nullable LocalDate to;

  @Option(names = "--format", paramLabel = "text|csv", description = "Default: text.")
  BreaksListCommand.Format format = BreaksListCommand.Format.TEXT;

  @Override
  public Integer call() throws IOException {
    if (from != null && to != null && to.isBefore(from)) {
      throw new WrongUseException("--to " + to + " is before --from " + from);
    }
    Home home = exdate().homeWithHistory();
    PositionHistory.Trail trail =
        new PositionHistory(home, exdate().settingsWithLog(home)).of(account, symbol, from, to);
    List<PositionOnDay> rows = trail.rows();
    if (format == BreaksListCommand.Format.CSV) {
      HistoryCsv.write(rows, out());
    } else if (!rows.isEmpty()) {
      print(rows);
    }
    if (rows.isEmpty()) {
      tell(
          TextTable.plain(
              "Neither side held "
                  + symbol
                  + " in account "
                  + account
                  + " on those days. --symbol takes a root or a ticker, such as CL for CLZ6."));
    }
    if (!trail.incomplete().isEmpty()) {
      tell(
          "Incomplete, so a row or a notice may be missing: "
              + trail.incomplete().stream()
                  .map(LocalDate::toString)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return Exit.FINISHED;
  }

  private void print(List<PositionOnDay> rows) {
    var table =
        new TextTable("DATE", "ACCOUNT", "CONTRACT", "BROKER", "CLEARING", "NOTICE", "EXCEPTION");
    for (PositionOnDay row : rows) {
      table.add(
          row.date().toString(),
          row.key().account(),
          row.key().series().toString(),
          quantity(row.brokerQuantity()),
          quantity(row.clearingQuantity()),
          String.join("; ", row.notices()),
          String.join("; ", row.exceptions()));
    }
    table.print(out());
  }

  private static String quantity(@Nullable BigDecimal quantity) {
    return quantity == null ? "not compared" : Decimals.text(quantity);
  }
}
