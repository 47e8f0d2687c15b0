package org.exdate.store.index;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.exdate.store.archive.StoredBreak;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.BatchPreparedStatementSetter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Writes the table of breaks, which holds each day's last result. Earlier ones stay in the archive.
 *
 * <p>H2 writes the rows of a large transaction to disk several times over, so this commits in
 * batches. Doing it again from the start mends an attempt that was cut off.
 */
final class BreakTableWriter {
  private static final int BATCH_ROWS = 1000;

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transactions;

  BreakTableWriter(JdbcTemplate jdbc, TransactionTemplate transactions) {
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  void replace(LocalDate day, Iterator<StoredBreak> breaks) {
    Integer lastOld =
        jdbc.queryForObject(
            "select max(ordinal) from break where run_date = ?", Integer.class, day);
    int oldRows = lastOld == null ? 0 : lastOld + 1;
    for (int first = 0; first < oldRows || breaks.hasNext(); first += BATCH_ROWS) {
      var rows = new ArrayList<@Nullable Object[]>();
      while (rows.size() < BATCH_ROWS && breaks.hasNext()) {
        rows.add(values(day, first + rows.size(), breaks.next()));
      }
      replaceBatch(day, first, rows);
    }
  }

  private void replaceBatch(LocalDate day, int first, List<@Nullable Object[]> rows) {
    transactions.executeWithoutResult(
        transaction -> {
          jdbc.update(
              "delete from break where run_date = ? and ordinal >= ? and ordinal < ?",
              day,
              first,
              first + BATCH_ROWS);
          jdbc.batchUpdate(
              "insert into break values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
              new Binding(rows));
        });
  }

  /** Spring's own binding asks the database for the type of every null. */
  record Binding(List<@Nullable Object[]> rows) implements BatchPreparedStatementSetter {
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

  private static @Nullable Object[] values(LocalDate day, int ordinal, StoredBreak one) {
    return new @Nullable Object[] {
      day,
      ordinal,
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
  }
}
