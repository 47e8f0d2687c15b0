package org.exdate.cli.desk;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.exdate.app.history.BreakExport;
import org.exdate.app.review.BreakReviewService;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.report.extract.FirmExtract;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    header = "Write one firm's exceptions to a file that can be sent to it.",
    description =
        "It has the firm's own account names, and no owner, note or other firm's position. --source is required; other filters narrow it.",
    footer = "%nExample:%n  exdate breaks export --source north --to north.xlsx")
final class BreaksExportCommand extends Subcommand {
  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description = "A .csv or .xlsx file, which is replaced.")
  Path file = Path.of("");

  @Mixin FilterOptions filters = new FilterOptions();

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      description = "Only those with this status, which the file does not show.")
  @Nullable BreakStatus status;

  @Override
  public Integer call() throws IOException {
    String source = filters.source;
    if (source == null) {
      throw new WrongUseException("--source is missing: name the firm that the file is for");
    }
    Home home = exdate().homeWithHistory();
    BreakReviewService review = exdate().review();
    LocalDate day =
        filters.date != null
            ? filters.date
            : review.lastDay().orElseThrow(() -> new NotFoundException("no day has been run yet"));
    var export = new BreakExport(home, Settings.load(home));
    FirmExtract extract;
    try (Stream<BreakView> breaks = review.breaks(day, filters.filter(null, status))) {
      extract = export.of(source, day, breaks.toList());
    }
    export.write(extract, file);
    out()
        .println(
            "Wrote %s of %s for %s to %s."
                .formatted(
                    EnglishText.count(extract.breaks().size(), "exception"), day, source, file));
    if (extract.withheld() > 0) {
      out()
          .println(
              "Left out %s in shared accounts, which may be another firm's alone; \"exdate breaks list --source %s\" shows them all."
                  .formatted(EnglishText.count(extract.withheld(), "exception"), source));
    }
    return Exit.FINISHED;
  }
}
