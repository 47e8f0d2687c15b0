package org.exdate.app.inspect;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exdate.app.browse.DayFeeds;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.input.InputFolders;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.settings.Settings;
import org.exdate.app.upload.Upload;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.ReadSummary;
import org.exdate.engine.adjust.RowDates;
import org.exdate.engine.adjust.StatedDates;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * How one of a day's files is read, in short.
 *
 * @param summary null for a file that holds no positions, or is refused
 * @param first the first positions
 * @param problems the first of them
 * @param refusal why a run would stop at this file; or empty
 */
public record FileReading(
    @Nullable ReadSummary summary,
    long accepted,
    long rejected,
    List<Position> first,
    List<Problem> problems,
    String refusal) {
  private static final int MOST_LISTED = 100;

  /** Among the files that its day's folder has now, but for the one that it would replace. */
  public static FileReading ofUpload(Home home, Settings settings, Upload upload)
      throws IOException {
    LocalDate day = requireNonNull(upload.day());
    var files = new DayFeeds(settings.forRun(), day);
    for (InputFolders.Found other : new InputFolders(home).ofDay(day, InputOverrides.OF_THE_HOME)) {
      if (!other.path().equals(upload.target())) {
        files.add(other.role(), other.path(), other.name(), other.pathWithinDay());
      }
    }
    String place = upload.role().folder() + "/" + upload.name();
    InputFile input = files.add(upload.role(), upload.content(), upload.name(), place);
    return of(input, upload.role(), day, files.feeds(), settings.forRun().calendarsOf(place));
  }

  /** The archive's copy of a file that a day's last run read, under that run's settings. */
  public static FileReading ofRun(RunCache runs, RunDay day, DayFile file) throws IOException {
    var settings = new Settings(runs.archive().settings(runs.manifest(day.date()).settings()));
    DayFeeds files = DayFeeds.ofRun(settings.forRun(), day, runs.archive());
    InputFile input =
        files.add(
            file.role(), runs.archive().path(file.sha256()), file.name(), file.pathWithinDay());
    return of(
        input,
        file.role(),
        day.date(),
        files.feeds(),
        settings.forRun().calendarsOf(file.pathWithinDay()));
  }

  private static FileReading of(
      InputFile input, FileRole role, LocalDate day, Feeds feeds, Calendars calendars) {
    var tally = new Tally(role, day, new RowDates(day, calendars, role, input.source().adjusts()));
    ReadSummary summary = null;
    try {
      switch (role) {
        case PRICES -> tally.accepted = feeds.readPrices(input, tally::note).size();
        case ORDERS -> tally.accepted = feeds.readOrders(input, tally::note).size();
        case ACTIVITY -> summary = feeds.readActivity(input, tally);
        default -> summary = feeds.readPositions(input, Slice.WHOLE, tally);
      }
      if (summary != null) {
        summary.fileDates().forEach(stated -> StatedDates.check(role, stated, day, input.name()));
        summary.warnings().forEach(tally::note);
      }
    } catch (CannotFinishException refused) {
      return new FileReading(null, 0, 0, List.of(), List.of(), Failures.describe(refused));
    }
    return new FileReading(
        summary, tally.accepted, tally.rejected, tally.first, tally.problems, "");
  }

  private static final class Tally implements PositionSink {
    private final FileRole role;
    private final LocalDate day;
    private final RowDates dates;
    private final List<Position> first = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private long accepted;
    private long rejected;

    Tally(FileRole role, LocalDate day, RowDates dates) {
      this.role = role;
      this.day = day;
      this.dates = dates;
    }

    @Override
    public void accept(Position row) {
      StatedDates.check(role, row.asOf(), day, row.source().toString());
      Optional<String> fault = role == FileRole.CLEARING ? Optional.empty() : dates.fault(row);
      if (fault.isPresent()) {
        reject(row.source(), fault.get());
      } else if (accepted++ < MOST_LISTED) {
        first.add(row);
      }
    }

    @Override
    public void reject(SourceLine source, String reason) {
      note(Problem.rejectedRow(source, reason));
    }

    void note(Problem problem) {
      rejected += problem.kind() == Problem.Kind.REJECTED_ROW ? 1 : 0;
      if (problems.size() < MOST_LISTED) {
        problems.add(problem);
      }
    }
  }
}
