package org.exdate.app.notices;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.exdate.app.browse.DayFeeds;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.settings.Settings;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.terms.Adjustment;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.AdjustedFilePreview;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.AdjustmentTiming;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/**
 * The held positions that a notice changes, by the same code as a run.
 *
 * @param heldOn the run day whose files were read; null if no run is near enough to tell
 * @param certain false where the notice is not ready, so that the rows only may change
 * @param changes the first of them
 */
public record NoticeImpact(
    @Nullable LocalDate heldOn, boolean certain, long rows, int accounts, List<Change> changes) {
  private static final int MOST_LISTED = 200;

  private static final int NEAR_DAYS = 7;

  /** One row of a file. {@code becomes} is null where the notice is not ready. */
  public record Change(
      FileRole side,
      String account,
      Series series,
      BigDecimal quantity,
      SourceLine source,
      @Nullable Adjustment becomes) {}

  /** Reads a day's broker and clearing files whole. */
  public static NoticeImpact of(Notice notice, List<Notice> all, RunCache runs, Settings settings)
      throws IOException {
    Optional<RunDay> held = dayToRead(notice, runs.days());
    if (held.isEmpty()) {
      return new NoticeImpact(null, false, 0, 0, List.of());
    }
    LocalDate day = held.get().date();
    var found = new Found(notice, all, settings.forRun(), day);
    DayFeeds files = DayFeeds.ofRun(settings.forRun(), held.get(), runs.archive());
    Feeds feeds = files.feeds();
    files
        .positionFiles()
        .forEach(
            (input, side) -> {
              if (side != FileRole.ACTIVITY) {
                found.read(input, side, feeds);
              }
            });
    return new NoticeImpact(
        day,
        notice.status() == NoticeStatus.READY,
        found.rows,
        found.accounts.size(),
        found.changes);
  }

  /**
   * The eve of the notice shows most. A run just after it still has the broker's rows on the old
   * terms.
   */
  private static Optional<RunDay> dayToRead(Notice notice, List<RunDay> days) {
    LocalDate first = notice.possibleDates().stream().findFirst().orElse(LocalDate.MAX);
    Optional<RunDay> before =
        days.stream().filter(day -> day.date().isBefore(first)).reduce((earlier, later) -> later);
    return before
        .filter(day -> day.date().plusDays(NEAR_DAYS).isAfter(first))
        .or(
            () ->
                days.stream()
                    .filter(
                        day ->
                            !day.date().isBefore(first)
                                && day.date().minusDays(NEAR_DAYS).isBefore(first))
                    .findFirst())
        .or(() -> before);
  }

  private static final class Found {
    private final Notice notice;
    private final List<Notice> all;
    private final RunSettings settings;
    private final LocalDate day;
    private final Set<String> roots = new HashSet<>();
    private final Set<String> accounts = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private long rows;

    Found(Notice notice, List<Notice> all, RunSettings settings, LocalDate day) {
      this.notice = notice;
      this.all = all;
      this.settings = settings;
      this.day = day;
      notice.classes().forEach(terms -> roots.add(terms.root()));
      notice.shares().forEach(terms -> roots.add(terms.ticker()));
      Optional.ofNullable(notice.doubt()).ifPresent(doubt -> roots.addAll(doubt.roots()));
    }

    /**
     * A broker's rows are first carried to the run's day, on whose terms the clearer's stand
     * already.
     */
    void read(InputFile input, FileRole side, Feeds feeds) {
      LocalDate last =
          notice.effectiveDates().stream().reduce((earlier, later) -> later).orElse(day);
      PositionSink onward;
      if (notice.status() != NoticeStatus.READY) {
        onward = sink(row -> mayChange(side, row));
      } else if (last.isAfter(day)) {
        onward = carry(side, last, AdjustmentTiming.SAME_DAY, sink(row -> {}));
      } else if (side == FileRole.BROKER) {
        onward = sink(row -> {});
      } else {
        return;
      }
      feeds.readPositions(
          input,
          Slice.WHOLE,
          side == FileRole.BROKER
              ? carry(side, day, input.source().adjusts(), onward)
              : sink(row -> onward.accept(row.statedOn(day))));
    }

    private PositionSink carry(
        FileRole side, LocalDate to, AdjustmentTiming adjusts, PositionSink out) {
      return new AdjustedFilePreview(to, settings, all, adjusts, out, expired -> {}, problem -> {})
          .reporting(
              step -> {
                if (step.notice().equals(notice.number())) {
                  add(
                      new Change(
                          side,
                          step.account(),
                          step.oldSeries(),
                          step.oldQuantity(),
                          step.source(),
                          step));
                }
              });
    }

    private void mayChange(FileRole side, Position row) {
      if (roots.contains(row.series().root()) && !row.quantity().isZero()) {
        add(
            new Change(
                side, row.account(), row.series(), row.quantity().net(), row.source(), null));
      }
    }

    private void add(Change change) {
      accounts.add(
          change.side() == FileRole.BROKER
              ? settings.accounts().getOrDefault(change.account(), change.account())
              : change.account());
      if (rows++ < MOST_LISTED) {
        changes.add(change);
      }
    }

    /** The run has reported the rows that it rejected. */
    private static PositionSink sink(Consumer<Position> rows) {
      return new PositionSink() {
        @Override
        public void accept(Position row) {
          rows.accept(row);
        }

        @Override
        public void reject(SourceLine source, String reason) {}
      };
    }
  }
}
