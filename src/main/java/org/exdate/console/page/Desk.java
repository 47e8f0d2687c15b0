package org.exdate.console.page;

import java.io.IOException;
import java.time.Clock;
import java.util.logging.Logger;
import org.exdate.app.history.BreakExport;
import org.exdate.app.review.BreakReviewService;
import org.exdate.app.review.NoticeApprovalService;
import org.exdate.app.review.SignOffService;
import org.exdate.app.settings.LiveSettings;
import org.exdate.app.settings.Settings;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;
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

  private @Nullable BreakReviewService review;
  private @Nullable Settings reviewSettings;

  Desk(Home home, LiveSettings settings, Clock clock) {

    this.home = home;
    this.settings = settings;
    this.clock = clock;
  }

  Settings settings() throws IOException {
    return settings.get();
  }

  /** Kept while the settings are, so that it reads only the journal's new lines. */
  synchronized BreakReviewService review() throws IOException {
    Settings now = settings();
    if (review == null || !now.equals(reviewSettings)) {
      review = new BreakReviewService(home, now, clock, this);
      reviewSettings = now;
    }
    return review;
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

  @Override
  public void tell(String message) {
    LOG.info(message);
  }

  @Override
  public void progress(String work) {}
}
