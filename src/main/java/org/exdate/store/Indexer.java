package org.exdate.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.carry.Note;
import org.exdate.problem.CannotFinishException;
import org.exdate.report.Totals;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The only writer of Exdate's tables: it replays the journal into them, a transaction for each
 * line.
 */
final class Indexer {
  private static final int BATCH_ROWS = 1000;

  private final Archive archive;
  private final Database database;
  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;

  Indexer(Archive archive, Database database) {
    this.archive = archive;
    this.database = database;
    jdbc = new JdbcTemplate(database.dataSource());
    transactions = new TransactionTemplate(new DataSourceTransactionManager(database.dataSource()));
  }

  private record Reached(int lines, String hash) {}

  /** How many of the journal's lines the database holds. It must hold no others. */
  int reached(Journal journal) {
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

  void catchUp(Journal journal) throws IOException {
    for (int next = reached(journal) + 1; next <= journal.size(); next++) {
      int line = next;
      Entry entry = journal.entry(line);
      transactions.executeWithoutResult(
          transaction -> {
            index(line, entry);
            jdbc.update(
                "update journal_reached set line = ?, hash = ?", line, journal.hashAt(line));
          });
    }
  }

  private void index(int line, Entry entry) {
    String at = entry.at().toString();
    if (entry.run() != null) {
      try {
        indexRun(line, entry.run());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Entry.Signoff signoff = entry.signoff();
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
    Entry.Workbook workbook = entry.workbook();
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

  private void indexRun(int line, RunRef run) throws IOException {
    Manifest manifest = archive.manifest(run);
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
    // The table holds each day's last result. Earlier ones stay in the archive.
    jdbc.update("delete from break where run_date = ?", totals.date());
    try (Stream<StoredBreak> breaks = archive.storedBreaks(manifest)) {
      jdbc.execute(
          "insert into break values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
          (PreparedStatement insert) -> insertAll(insert, totals.date(), breaks.iterator()));
    }
  }

  private static int insertAll(
      PreparedStatement insert, LocalDate day, Iterator<StoredBreak> breaks) throws SQLException {
    int count = 0;
    while (breaks.hasNext()) {
      StoredBreak one = breaks.next();
      @Nullable Object[] values = {
        day,
        count++,
        one.id(),
        one.firstSeen(),
        one.state(),
        one.cause().name(),
        one.account(),
        one.series(),
        one.brokerAccount(),
        one.brokerSeries(),
        one.brokerQuantity(),
        one.clearingQuantity(),
        one.orderId(),
        one.notice(),
        one.explanation(),
        one.fix(),
        one.brokerSource(),
        one.clearingSource(),
        one.exposure(),
        one.currency()
      };
      for (int column = 0; column < values.length; column++) {
        insert.setObject(column + 1, values[column]);
      }
      insert.addBatch();
      if (count % BATCH_ROWS == 0 || !breaks.hasNext()) {
        insert.executeBatch();
      }
    }
    return count;
  }
}
