package org.exdate.app.history;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.exdate.app.audit.FirstReleaseNotices;
import org.exdate.app.batch.RunInputs;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.settings.Settings;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.RowSelection;
import org.exdate.engine.work.RunSettings;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Json;
import org.exdate.support.io.Lazy;

/** Reads past runs again, each under its own settings and terms. It takes no lock. */
final class ArchivedDays {
  private final Archive archive;
  private final JournalView journal;
  private final NoticeArchive terms;
  private final Supplier<HomeNotices> notices;

  ArchivedDays(Home home, Settings settings) throws IOException {
    archive = new Archive(home);
    journal = new Journal(archive).readSound();
    terms = new NoticeArchive(archive);
    notices = new Lazy<>(() -> new HomeNotices(home, settings, new FileHashCache(home)));
  }

  Archive archive() {
    return archive;
  }

  JournalView journal() {
    return journal;
  }

  Manifest lastRun(LocalDate day) throws IOException {
    return archive.manifest(
        journal
            .lastRun(day)
            .orElseThrow(
                () -> new NotFoundException("--date " + day + ": that day has not been run")));
  }

  DayAccounts accounts(Manifest run) throws IOException {
    Optional<DayFile> stored = archive.accounts(run);
    return stored.isEmpty()
        ? DayAccounts.NONE
        : Json.read(archive.path(stored.get().sha256()), DayAccounts.class);
  }

  RunSettings settings(Manifest run) throws IOException {
    return new Settings(archive.settings(run.settings())).forRun();
  }

  /** A run of the first release kept only the notices' files. */
  List<Notice> notices(Manifest run) throws IOException {
    String index = run.terms();
    return index == null
        ? FirstReleaseNotices.asListed(run, notices.get().archived(archive, terms.files(run)))
        : terms.terms(index);
  }

  /** The selected positions, agreeing or not, as the run compared them. */
  List<PositionPair> positions(Manifest run, List<Notice> read, RowSelection selection)
      throws IOException {
    for (DayFile file : run.files()) {
      archive.sound(file.sha256(), "the archived copy of " + file.name());
    }
    // Not under data/work, which a run that starts meanwhile would clear.
    Path scratch = Files.createTempDirectory("exdate-");
    try {
      return new RunInputs(
              run.totals().date(), run.files(), run.settings(), requireNonNullElse(run.terms(), ""))
          .start(archive, read, scratch)
          .trace(selection);
    } finally {
      Disk.deleteTree(scratch);
    }
  }
}
