package org.exdate.app.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.exdate.app.batch.JobRunner;
import org.exdate.app.batch.JobSteps;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.publish.OutputFolder;
import org.exdate.app.settings.Settings;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditFiles;
import org.exdate.report.audit.AuditReport;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.RunRef;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;

/**
 * An audit, as a Spring Batch job whose partitions are days. The journal says what was run and
 * signed, so nothing done to the database can change a verdict.
 */
public final class AuditJob {
  private final Home home;
  private final Settings settings;
  private final Journal journal;
  private final FileHashCache hashes;
  private final HomeNotices notices;
  private final Clock clock;
  private final ProgressListener listener;

  public AuditJob(
      Home home,
      Settings settings,
      Journal journal,
      FileHashCache hashes,
      HomeNotices notices,
      Clock clock,
      ProgressListener listener) {
    this.home = home;
    this.settings = settings;
    this.journal = journal;
    this.hashes = hashes;
    this.notices = notices;
    this.clock = clock;
    this.listener = listener;
  }

  public static Path parentFolder(Home home) {
    return home.output().resolve("audit");
  }

  /** With {@code currentNotices}, the home's notices are used in place of each run's own. */
  public AuditResult run(JobRunner runner, Period period, boolean currentNotices)
      throws IOException {
    Archive archive = journal.archive();
    JournalView recorded = journal.read();
    List<LocalDate> days = daysRun(recorded).stream().filter(period::contains).toList();
    var replayer =
        new DayReplayer(
            home,
            archive,
            recorded,
            settings.calendars().home(),
            notices,
            currentNotices ? new InputArchiver(home, archive, hashes) : null);
    var findings = new ConcurrentHashMap<LocalDate, DayReplayer.Finding>();
    Path folder = parentFolder(home).resolve(period.name());
    var output = new OutputFolder(folder);

    JobSteps steps =
        runner.steps(
            step ->
                listener.progress(
                    period.name() + ": " + findings.size() + " of " + days.size() + " days rerun"));
    steps.partition(
        "rerun",
        days::size,
        index -> {
          DayReplayer.Finding finding = replayer.of(days.get(index));
          findings.put(days.get(index), finding);
          Totals totals = finding.totals();
          return totals == null ? 0 : totals.brokerRows() + totals.clearingRows();
        });
    Supplier<List<AuditReport.Day>> reported =
        steps.produce(
            "report",
            () -> {
              var builder = new AuditReportBuilder(home, settings, archive, recorded, period);
              for (LocalDate day : days) {
                builder.add(day, requireNonNull(findings.get(day)));
              }
              AuditReport report = builder.report(currentNotices, clock.instant());
              AuditFiles.write(report, output.startDraft());
              keepEarlierPack(folder);
              output.publish();
              return report.days();
            });

    try {
      runner.run("audit", period.name(), steps);
      return new AuditResult(
          period, reported.get(), recorded.damage(), folder.resolve("audit.xlsx"));
    } finally {
      listener.progress("");
      output.discardDraft();
    }
  }

  /** An auditor may have relied on the pack that is about to be replaced. */
  private void keepEarlierPack(Path folder) throws IOException {
    Path workbook = folder.resolve("audit.xlsx");
    if (Files.exists(workbook)) {
      String made =
          DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss.SSS'Z'", Locale.ROOT)
              .withZone(ZoneOffset.UTC)
              .format(Files.getLastModifiedTime(workbook).toInstant());
      var kept =
          new OutputFolder(
              parentFolder(home).resolve("earlier").resolve(folder.getFileName()).resolve(made));
      kept.publishCopyOf(folder);
    }
  }

  /** Past a break in the journal's chain, the manifests' names tell which days were run. */
  private SortedSet<LocalDate> daysRun(JournalView recorded) throws IOException {
    var days = new TreeSet<>(recorded.days());
    if (recorded.damage().isPresent()) {
      journal.archive().runsWithManifests().forEach(id -> days.add(new RunRef(id, "").day()));
    }
    return days;
  }
}
