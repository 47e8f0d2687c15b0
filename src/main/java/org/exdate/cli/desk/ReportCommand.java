package org.exdate.cli.desk;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.exdate.app.month.MonthReportService;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.report.month.MonthReport;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    header = "Write a month's figures: opened, cleared, ageing and time to clear.",
    description = "They go to output/reports/MONTH/, by cause, by source and by owner.",
    footer = "%nExample:%n  exdate report --month 2021-02")
public final class ReportCommand extends Subcommand {
  @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The month.")
  String month = "";

  @Override
  public Integer call() throws IOException {
    if (!month.matches("\\d{4}-(0[1-9]|1[0-2])")) {
      throw new WrongUseException("--month: \"" + month + "\" is not a month such as 2021-02");
    }
    Home home = exdate().homeWithHistory();
    var service = new MonthReportService(home, exdate().settingsWithLog(home));
    MonthReport report = service.report(YearMonth.parse(month));
    Path workbook = service.publish(report);
    List<MonthReport.Day> days = report.days();
    out()
        .println(
            "%s: %s run, %s opened, %s cleared, %s open at the end."
                .formatted(
                    month,
                    EnglishText.count(days.size(), "day"),
                    EnglishText.count(
                        days.stream().mapToLong(MonthReport.Day::opened).sum(), "exception"),
                    EnglishText.number(days.stream().mapToLong(MonthReport.Day::cleared).sum()),
                    EnglishText.number(days.get(days.size() - 1).totals().exceptions())));
    out().println(Home.shown(workbook));
    return Exit.FINISHED;
  }
}
