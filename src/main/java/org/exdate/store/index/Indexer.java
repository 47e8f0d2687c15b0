package org.exdate.store.index;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.support.error.CannotFinishException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.BatchPreparedStatementSetter;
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
  public int reached(JournalView journal) {
    Reached reached =
        jdbc.query(
                "select line, hash from journal_reached",
                (row, number) -> new Reached(row.getInt(1), row.getString(2)))
            .get(0);
    if (reached.lines > journal.lines().size()
        || (reached.lines > 0
            && !reached.hash.equals(journal.lines().get(reached.lines - 1).hash()))) {
      throw new CannotFinishException(
          database.name()
              + " holds history that data/archive does not: the archive is older, or another home's."
              + " Restore the right archive, or let \"exdate rebuild\" make the database again from this one");
    }
    return reached.lines;
  }

  public void catchUp(JournalView journal) throws IOException {
    for (int line = reached(journal) + 1; line <= journal.lines().size(); line++) {
      index(line, journal.lines().get(line - 1));
    }
  }

  private void index(int number, JournalView.Line line) throws IOException {
    JournalEvent event = line.event();
    RunRef run = event instanceof JournalEvent.RunRecorded recorded ? recorded.run() : null;
    Manifest manifest = run == null ? null : archive.manifest(run);
    if (manifest != null) {
      archive.checkBreaks(manifest);
    }
    transactions.executeWithoutResult(
        transaction -> {
          if (run != null && manifest != null) {
            indexRun(number, run, manifest);
          } else if (event instanceof JournalEvent.DaySigned signed) {
            indexSignOff(number, signed);
          } else if (event instanceof JournalEvent.NotesGiven given) {
            indexNotes(number, given);
          } else if (event instanceof JournalEvent.ProposalsApproved approved) {
            indexNotes(number, approved, approved.notes());
          }
          jdbc.update("update journal_reached set line = ?, hash = ?", number, line.hash());
        });
  }

  private void indexSignOff(int line, JournalEvent.DaySigned signed) {
    jdbc.update(
        "insert into signoff values (?, ?, ?, ?, ?, ?, ?)",
        line,
        signed.date(),
        signed.run(),
        signed.digest(),
        signed.actor().name(),
        signed.at().toString(),
        signed.comment());
  }

  private void indexNotes(int line, JournalEvent.NotesGiven given) {
    JournalEvent.ReturnedWorkbook workbook = given.workbook();
    if (workbook != null) {
      jdbc.update("insert into workbook values (?, ?, ?)", line, workbook.run(), workbook.sha256());
    }
    indexNotes(line, given, given.notes());
  }

  private void indexNotes(int line, JournalEvent event, List<Note> notes) {
    var rows = new ArrayList<@Nullable Object[]>();
    for (Note note : notes) {
      rows.add(
          new @Nullable Object[] {
            line,
            rows.size(),
            note.id(),
            note.state(),
            note.owner(),
            note.status() == null ? null : note.status().name(),
            note.text(),
            event.actor().name(),
            event.at().toString()
          });
    }
    jdbc.batchUpdate("insert into note values (?, ?, ?, ?, ?, ?, ?, ?, ?)", new Binding(rows));
  }

  /** Spring's own binding asks the database for the type of every null. */
  private record Binding(List<@Nullable Object[]> rows) implements BatchPreparedStatementSetter {
    @Override
    public void setValues(PreparedStatement insert, int index) throws SQLException {
      @Nullable Object[] row = rows.get(index);
      for (int column = 0; column < row.length; column++) {
        insert.setObject(column + 1, row[column]);
      }
    }

    @Override
    public int getBatchSize() {
      return rows.size();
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
