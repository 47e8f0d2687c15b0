package org.exdate.app.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.app.HomeContext;
import org.exdate.app.batch.JobRunner;
import org.exdate.app.batch.StepFactory;
import org.exdate.app.publish.OutputFolder;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditFiles;
import org.exdate.report.audit.AuditReport;
import org.exdate.store.archive.JournalView;
import org.exdate.support.io.Home;
import org.springframework.batch.core.job.Job;

/**
 * An audit, as a Spring Batch job whose partitions are days. The journal says what was run and
 * signed, so nothing done to the database can change a verdict.
 */
public final class AuditJob {
  private final HomeContext context;
  private final Period period;
  private final boolean currentNotices;
  private final JournalView journal;
  private final List<LocalDate> daysRun;
  private final Path folder;
  private final OutputFolder output;
  private final Map<LocalDate, DayReplayer.Finding> findings = new ConcurrentHashMap<>();
  private List<AuditReport.Day> days = List.of();

  public AuditJob(HomeContext context, Period period, boolean currentNotices) throws IOException {
    this.context = context;
    this.period = period;
    this.currentNotices = currentNotices;
    journal = new JournalView(context.archive());
    daysRun = journal.days().stream().filter(period::contains).toList();
    folder = parentFolder(context.home()).resolve(period.name());
    output = new OutputFolder(folder);
  }

  public static Path parentFolder(Home home) {
    return home.output().resolve("audit");
  }

  public AuditResult run(JobRunner runner) throws IOException {
    var replayer = new DayReplayer(context, journal, currentNotices);
    var steps = new StepFactory(runner.repository(), step -> showProgress());
    Job job =
        runner
            .job("audit")
            .start(
                steps.partitioned(
                    "rerun", daysRun::size, index -> rerun(replayer, daysRun.get(index))))
            .next(steps.single("report", this::report))
            .build();
    try {
      runner.run(job, period.name());
      return new AuditResult(period, days, journal.damage(), folder.resolve("audit.xlsx"));
    } finally {
      context.voice().progress("");
      output.discardDraft();
    }
  }

  private void showProgress() {
    context
        .voice()
        .progress(period.name() + ": " + findings.size() + " of " + daysRun.size() + " days rerun");
  }

  private long rerun(DayReplayer replayer, LocalDate day) throws IOException {
    DayReplayer.Finding finding = replayer.of(day);
    findings.put(day, finding);
    Totals totals = finding.totals();
    return totals == null ? 0 : totals.brokerRows() + totals.clearingRows();
  }

  private void report() throws IOException {
    var builder = new AuditReportBuilder(context, journal, period);
    for (LocalDate day : daysRun) {
      builder.add(day, requireNonNull(findings.get(day)));
    }
    AuditReport report = builder.report(currentNotices);
    AuditFiles.write(report, output.startDraft());
    output.publish();
    days = report.days();
  }
}
