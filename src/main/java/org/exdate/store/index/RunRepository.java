package org.exdate.store.index;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.exdate.domain.result.SignOff;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.RunRef;
import org.springframework.jdbc.core.JdbcTemplate;

/** The recorded runs and their sign-offs. */
public final class RunRepository {
  private static final String LAST_OF_EACH_DAY =
      "select * from run where line in (select max(line) from run group by run_date)";

  private final JdbcTemplate jdbc;

  public RunRepository(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  /** A sign-off, and the run that was signed. */
  public record Signed(String run, SignOff signature) {}

  /** The last run of each day. */
  public NavigableMap<LocalDate, RecordedRun> lastByDay() {
    var runs = new TreeMap<LocalDate, RecordedRun>();
    jdbc.query(LAST_OF_EACH_DAY, RunRepository::run).forEach(run -> runs.put(run.date(), run));
    return runs;
  }

  /** Every run of a period, reruns too, by day and then oldest first. */
  public List<RecordedRun> between(LocalDate first, LocalDate last) {
    return jdbc.query(
        "select * from run where run_date between ? and ? order by run_date, line",
        RunRepository::run,
        first,
        last);
  }

  public Optional<RecordedRun> find(String id) {
    return jdbc.query("select * from run where id = ?", RunRepository::run, id).stream()
        .findFirst();
  }

  public String nextId(LocalDate day) {
    return day + "-r" + (between(day, day).size() + 1);
  }

  /** Oldest first. */
  public List<Signed> signoffs(LocalDate first, LocalDate last) {
    return jdbc.query(
        "select * from signoff where run_date between ? and ? order by line",
        (row, number) ->
            new Signed(
                row.getString("run_id"),
                new SignOff(
                    row.getObject("run_date", LocalDate.class),
                    row.getString("made_by"),
                    Instant.parse(row.getString("made_at")),
                    row.getString("digest"),
                    row.getString("comment"))),
        first,
        last);
  }

  public List<SignOff> signatures(LocalDate day) {
    return signoffs(day, day).stream().map(Signed::signature).toList();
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
        Instant.parse(row.getString("made_at")),
        row.getString("made_by"),
        row.getString("version"),
        row.getString("folder_state"),
        row.getString("notices"),
        totals);
  }
}
