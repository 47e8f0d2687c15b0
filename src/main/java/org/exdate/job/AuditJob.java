package org.exdate.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.carry.Listed;
import org.exdate.carry.Tracked;
import org.exdate.reconcile.DayFile;
import org.exdate.reconcile.Role;
import org.exdate.report.AuditFiles;
import org.exdate.report.AuditReport;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.exdate.store.Manifest;
import org.exdate.store.Run;
import org.exdate.store.Runs;
import org.springframework.batch.core.job.Job;

/** An audit, as a Spring Batch job whose partitions are days. */
final class AuditJob {
  private final Office office;
  private final Period period;
  private final boolean currentNotices;
  private final List<Run> runs;
  private final List<Runs.Signed> signoffs;
  private final List<Run> audited;
  private final Map<LocalDate, Rerun.Finding> findings = new ConcurrentHashMap<>();
  private final Path folder;

  AuditJob(Office office, Period period, boolean currentNotices) {
    this.office = office;
    this.period = period;
    this.currentNotices = currentNotices;
    runs = office.store().runs().between(period.first(), period.last());
    signoffs = office.store().runs().signoffs(period.first(), period.last());
    audited = signedOrLast();
    folder = parentFolder(office.home()).resolve(period.name());
  }

  static Path parentFolder(Home home) {
    return home.output().resolve("audit");
  }

  private List<Run> signedOrLast() {
    var byDay = new TreeMap<LocalDate, Run>();
    runs.forEach(run -> byDay.put(run.date(), run));
    signoffs.forEach(
        signed ->
            runs.stream()
                .filter(run -> run.id().equals(signed.run()))
                .forEach(run -> byDay.put(run.date(), run)));
    return List.copyOf(byDay.values());
  }

  AuditResult run(Batch batch) throws IOException {
    var rerun =
        new Rerun(
            office,
            currentNotices
                ? new HomeNotices(office.home(), office.hashes(), office.library()).notices()
                : null);
    var output = new OutputFolder(folder);
    var steps =
        new Steps(
            batch.repository(),
            step ->
                office
                    .voice()
                    .progress(
                        period.name()
                            + ": "
                            + findings.size()
                            + " of "
                            + audited.size()
                            + " days rerun"));
    Job job =
        batch
            .job("audit")
            .start(
                steps.partitioned(
                    "rerun",
                    audited::size,
                    index -> {
                      Run run = audited.get(index);
                      findings.put(run.date(), rerun.of(run));
                      return run.totals().brokerRows() + run.totals().clearingRows();
                    }))
            .next(
                steps.single(
                    "report",
                    () -> {
                      AuditFiles.write(report(), output.startDraft());
                      output.publish();
                    }))
            .build();
    try {
      batch.run(job, period.name());
      return new AuditResult(period, days(), folder.resolve("audit.xlsx"));
    } finally {
      office.voice().progress("");
      output.discardDraft();
    }
  }

  private AuditReport report() throws IOException {
    var inputs = new ArrayList<AuditReport.Input>();
    var applied = new ArrayList<AuditReport.Applied>();
    var differences = new ArrayList<AuditReport.Difference>();
    for (Run run : audited) {
      Rerun.Finding finding = finding(run);
      differences.addAll(finding.differences());
      Manifest manifest = finding.manifest();
      if (manifest != null) {
        inputs.addAll(inputs(manifest));
        manifest.uses().stream()
            .filter(use -> use.adjustedRows() > 0)
            .forEach(
                use ->
                    applied.add(
                        new AuditReport.Applied(
                            run.date(),
                            use.notice(),
                            use.file(),
                            use.subject(),
                            use.adjustedRows())));
      }
    }
    return new AuditReport(
        period.name(),
        period.first(),
        period.last(),
        currentNotices,
        office.now(),
        Build.version(),
        days(),
        runs.stream()
            .map(
                run ->
                    new AuditReport.Run(
                        run.id(),
                        run.at(),
                        run.by(),
                        run.version(),
                        run.totals(),
                        audited.contains(run)))
            .toList(),
        inputs,
        signoffs.stream().map(Runs.Signed::signature).toList(),
        applied,
        differences,
        openAtEnd());
  }

  /** The day's files, the settings, and the notices that the run used. */
  private List<AuditReport.Input> inputs(Manifest manifest) throws IOException {
    Set<String> used = manifest.uses().stream().map(Manifest.Use::file).collect(Collectors.toSet());
    var files = new ArrayList<>(manifest.files());
    files.add(
        new DayFile(
            Role.SETTINGS,
            Settings.NAME,
            "",
            manifest.settings(),
            Files.size(office.archive().path(manifest.settings()))));
    if (!used.isEmpty()) {
      office.archive().notices(manifest.notices()).stream()
          .filter(file -> used.contains(file.name()))
          .forEach(files::add);
    }
    return files.stream()
        .map(
            file ->
                new AuditReport.Input(
                    manifest.totals().date(),
                    manifest.run(),
                    file.role().folder(),
                    file.name(),
                    file.bytes(),
                    file.sha256()))
        .toList();
  }

  private List<AuditReport.Day> days() {
    var days = new TreeMap<LocalDate, AuditReport.Day>();
    office
        .settings()
        .calendars()
        .home()
        .days(period.first(), period.last())
        .forEach(
            day ->
                days.put(
                    day,
                    new AuditReport.Day(day, AuditReport.Result.NOT_RUN, "", null, null, "", "")));
    for (Run run : audited) {
      Rerun.Finding finding = finding(run);
      String signedBy =
          signoffs.stream()
              .filter(signed -> signed.run().equals(run.id()))
              .map(signed -> signed.signature().by())
              .distinct()
              .collect(Collectors.joining(", "));
      days.put(
          run.date(),
          new AuditReport.Day(
              run.date(),
              finding.result(),
              run.id(),
              run.totals(),
              finding.totals(),
              signedBy,
              finding.detail()));
    }
    return List.copyOf(days.values());
  }

  private List<Listed> openAtEnd() throws IOException {
    if (audited.isEmpty()) {
      return List.of();
    }
    Run last = audited.get(audited.size() - 1);
    Manifest manifest = finding(last).manifest();
    if (manifest == null) {
      return office.listed(office.store().breaks().of(last.date(), tracked -> true), last.date());
    }
    try (Stream<Tracked> breaks = office.archive().breaks(manifest)) {
      return office.listed(breaks.toList(), last.date());
    }
  }

  private Rerun.Finding finding(Run run) {
    return requireNonNull(findings.get(run.date()));
  }
}
