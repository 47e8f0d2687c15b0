package org.exdate.store.index;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEntry;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.StoredBreak;
import org.exdate.support.error.CannotFinishException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The only writer of Exdate's tables: it replays the journal into them. A line that was cut off is
 * replayed before anything reads them.
 */
public final class Indexer {
  private final Archive archive;
  private final Database database;
  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;

  public Indexer(Archive archive, Database database) {
    this.archive = archive;
    this.database = database;
    jdbc = new JdbcTemplate(database.dataSource());
    transactions = new TransactionTemplate(new DataSourceTransactionManager(database.dataSource()));
  }

  private record Reached(int lines, String hash) {}

  /** How many of the journal's lines the database holds. It must hold no others. */
  public int reached(Journal journal) {
    Reached reached =
        jdbc.query(
                "select line, hash from journal_reached",
                (row, number) -> new Reached(row.getInt(1), row.getString(2)))
            .get(0);
    if (reached.lines > journal.size()
        || (reached.lines > 0 && !reached.hash.equals(journal.hashAt(reached.lines)))) {
      throw new CannotFinishException(
          database.name()
              + " holds history that data/archive does not: the archive is older, or another home's."
              + " Restore the right archive, or let \"exdate rebuild\" make the database again from this one");
    }
    return reached.lines;
  }

  public void catchUp(Journal journal) throws IOException {
    for (int next = reached(journal) + 1; next <= journal.size(); next++) {
      int line = next;
      JournalEntry entry = journal.entry(line);
      RunRef run = entry.run();
      Manifest manifest = run == null ? null : archive.manifest(run);
      if (manifest != null) {
        try (Stream<StoredBreak> breaks = archive.storedBreaks(manifest)) {
          new BreakTableWriter(jdbc, transactions)
              .replace(manifest.totals().date(), breaks.iterator());
        }
      }
      transactions.executeWithoutResult(
          transaction -> {
            if (run != null && manifest != null) {
              indexRun(line, run, manifest);
            }
            indexDecisions(line, entry);
            jdbc.update(
                "update journal_reached set line = ?, hash = ?", line, journal.hashAt(line));
          });
    }
  }

  private void indexDecisions(int line, JournalEntry entry) {
    String at = entry.at().toString();
    JournalEntry.Signoff signoff = entry.signoff();
    if (signoff != null) {
      jdbc.update(
          "insert into signoff values (?, ?, ?, ?, ?, ?, ?)",
          line,
          signoff.date(),
          signoff.run(),
          signoff.digest(),
          entry.by(),
          at,
          signoff.comment());
    }
    JournalEntry.Workbook workbook = entry.workbook();
    if (workbook != null) {
      jdbc.update("insert into workbook values (?, ?, ?)", line, workbook.run(), workbook.sha256());
    }
    int ordinal = 0;
    for (Note note : requireNonNullElse(entry.notes(), List.<Note>of())) {
      jdbc.update(
          "insert into note values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
          line,
          ordinal++,
          note.id(),
          note.state(),
          note.owner(),
          note.status() == null ? null : note.status().name(),
          note.text(),
          entry.by(),
          at);
    }
  }

  private void indexRun(int line, RunRef run, Manifest manifest) {
    Totals totals = manifest.totals();
    jdbc.update(
        "insert into run values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        line,
        run.id(),
        totals.date(),
        run.manifest(),
        manifest.at().toString(),
        manifest.by(),
        manifest.version(),
        manifest.folderState(),
        manifest.notices(),
        totals.complete(),
        totals.brokerRows(),
        totals.clearingRows(),
        totals.activityRows(),
        totals.rejectedRows(),
        totals.adjustedRows(),
        totals.expiredRows(),
        totals.matched(),
        totals.exceptions(),
        totals.digest());
    for (Manifest.Use use : manifest.uses()) {
      jdbc.update(
          "insert into notice_use values (?, ?, ?, ?, ?, ?)",
          run.id(),
          use.notice(),
          use.file(),
          use.status(),
          use.subject(),
          use.adjustedRows());
    }
  }
}
