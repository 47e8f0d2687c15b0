package org.exdate.app.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.settings.Settings;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.ReadSummary;
import org.exdate.engine.AdjustedFilePreview;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.Problem;
import org.exdate.support.io.Home;

/** Reads one position file as a run would, for a person to look at. */
public final class PositionPreview {
  // "input/2021-02-16/clearing/report.csv", "mail/clearing/report.csv"
  private static final Pattern WITHIN_DAY =
      Pattern.compile("(?:^|/)((?:broker|clearing|activity)/.+)$");

  private final Supplier<HomeNotices> notices;
  private final RunSettings settings;
  private final String pathWithinDay;
  private final InputFile input;

  /** A file outside the days' folders is held against the settings as if it lay in broker/. */
  public PositionPreview(Home home, Settings settings, Path file) {
    notices = () -> new HomeNotices(home, settings, new FileHashCache(home));
    this.settings = settings.forRun();
    Matcher within = WITHIN_DAY.matcher(home.name(file));
    pathWithinDay = within.find() ? within.group(1) : "broker/" + file.getFileName();
    input = new InputFile(file, file.toString(), this.settings.source(pathWithinDay));
  }

  public ReadSummary asFiled(PositionSink rows) {
    return pathWithinDay.startsWith("activity/")
        ? settings.feeds().readActivity(input, rows)
        : settings.feeds().readPositions(input, Slice.WHOLE, rows);
  }

  /** On a day's terms, with the home's notices applied as to a broker file. */
  public ReadSummary adjustedTo(
      LocalDate day, PositionSink rows, Consumer<Position> expired, Consumer<Problem> problems)
      throws IOException {
    var adjusted =
        new AdjustedFilePreview(
            day,
            settings,
            notices.get().notices(),
            input.source().adjusts(),
            rows,
            expired,
            problems);
    ReadSummary summary = settings.feeds(day).readPositions(input, Slice.WHOLE, adjusted);
    adjusted.doubts().forEach(problems);
    return summary;
  }
}
