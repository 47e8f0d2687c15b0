package org.exdate.app.review;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.exdate.app.input.DueDayFinder;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.publish.DayFolder;
import org.exdate.app.settings.Settings;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.LockedJournal;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.RefusedException;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;

/** Signs days off. It needs neither the home's lock nor the database. */
public final class SignOffService {
  private final Home home;
  private final Settings settings;
  private final Archive archive;
  private final Journal journal;
  private final Clock clock;
  private final WorkbookNotes workbooks;

  public SignOffService(Home home, Settings settings, Clock clock, ProgressListener listener) {
    this.home = home;
    this.settings = settings;
    this.clock = clock;
    archive = new Archive(home);
    journal = new Journal(archive);
    workbooks = new WorkbookNotes(home, settings, journal, clock, listener);
  }

  /**
   * What the signer looked at.
   *
   * @param digest how its digest starts, or empty
   * @param run its run's id, or empty
   */
  public record Reviewed(String digest, String run) {
    public static Reviewed ofRun(String run) {
      return new Reviewed("", run);
    }
  }

  /** The run that a sign-off covers. */
  public record SignedRun(String id, Totals totals) {}

  /** Signs the day's last result. Nothing can be recorded between the checks and the signing. */
  public SignedRun signOff(LocalDate day, Reviewed reviewed, Actor by, String comment)
      throws IOException {
    FourEyes.requireName(by, "a sign-off");
    if (settings.controls().fourEyes()) {
      // The signer may have typed an acceptance that no run has taken in yet.
      workbooks.takeInRecent();
    }
    try (LockedJournal locked = journal.lock(settings.database())) {
      JournalView now = locked.read();
      Manifest run = new BreakFinder(archive, now, settings).lastRun(day);
      requireReviewed(run, reviewed, now);
      var folder = new DayFolder(home, day);
      if ((folder.output().hasDraft() || folder.exists()) && !folder.shows(run.run())) {
        throw new CannotFinishException(
            "output/"
                + day
                + " does not show the day's last run, "
                + run.run()
                + "; wait if it is under way, or else run the day again, and review that");
      }
      if (settings.controls().fourEyes()) {
        requireFourEyes(run, now, by, comment);
      }
      locked.append(
          new JournalEvent.DaySigned(
              clock.instant(), by, day, run.run(), run.totals().digest(), comment));
      return new SignedRun(run.run(), run.totals());
    }
  }

  private void requireReviewed(Manifest run, Reviewed reviewed, JournalView now)
      throws IOException {
    LocalDate day = run.totals().date();
    String digest = run.totals().digest();
    if (!digest.startsWith(reviewed.digest())) {
      throw new RefusedException(
          RefusedException.Rule.CHANGED_MEANWHILE,
          "--digest %s: the last run of %s, %s, has the digest %s; review that one"
              .formatted(reviewed.digest(), day, run.run(), digest));
    }
    if (reviewed.run().isEmpty()) {
      return;
    }
    RunRef seen =
        now.runs(day).stream()
            .map(JournalEvent.RunRecorded::run)
            .filter(one -> one.id().equals(reviewed.run()))
            .findFirst()
            .orElseThrow(() -> new NotFoundException(day + " has no run " + reviewed.run()));
    Manifest then = archive.manifest(seen);
    if (!SignOffCoverage.isSameResult(then, run)
        || then.totals().complete() != run.totals().complete()) {
      throw new RefusedException(
          RefusedException.Rule.CHANGED_MEANWHILE,
          "the result of %s has changed since run %s; review run %s"
              .formatted(day, reviewed.run(), run.run()));
    }
  }

  private void requireFourEyes(Manifest run, JournalView now, Actor by, String comment)
      throws IOException {
    LocalDate day = run.totals().date();
    List<String> own = FourEyes.proposedBy(by, run, archive, now);
    if (!own.isEmpty()) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_ANOTHER_PERSON,
          "four-eyes: %s proposed to accept %s%s, and cannot sign %s; anyone who proposed none of that day's acceptances may"
              .formatted(
                  by.name(),
                  own.get(0),
                  own.size() > 1 ? " and " + (own.size() - 1) + " more" : "",
                  day));
    }
    if (!new Settings(archive.settings(run.settings())).controls().fourEyes()
        && restsOnUnapprovedTerms(run)) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_RERUN,
          "four-eyes: run %s was made without it, on typed terms that two people have not approved; approve them with \"exdate notice approve\", or run the day again"
              .formatted(run.run()));
    }
    if (!run.totals().complete() && comment.isBlank()) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_TEXT,
          "four-eyes: "
              + day
              + " is incomplete, so its sign-off needs a --comment that says why it may stand");
    }
  }

  private boolean restsOnUnapprovedTerms(Manifest run) throws IOException {
    var hashes = new FileHashCache(home);
    var notices = new HomeNotices(home, settings, hashes);
    var days = new DueDayFinder(home, settings, archive, hashes);
    List<DayFile> files = new NoticeArchive(archive).files(run);
    List<HeldRoot> held = archive.held(run);
    LocalDate day = run.totals().date();
    return !days.noticeState(day, held, files, notices.inForce(archive, files))
        .equals(days.noticeState(day, held, files, notices.archived(archive, files)));
  }
}
