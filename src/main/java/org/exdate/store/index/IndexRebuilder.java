package org.exdate.store.index;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.support.error.SystemFailureException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.flywaydb.core.api.FlywayException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.NestedRuntimeException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Makes the database again from the journal. If that fails at any point, the one that was there
 * stays.
 */
public final class IndexRebuilder {
  private IndexRebuilder() {}

  /** The caller holds the home's lock. */
  public static void rebuild(
      Home home, Optional<DatabaseSettings> server, Archive archive, JournalView journal)
      throws IOException {
    if (server.isPresent()) {
      try (Database database = Database.onServer(home, server.get())) {
        refill(database, archive, journal);
      }
    } else {
      replace(Database.embeddedFile(home), archive, journal);
    }
  }

  /** PostgreSQL can undo a change of tables, so one transaction covers it all. */
  private static void refill(Database database, Archive archive, JournalView journal) {
    try {
      Schema.migrate(database);
      new TransactionTemplate(new DataSourceTransactionManager(database.dataSource()))
          .executeWithoutResult(
              transaction -> {
                try {
                  Schema.recreateTables(database);
                  new Indexer(archive, database).catchUp(journal);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (NestedRuntimeException e) {
      throw database.cannotUse(e.getMostSpecificCause());
    }
  }

  /**
   * H2 cannot, so a new file is filled beside the old one, which is kept as exdate.mv.db.replaced.
   */
  private static void replace(Path file, Archive archive, JournalView journal) throws IOException {
    Path draft = file.resolveSibling("rebuilding.mv.db");
    try {
      Files.deleteIfExists(draft);
      fill(draft, archive, journal);
      Disk.sync(draft);
      if (Files.exists(file)) {
        keepCopy(file, file.resolveSibling(file.getFileName() + ".replaced"));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      Disk.sync(requireNonNull(file.getParent()));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path draft, Archive archive, JournalView journal) throws IOException {
    try {
      try (Database database = Database.embedded(draft)) {
        Schema.migrate(database);
        new Indexer(archive, database).catchUp(journal);
      }
      // H2 writes last as it closes, and does not report a failure there.
      try (Database database = Database.embedded(draft)) {
        if (new Indexer(archive, database).reached(journal) < journal.lines().size()) {
          throw new IOException("it was not written whole");
        }
      }
    } catch (IOException | NestedRuntimeException | FlywayException e) {
      throw new SystemFailureException(
          "the new database could not be written, and the old one was left as it is: "
              + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
          e);
    }
  }

  /** A second name costs no space. Either way the file never leaves its own name. */
  private static void keepCopy(Path file, Path kept) throws IOException {
    Files.deleteIfExists(kept);
    try {
      Files.createLink(kept, file);
    } catch (UnsupportedOperationException | FileSystemException noLinks) {
      Files.copy(file, kept);
    }
  }
}
