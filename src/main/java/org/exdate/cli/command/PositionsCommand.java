package org.exdate.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.exdate.app.inspect.PositionPreview;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.ReadSummary;
import org.exdate.report.day.PositionsCsv;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "positions",
    header = "Print a position file as Exdate reads it.",
    description =
        "The rows go to stdout as CSV. The format, encoding and columns chosen, and the lines passed over or rejected, go to stderr.",
    footer = "%nExample:%n  exdate positions book.csv --adjusted-to 2021-02-16")
final class PositionsCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "A broker, clearing or activity file.")
  Path file = Path.of("");

  @Option(
      names = "--adjusted-to",
      paramLabel = "D",
      description = "Carry it to this day with the home's notices, as a broker file would be.")
  @Nullable LocalDate day;

  private long problems;
  private boolean incomplete;

  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    var preview = new PositionPreview(home, Settings.load(home), CommandContext.readable(file));
    var csv = new PositionsCsv(out());
    PositionSink printer =
        new PositionSink() {
          @Override
          public void accept(Position position) {
            csv.write(position);
          }

          @Override
          public void reject(SourceLine source, String reason) {
            report(Problem.rejectedRow(source, reason));
          }
        };
    ReadSummary summary =
        day == null
            ? preview.asFiled(printer)
            : preview.adjustedTo(
                day,
                printer,
                expired ->
                    tell(
                        expired.source() + ": " + expired.series() + " has expired, and drops out"),
                this::report);
    csv.flush();
    describe(summary);
    return incomplete ? Exit.INCOMPLETE : Exit.FINISHED;
  }

  private void report(Problem problem) {
    incomplete |= problem.blocking();
    problems++;
    exdate()
        .listener()
        .tell(
            (problem.kind() == Problem.Kind.REJECTED_ROW ? "Rejected " : problem.kind() + " ")
                + TextTable.plain(problem.toString()));
  }

  private void describe(ReadSummary summary) {
    summary.warnings().forEach(this::report);
    tell(
        file
            + ": "
            + summary.format()
            + ", "
            + EnglishText.count(summary.rows(), "position row")
            + (problems == 0 ? "" : ", " + EnglishText.count(problems, "problem")));
    summary.choices().forEach(choice -> tell("  " + TextTable.plain(choice)));
    listPassedOver(summary.passedOver());
    if (summary.isPassedOverCut()) {
      tell("  Later lines that are no position are not listed");
    }
  }

  /** Neighbouring lines with one reason share an entry. */
  private void listPassedOver(List<ReadSummary.PassedOver> lines) {
    int first = 0;
    for (int last = 0; last < lines.size(); last++) {
      ReadSummary.PassedOver end = lines.get(last);
      if (last + 1 < lines.size()
          && lines.get(last + 1).equals(new ReadSummary.PassedOver(end.line() + 1, end.why()))) {
        continue;
      }
      String range =
          first == last
              ? "line " + end.line()
              : "lines " + lines.get(first).line() + "-" + end.line();
      tell("  Passed over " + range + ": " + TextTable.plain(end.why()));
      first = last + 1;
    }
  }
}
