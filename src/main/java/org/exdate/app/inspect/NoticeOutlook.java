package org.exdate.app.inspect;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.settings.Settings;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalView;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * A home's notices, and what lies ahead of a day.
 *
 * @param notices in order of effective date, those without one last
 * @param ahead soonest first
 * @param warnings null if no run up to the day shows which positions are held
 */
public record NoticeOutlook(
    LocalDate day, List<Notice> notices, List<Due> ahead, @Nullable List<Warning> warnings) {
  /** The next day on which a notice takes effect, or may. */
  public record Due(LocalDate day, Notice notice) {}

  /** A notice that is about to touch held roots, or that awaits its final terms. */
  public record Warning(Notice notice, List<String> heldRoots, @Nullable LocalDate date) {}

  /** Without a day it looks ahead from the last one run, or else from today. It takes no lock. */
  public static NoticeOutlook of(Home home, Settings settings, @Nullable LocalDate asked)
      throws IOException {
    List<Notice> notices =
        new HomeNotices(home, settings, new FileHashCache(home))
            .notices().stream()
                .sorted(
                    Comparator.comparing(
                        notice ->
                            notice.possibleDates().stream().findFirst().orElse(LocalDate.MAX)))
                .toList();
    var archive = new Archive(home);
    JournalView journal = new Journal(archive).read();
    LocalDate lastRun = journal.days().floor(requireNonNullElse(asked, LocalDate.MAX));
    LocalDate day =
        asked != null ? asked : lastRun != null ? lastRun : LocalDate.now(ZoneId.systemDefault());
    List<Due> ahead =
        notices.stream()
            .filter(notice -> notice.status() != NoticeStatus.SUPERSEDED)
            .flatMap(notice -> next(notice, day).map(date -> new Due(date, notice)).stream())
            .sorted(Comparator.comparing(Due::day))
            .toList();
    if (lastRun == null) {
      return new NoticeOutlook(day, notices, ahead, null);
    }
    var relevance =
        new NoticeRelevance(
            archive.held(archive.manifest(journal.lastRun(lastRun).orElseThrow())),
            day,
            settings.forRun());
    return new NoticeOutlook(
        day,
        notices,
        ahead,
        notices.stream().flatMap(notice -> warning(notice, day, relevance).stream()).toList());
  }

  private static Optional<Warning> warning(
      Notice notice, LocalDate day, NoticeRelevance relevance) {
    List<String> roots = relevance.heldRoots(notice);
    if (relevance.isComing(notice)) {
      return Optional.of(new Warning(notice, roots, next(notice, day).orElseThrow()));
    }
    return notice.status() == NoticeStatus.ANTICIPATED && !roots.isEmpty()
        ? Optional.of(
            new Warning(notice, roots, notice.possibleDates().stream().findFirst().orElse(null)))
        : Optional.empty();
  }

  private static Optional<LocalDate> next(Notice notice, LocalDate day) {
    return notice.possibleDates().stream().filter(day::isBefore).findFirst();
  }
}
