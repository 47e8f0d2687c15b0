package org.exdate.app.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.review.BreakViews;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.decision.Controls;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.report.audit.AuditReport;
import org.exdate.report.audit.ControlTrail;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.store.archive.Verifier;
import org.exdate.support.io.Home;
import org.exdate.support.program.BuildInfo;

/** Gathers an audit's report from its findings and from as much of the archive as is sound. */
final class AuditReportBuilder {
  private final Home home;
  private final Settings settings;
  private final Archive archive;
  private final JournalView journal;
  private final Period period;
  private final DecisionFinder decisions;
  private final SortedMap<LocalDate, AuditReport.Day> days = new TreeMap<>();
  private final List<AuditReport.Run> runs = new ArrayList<>();
  private final List<AuditReport.Input> inputs = new ArrayList<>();
  private final List<AuditReport.Applied> applied = new ArrayList<>();
  private final List<AuditReport.Difference> differences = new ArrayList<>();
  private final List<AuditReport.Signed> signOffs = new ArrayList<>();
  private Optional<Manifest> last = Optional.empty();

  AuditReportBuilder(
      Home home, Settings settings, Archive archive, JournalView journal, Period period) {
    this.home = home;
    this.settings = settings;
    this.archive = archive;
    this.journal = journal;
    this.period = period;
    decisions = new DecisionFinder(archive, journal, period);
  }

  /** Takes the days oldest first. */
  void add(LocalDate day, DayReplayer.Finding finding) throws IOException {
    String audited = journal.signedOrLastRun(day).map(RunRef::id).orElse("");
    last = Optional.empty();
    var coverage = new SignOffCoverage(journal, archive);
    DaySignOffs signed = new DaySignOffs(journal.signOffs(day), List.of());
    Optional<Manifest> later = Optional.empty();
    for (JournalEvent.RunRecorded recorded : journal.runs(day)) {
      RunRef run = recorded.run();
      if (new Verifier(archive).manifestDamage(run).isEmpty()) {
        Manifest manifest = archive.manifest(run);
        decisions.add(manifest);
        boolean isAudited = run.id().equals(audited);
        runs.add(
            new AuditReport.Run(
                run.id(),
                manifest.at(),
                manifest.by(),
                manifest.version(),
                manifest.totals(),
                isAudited));
        later = Optional.of(manifest).filter(unused -> !isAudited);
        if (isAudited) {
          signed = coverage.of(run);
          last = Optional.of(manifest);
          addInputs(day, manifest, finding);
        }
      }
    }
    if (later.isPresent() && !coverage.of(later.get().totals(), later.get().files()).hasLapsed()) {
      later = Optional.empty();
    }
    for (SignOff signOff : signed.all()) {
      signOffs.add(new AuditReport.Signed(signOff, signed.covering().contains(signOff)));
    }
    applied.addAll(finding.applied());
    differences.addAll(finding.differences());
    days.put(
        day,
        new AuditReport.Day(
            day,
            finding.result(),
            audited,
            last.map(Manifest::totals).orElse(null),
            finding.totals(),
            journal.signings(day).stream()
                .filter(signing -> signing.run().equals(audited))
                .map(signing -> signing.actor().name())
                .distinct()
                .collect(Collectors.joining(", ")),
            Stream.concat(Stream.of(finding.detail()), later.map(this::runAgain).stream())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; ")),
            finding.explainedDifferently(),
            later.map(Manifest::run).orElse("")));
  }

  private String runAgain(Manifest later) {
    // The first release kept no digest of the positions, so other files may yet hold the same.
    boolean unproved =
        last.map(Manifest::totals)
            .filter(
                signed ->
                    signed.positions() == null && signed.digest().equals(later.totals().digest()))
            .isPresent();
    return "the sign-off does not cover the later run "
        + later.run()
        + (unproved
            ? ", which read other position files ("
            : ", which has other positions or exceptions (")
        + later.totals().inShort()
        + ")";
  }

  AuditReport report(boolean currentNotices, Instant now) throws IOException {
    String doubt = journal.damage().map(damage -> "no run was found, but " + damage).orElse("");
    for (LocalDate day : calendar().days(period.first(), period.last())) {
      days.putIfAbsent(day, AuditReport.Day.notRun(day, doubt));
    }
    return new AuditReport(
        period.name(),
        period.first(),
        period.last(),
        currentNotices,
        now,
        BuildInfo.version(),
        List.copyOf(days.values()),
        runs,
        inputs,
        signOffs,
        applied,
        differences,
        openAtEnd(),
        new ControlTrail(decisions.decisions(), SettingChanges.of(archive, journal, period)));
  }

  /** The day's files, the settings, and the notices that the run or its rerun used. */
  private void addInputs(LocalDate day, Manifest manifest, DayReplayer.Finding finding)
      throws IOException {
    var files = new ArrayList<>(manifest.files());
    files.add(
        new DayFile(
            FileRole.SETTINGS,
            Settings.NAME,
            "",
            manifest.settings(),
            archive.path(manifest.settings()).toFile().length()));
    Set<String> used = manifest.uses().stream().map(Manifest.Use::file).collect(Collectors.toSet());
    if (!used.isEmpty() && finding.result() != AuditReport.Result.ARCHIVE_DAMAGED) {
      new NoticeArchive(archive)
          .files(manifest).stream().filter(file -> used.contains(file.name())).forEach(files::add);
    }
    Stream.concat(files.stream(), finding.appliedFiles().stream())
        .distinct()
        .map(
            file ->
                new AuditReport.Input(
                    day,
                    manifest.run(),
                    file.role().folder(),
                    file.name(),
                    file.bytes(),
                    file.sha256()))
        .forEach(inputs::add);
  }

  /**
   * Today's settings know of closures that were added since. A bare copy of the archive has none,
   * and takes those of the period's last run.
   */
  private BusinessCalendar calendar() throws IOException {
    Optional<String> archived =
        last.map(Manifest::settings)
            .filter(sha256 -> !Files.exists(home.settingsFile()) && isSound(sha256));
    return (archived.isPresent() ? new Settings(archive.settings(archived.get())) : settings)
        .calendars()
        .home();
  }

  private List<BreakView> openAtEnd() throws IOException {
    if (last.isEmpty() || !isSound(last.get().breaks())) {
      return List.of();
    }
    try (Stream<TrackedBreak> breaks = archive.breaks(last.get())) {
      Instant end = period.last().plusDays(1).atStartOfDay(ZoneId.systemDefault()).toInstant();
      return new BreakViews(
              journal.before(end),
              settings.calendars().home(),
              last.get().totals().date(),
              isSound(last.get().settings())
                  ? new Settings(archive.settings(last.get().settings())).controls()
                  : Controls.NONE)
          .of(breaks.toList());
    }
  }

  private boolean isSound(String sha256) {
    return archive.damage(sha256).isEmpty();
  }
}
