package org.exdate.console.page;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.logging.Logger;
import org.exdate.app.browse.BreakTrail;
import org.exdate.app.history.BreakExport;
import org.exdate.app.history.PositionHistory;
import org.exdate.app.review.BreakReviewService;
import org.exdate.app.review.NoticeApprovalService;
import org.exdate.app.review.SignOffService;
import org.exdate.app.settings.LiveSettings;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.terms.Notice;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;
import org.springframework.stereotype.Component;

/**
 * The services that the commands use, each under the settings of the moment, as a command would
 * make it.
 */
@Component
final class Desk implements ProgressListener {
  private static final Logger LOG = Logger.getLogger(Desk.class.getName());

  private final Home home;
  private final LiveSettings settings;
  private final Clock clock;

  Desk(Home home, LiveSettings settings, Clock clock) {
    this.home = home;
    this.settings = settings;
    this.clock = clock;
  }

  Settings settings() throws IOException {
    return settings.get();
  }

  BreakReviewService review() throws IOException {
    return new BreakReviewService(home, settings(), clock, this);
  }

  SignOffService signOffs() throws IOException {
    return new SignOffService(home, settings(), clock, this);
  }

  NoticeApprovalService noticeApprovals() throws IOException {
    return new NoticeApprovalService(home, settings(), clock);
  }

  BreakExport export() throws IOException {
    return new BreakExport(home, settings());
  }

  /** One at a time, since each reads days side by side. */
  synchronized PositionHistory.Trail trail(
      TrackedBreak tracked, LocalDate from, LocalDate to, List<Notice> notices) throws IOException {
    return BreakTrail.of(tracked, from, to, new PositionHistory(home, settings()), notices);
  }

  @Override
  public void tell(String message) {
    LOG.info(message);
  }

  @Override
  public void progress(String work) {}
}
