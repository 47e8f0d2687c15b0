package org.exdate.app.review;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.settings.Settings;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.NoticeApproval;
import org.exdate.domain.decision.NoticeApprovers;
import org.exdate.domain.terms.Notice;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.LockedJournal;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.RefusedException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;

/** Approves the terms that people typed. It needs neither the home's lock nor the database. */
public final class NoticeApprovalService {
  private final Home home;
  private final Settings settings;
  private final Journal journal;
  private final Clock clock;

  public NoticeApprovalService(Home home, Settings settings, Clock clock) {
    this.home = home;
    this.settings = settings;
    this.clock = clock;
    journal = new Journal(new Archive(home));
  }

  /** A typed notice, and who has approved its present bytes. */
  public record NoticeStanding(Notice notice, String sha256, List<Actor> approvers) {
    public boolean isApproved() {
      return approvers.size() >= NoticeApprovers.NEEDED;
    }
  }

  /** Every typed notice in the home. */
  public List<NoticeStanding> typed() throws IOException {
    JournalView now = journal.readSound();
    return new HomeNotices(home, settings, new FileHashCache(home))
        .typed().stream().map(one -> standing(one.notice(), one.sha256(), now)).toList();
  }

  /**
   * Approves a notice's file as it is now, and archives those bytes.
   *
   * @param number the notice's, or its file's name
   * @param reviewed how the SHA-256 of the file that was checked starts, or empty
   */
  public NoticeStanding approve(String number, String reviewed, Actor by, String text)
      throws IOException {
    FourEyes.requireName(by, "an approval");
    NoticeStanding found = find(number.strip(), reviewed.toLowerCase(Locale.ROOT));
    Notice notice = found.notice();
    try (LockedJournal locked = journal.lock(settings.database())) {
      if (!locked.archive(home.root().resolve(notice.file())).equals(found.sha256())) {
        throw changed(notice);
      }
      NoticeStanding before = standing(notice, found.sha256(), locked.read());
      if (by.isAmong(before.approvers())) {
        throw new RefusedException(
            RefusedException.Rule.NEEDS_ANOTHER_PERSON,
            "four-eyes: %s has approved %s already; %s"
                .formatted(
                    by.name(),
                    notice.number(),
                    before.isApproved()
                        ? "it needs nobody else"
                        : "anyone else may give the second approval"));
      }
      locked.append(
          new JournalEvent.NoticeApproved(
              clock.instant(),
              by,
              new NoticeApproval(notice.number(), notice.file(), found.sha256(), text)));
      return standing(notice, found.sha256(), locked.read());
    }
  }

  private NoticeStanding find(String number, String reviewed) throws IOException {
    List<NoticeStanding> named =
        typed().stream()
            .filter(
                one ->
                    one.notice().number().equalsIgnoreCase(number)
                        || ("/" + one.notice().file()).endsWith("/" + number))
            .toList();
    if (named.isEmpty()) {
      throw new NotFoundException(
          "no YAML notice in input/memos/ has the number or file name \""
              + number
              + "\"; only typed terms need approval, and \"exdate waiting\" lists those that do");
    }
    List<NoticeStanding> seen =
        named.stream().filter(one -> one.sha256().startsWith(reviewed)).toList();
    if (seen.isEmpty()) {
      throw changed(named.get(0).notice());
    }
    List<String> choices =
        seen.stream()
            .map(one -> one.notice().number() + " with --sha256 " + one.sha256().substring(0, 12))
            .distinct()
            .toList();
    if (choices.size() > 1) {
      throw new WrongUseException(
          "\"" + number + "\" names several notices; approve " + String.join(", or ", choices));
    }
    return seen.get(0);
  }

  private static NoticeStanding standing(Notice notice, String sha256, JournalView journal) {
    return new NoticeStanding(notice, sha256, journal.approvers(notice.number(), sha256));
  }

  private static RefusedException changed(Notice notice) {
    return new RefusedException(
        RefusedException.Rule.CHANGED_MEANWHILE,
        notice.file() + " has changed since you looked; check its terms again");
  }
}
