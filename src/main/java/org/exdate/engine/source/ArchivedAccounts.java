package org.exdate.engine.source;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.FileAccounts;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.SourceLine;

/**
 * Finds the accounts in archived files outside the stages of a run, as for a run that recorded
 * none.
 */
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
    for (DayFile file : files) {
      if (file.role().isSide()) {
        // An old file that is refused today must not stop this day. If its source is late, the
        // problem says that its accounts are unknown.
        of(file, settings, archived)
            .ifPresent(
                accounts ->
                    all.add(new FileAccounts(file.role(), file.pathWithinDay(), day, accounts)));
      }
    }
    return new DayAccounts(day, all);
  }

  /** Empty if the file cannot be read. */
  static Optional<List<String>> of(
      DayFile file, RunSettings settings, Function<String, Path> archived) {
    var accounts = new AccountFilter(NOWHERE, account -> true);
    var input =
        new InputFile(
            archived.apply(file.sha256()), file.name(), settings.source(file.pathWithinDay()));
    try {
      settings.feeds().readPositions(input, Slice.WHOLE, accounts);
      return Optional.of(accounts.names());
    } catch (CannotFinishException refused) {
      return Optional.empty();
    }
  }
}
