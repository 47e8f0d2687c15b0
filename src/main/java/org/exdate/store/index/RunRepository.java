package org.exdate.store.index;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.RunRef;
import org.springframework.jdbc.core.JdbcTemplate;

/** The recorded runs with their totals, without reading each one's manifest. */
public final class RunRepository {
  private static final String LAST_OF_EACH_DAY =
      "select * from run where line in (select max(line) from run group by run_date)";

  private final JdbcTemplate jdbc;

  public RunRepository(Database database) {
    jdbc = new JdbcTemplate(database.dataSource());
  }

  /** The last run of each day. */
  public NavigableMap<LocalDate, RecordedRun> lastByDay() {
    var runs = new TreeMap<LocalDate, RecordedRun>();
    jdbc.query(LAST_OF_EACH_DAY, RunRepository::run).forEach(run -> runs.put(run.date(), run));
    return runs;
  }

  private static RecordedRun run(ResultSet row, int number) throws SQLException {
    var totals =
        new Totals(
            row.getObject("run_date", LocalDate.class),
            row.getBoolean("complete"),
            row.getLong("broker_rows"),
            row.getLong("clearing_rows"),
            row.getLong("activity_rows"),
            row.getLong("rejected_rows"),
            row.getLong("adjusted_rows"),
            row.getLong("expired_rows"),
            row.getLong("matched"),
            row.getLong("exceptions"),
            row.getString("digest"));
    return new RecordedRun(
        new RunRef(row.getString("id"), row.getString("manifest")),
        row.getString("folder_state"),
        row.getString("notices"),
        totals);
  }
}
