package org.exdate.app.browse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.source.DuplicateFileCheck;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.store.archive.Archive;

/** Reads a day's files one at a time, each as it would be read among the others in a run. */
public final class DayFeeds {
  private final RunSettings settings;
  private final LocalDate day;
  private final Map<InputFile, FileRole> positionFiles = new LinkedHashMap<>();

  public DayFeeds(RunSettings settings, LocalDate day) {
    this.settings = settings;
    this.day = day;
  }

  /** With the archived files that the day's last run read, less those that it passed over. */
  public static DayFeeds ofRun(RunSettings settings, RunDay run, Archive archive) {
    var feeds = new DayFeeds(settings, run.date());
    for (DayFile file : new DuplicateFileCheck(run.files(), settings).distinct()) {
      feeds.add(file.role(), archive.path(file.sha256()), file.name(), file.pathWithinDay());
    }
    return feeds;
  }

  public InputFile add(FileRole role, Path content, String name, String pathWithinDay) {
    LocalDate dayBefore =
        settings.sender(pathWithinDay).calendarIn(settings.calendars()).previous(day);
    var input =
        new InputFile(content, name, settings.source(pathWithinDay), Set.of(day, dayBefore));
    if (role.holdsPositions()) {
      positionFiles.put(input, role);
    }
    return input;
  }

  public Map<InputFile, FileRole> positionFiles() {
    return Collections.unmodifiableMap(positionFiles);
  }

  public Feeds feeds() {
    return settings.feeds(day).among(positionFiles);
  }
}
