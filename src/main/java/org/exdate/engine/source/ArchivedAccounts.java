package org.exdate.engine.source;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.FileAccounts;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.SourceLine;

/** Finds the accounts of a run that recorded none, by reading its archived files again. */
public final class ArchivedAccounts {
  private static final PositionSink NOWHERE =
      new PositionSink() {
        @Override
        public void accept(Position position) {}

        @Override
        public void reject(SourceLine source, String reason) {}
      };

  private ArchivedAccounts() {}

  /** {@code archived} finds a file's archived copy by its SHA-256. */
  public static DayAccounts read(
      LocalDate day, List<DayFile> files, RunSettings settings, Function<String, Path> archived) {
    var all = new ArrayList<FileAccounts>();
    Feeds feeds = settings.feeds();
    for (DayFile file : files.stream().filter(one -> one.role().isSide()).toList()) {
      var accounts = new AccountFilter(NOWHERE, account -> true);
      try {
        feeds.readPositions(
            new InputFile(
                archived.apply(file.sha256()), file.name(), settings.source(file.pathWithinDay())),
            Slice.WHOLE,
            accounts);
      } catch (CannotFinishException refusedToday) {
        // An old file must not stop this day. If its source is late, the problem says that its
        // accounts are unknown.
        continue;
      }
      all.add(new FileAccounts(file.role(), file.pathWithinDay(), day, accounts.names()));
    }
    return new DayAccounts(day, all);
  }
}
