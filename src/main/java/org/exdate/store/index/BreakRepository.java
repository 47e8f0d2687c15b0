package org.exdate.store.index;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.store.archive.StoredBreak;
import org.springframework.jdbc.core.JdbcTemplate;

/** Each day's last breaks, and what people have said about them. */
public final class BreakRepository {
  private final JdbcTemplate jdbc;

  public BreakRepository(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  /** A note, with who gave it and when. */
  public record AuthoredNote(Note note, String by, Instant at) {}

  /** A break on the last day that it was open. */
  public record LastOccurrence(LocalDate day, TrackedBreak tracked) {}

  /** In the order of exceptions.csv. */
  public List<TrackedBreak> of(LocalDate day, Predicate<TrackedBreak> wanted) {
    try (Stream<TrackedBreak> all =
        jdbc.queryForStream(
            "select * from break where run_date = ? order by run_date, ordinal",
            BreakRepository::tracked,
            day)) {
      return all.filter(wanted).toList();
    }
  }

  public Optional<LastOccurrence> find(String id) {
    return jdbc
        .query(
            "select * from break where id = ? order by run_date desc fetch first 1 row only",
            (row, number) ->
                new LastOccurrence(
                    row.getObject("run_date", LocalDate.class), tracked(row, number)),
            id)
        .stream()
        .findFirst();
  }

  /** All notes, oldest first, by the id of their break. */
  public Map<String, List<Note>> notes() {
    return jdbc.query("select * from note order by line, ordinal", BreakRepository::note).stream()
        .collect(Collectors.groupingBy(Note::id));
  }

  public List<AuthoredNote> remarks(String id) {
    return jdbc.query(
        "select * from note where break_id = ? order by line, ordinal",
        (row, number) ->
            new AuthoredNote(
                note(row, number),
                row.getString("made_by"),
                Instant.parse(row.getString("made_at"))),
        id);
  }

  /** The notes taken from copies of one run's workbook, oldest first. */
  public List<Note> notesFromWorkbookOf(String run) {
    return jdbc.query(
        "select note.* from note join workbook on workbook.line = note.line where run_id = ? order by note.line, ordinal",
        BreakRepository::note,
        run);
  }

  public boolean hasTakenIn(String workbookSha256) {
    return !jdbc.query(
            "select line from workbook where sha256 = ?",
            (row, number) -> row.getInt(1),
            workbookSha256)
        .isEmpty();
  }

  private static Note note(ResultSet row, int number) throws SQLException {
    String status = row.getString("status");
    return new Note(
        row.getString("break_id"),
        row.getString("state"),
        row.getString("owner"),
        status == null ? null : BreakStatus.valueOf(status),
        row.getString("text"));
  }

  private static TrackedBreak tracked(ResultSet row, int number) throws SQLException {
    return new StoredBreak(
            row.getString("id"),
            row.getObject("first_seen", LocalDate.class),
            row.getString("state"),
            Cause.valueOf(row.getString("cause")),
            row.getString("account"),
            row.getString("series"),
            row.getString("broker_account"),
            row.getString("broker_series"),
            row.getBigDecimal("broker_quantity"),
            row.getBigDecimal("clearing_quantity"),
            row.getString("order_id"),
            row.getString("notice"),
            row.getString("explanation"),
            row.getString("fix"),
            row.getString("broker_source"),
            row.getString("clearing_source"),
            row.getBigDecimal("exposure"),
            row.getString("currency"))
        .toTracked();
  }
}
