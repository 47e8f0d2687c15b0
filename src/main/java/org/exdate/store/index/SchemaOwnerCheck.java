package org.exdate.store.index;

import java.io.IOException;
import java.util.List;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.RunRef;
import org.exdate.support.error.CannotFinishException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Whose a server's schema is. A home is known by its first run, which stays the same wherever the
 * home is mounted, moved or restored. A schema without a run is free for any home.
 */
final class SchemaOwnerCheck {
  private static final String ADVICE =
      "; it was left as it is. Give this home an empty database, or an empty schema"
          + " (add ?currentSchema=NAME to database.url)";

  private SchemaOwnerCheck() {}

  /** Refuses a schema that another home or another program uses. */
  static void check(Database database, Archive archive) throws IOException {
    var jdbc = new JdbcTemplate(database.dataSource());
    List<String> tables =
        jdbc.query(
            "select tablename from pg_tables where schemaname = current_schema() order by 1",
            (row, number) -> row.getString(1));
    if (!Schema.isExdates(jdbc, tables)) {
      throw new CannotFinishException(
          database.name() + " holds tables of another program, such as " + tables.get(0) + ADVICE);
    }
    if (!tables.contains("run")) {
      return;
    }
    List<RunRef> first =
        jdbc.query(
            "select id, manifest from run order by line fetch first 1 row only",
            (row, number) -> new RunRef(row.getString(1), row.getString(2)));
    // The journal is read second: a worker holds no lock, and a run reaches the journal first.
    if (!first.isEmpty() && !startsWith(new Journal(archive).read(), first.get(0))) {
      throw new CannotFinishException(
          database.name()
              + " belongs to another home: data/archive does not start with its first run, "
              + first.get(0).id()
              + ADVICE);
    }
  }

  private static boolean startsWith(JournalView journal, RunRef run) {
    // Damage that hides the first run is reported as damage, by whoever opens the journal.
    return journal
        .events(JournalEvent.RunRecorded.class)
        .findFirst()
        .map(first -> first.run().equals(run))
        .orElse(journal.damage().isPresent());
  }
}
