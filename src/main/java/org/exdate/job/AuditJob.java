package org.exdate.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.report.AuditFiles;
import org.exdate.report.AuditReport;
import org.exdate.report.Totals;
import org.exdate.settings.Home;
import org.exdate.store.Ledger;
import org.springframework.batch.core.job.Job;

/**
 * An audit, as a Spring Batch job whose partitions are days. The journal says what was run and
 * signed, so nothing done to the database can change a verdict.
 */
final class AuditJob {
  private final Office office;
  private final Period period;
  private final boolean currentNotices;
  private final Ledger ledger;
  private final List<LocalDate> daysRun;
  private final Path folder;
  private final OutputFolder output;
  private final Map<LocalDate, Rerun.Finding> findings = new ConcurrentHashMap<>();
  private List<AuditReport.Day> days = List.of();

  AuditJob(Office office, Period period, boolean currentNotices) throws IOException {
    this.office = office;
    this.period = period;
    this.currentNotices = currentNotices;
    ledger = new Ledger(office.archive());
    daysRun = ledger.days().stream().filter(period::contains).toList();
    folder = parentFolder(office.home()).resolve(period.name());
    output = new OutputFolder(folder);
  }

  static Path parentFolder(Home home) {
    return home.output().resolve("audit");
  }

  AuditResult run(Batch batch) throws IOException {
    var rerun = new Rerun(office, ledger, currentNotices);
    var steps = new Steps(batch.repository(), step -> showProgress());
    Job job =
        batch
            .job("audit")
            .start(
                steps.partitioned(
                    "rerun", daysRun::size, index -> rerun(rerun, daysRun.get(index))))
            .next(steps.single("report", this::report))
            .build();
    try {
      batch.run(job, period.name());
      return new AuditResult(period, days, ledger.damage(), folder.resolve("audit.xlsx"));
    } finally {
      office.voice().progress("");
      output.discardDraft();
    }
  }

  private void showProgress() {
    office
        .voice()
        .progress(period.name() + ": " + findings.size() + " of " + daysRun.size() + " days rerun");
  }

  private long rerun(Rerun rerun, LocalDate day) throws IOException {
    Rerun.Finding finding = rerun.of(day);
    findings.put(day, finding);
    Totals totals = finding.totals();
    return totals == null ? 0 : totals.brokerRows() + totals.clearingRows();
  }

  private void report() throws IOException {
    var evidence = new Evidence(office, ledger, period);
    for (LocalDate day : daysRun) {
      evidence.add(day, requireNonNull(findings.get(day)));
    }
    AuditReport report = evidence.report(currentNotices);
    AuditFiles.write(report, output.startDraft());
    output.publish();
    days = report.days();
  }
}
