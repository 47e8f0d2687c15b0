package org.exdate.app.month;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.exdate.app.publish.OutputFolder;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.report.month.BreakSpell;
import org.exdate.report.month.MonthFiles;
import org.exdate.report.month.MonthReport;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Home;
import org.exdate.support.program.BuildInfo;

/** Follows the breaks through the last run of each day of a month. It takes no lock. */
public final class MonthReportService {
  private final Home home;
  private final Archive archive;
  private final BusinessCalendar calendar;

  public MonthReportService(Home home, Settings settings) {
    this.home = home;
    archive = new Archive(home);
    calendar = settings.calendars().home();
  }

  /** Writes output/reports/MONTH/, and returns its workbook. */
  public Path publish(MonthReport report) throws IOException {
    Path path = home.output().resolve("reports").resolve(report.month().toString());
    var folder = new OutputFolder(path);
    try {
      MonthFiles.write(report, folder.startDraft());
      folder.publish();
    } finally {
      folder.discardDraft();
    }
    return path.resolve(MonthFiles.WORKBOOK);
  }

  /** What is kept of a break from one day to the next. */
  private record Followed(
      Cause cause, List<String> sources, String owner, LocalDate firstSeen, boolean opened) {}

  public MonthReport report(YearMonth month) throws IOException {
    JournalView journal = new Journal(archive).readSound();
    NavigableSet<LocalDate> run =
        journal.days().subSet(month.atDay(1), true, month.atEndOfMonth(), true);
    if (run.isEmpty()) {
      throw new NotFoundException("--month " + month + ": no day of it has been run");
    }
    var open = new HashMap<String, Followed>();
    LocalDate before = journal.days().lower(run.first());
    if (before != null) {
      try (Stream<TrackedBreak> breaks =
          archive.breaks(archive.manifest(journal.lastRun(before).orElseThrow()))) {
        breaks.forEach(one -> open.put(one.id(), follow(one, false, journal)));
      }
    }
    var spells = new ArrayList<BreakSpell>();
    var days = new ArrayList<MonthReport.Day>();
    for (LocalDate day : run) {
      days.add(advance(journal, day, open, spells));
    }
    open.values().forEach(one -> spells.add(spell(one, false, run.last())));
    return new MonthReport(
        month, BuildInfo.version(), days, missing(month, journal.days()), spells);
  }

  /** Brings the open breaks up to a day, and adds those that cleared to the spells. */
  private MonthReport.Day advance(
      JournalView journal, LocalDate day, Map<String, Followed> open, List<BreakSpell> spells)
      throws IOException {
    RunRef run = journal.lastRun(day).orElseThrow();
    Manifest manifest = archive.manifest(run);
    var gone = new HashMap<>(open);
    open.clear();
    long opened = 0;
    try (Stream<TrackedBreak> breaks = archive.breaks(manifest)) {
      for (Iterator<TrackedBreak> each = breaks.iterator(); each.hasNext(); ) {
        TrackedBreak one = each.next();
        Followed known = gone.remove(one.id());
        // A mended day may have given it another id, and then it neither cleared nor opened.
        for (FormerId former : one.formerIds()) {
          known = known == null ? gone.remove(former.id()) : known;
        }
        opened += known == null ? 1 : 0;
        open.put(one.id(), follow(one, known == null || known.opened, journal));
      }
    }
    gone.values().forEach(one -> spells.add(spell(one, true, day)));
    return new MonthReport.Day(
        manifest.totals(),
        opened,
        gone.size(),
        new SignOffCoverage(journal, archive).of(run).isSigned());
  }

  private static Followed follow(TrackedBreak one, boolean opened, JournalView journal) {
    Holders holders = one.holders();
    return new Followed(
        one.found().cause(),
        Stream.concat(holders.brokers().stream(), holders.clearers().stream()).distinct().toList(),
        ReviewState.of(journal.notes(one).stream().map(AuthoredNote::note).toList(), one.state())
            .owner(),
        one.firstSeen(),
        opened);
  }

  private BreakSpell spell(Followed one, boolean cleared, LocalDate until) {
    return new BreakSpell(
        one.cause,
        one.sources,
        one.owner,
        one.opened,
        cleared,
        calendar.between(one.firstSeen, until));
  }

  /** Days before the home's first run, or after its last, are not missing. */
  private List<LocalDate> missing(YearMonth month, NavigableSet<LocalDate> run) {
    return month
        .atDay(1)
        .datesUntil(month.plusMonths(1).atDay(1))
        .filter(
            day ->
                day.isAfter(run.first())
                    && day.isBefore(run.last())
                    && calendar.isOpen(day)
                    && !run.contains(day))
        .toList();
  }
}
