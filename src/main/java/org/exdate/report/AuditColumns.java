package org.exdate.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import org.exdate.explain.Break;
import org.exdate.report.AuditReport.Applied;
import org.exdate.report.AuditReport.Day;
import org.exdate.report.AuditReport.Difference;
import org.exdate.report.AuditReport.Input;
import org.exdate.report.AuditReport.Run;
import org.exdate.report.table.Column;
import org.exdate.report.table.Table;

/** The columns of an audit's tables. */
final class AuditColumns {
  private static final int HASH_WIDTH = 64;
  private static final int RUN_WIDTH = 28;
  private static final int TIME_WIDTH = 22;

  static final Table<Day> DAYS =
      Table.of(
              Column.date("date", Day::date),
              Column.label("result", 18, Day::result),
              Column.text("run", RUN_WIDTH, Day::run),
              Column.text("signed_by", 14, Day::signedBy),
              Column.prose("detail", 48, Day::detail))
          .and(totals("recorded_"), Day::recorded)
          .and(totals("rerun_"), Day::rerun);

  static final Table<Difference> DIFFERENCES =
      Table.of(
              Column.date("date", Difference::date), Column.label("change", 10, Difference::change))
          .and(ExceptionColumns.CSV, Difference::row)
          .and(
              Table.of(
                  Column.label("recorded_cause", 25, Break::cause),
                  Column.number("recorded_broker_quantity", Break::brokerQuantity).wide(16),
                  Column.number("recorded_clearing_quantity", Break::clearingQuantity).wide(16)),
              Difference::was);

  static final Table<Run> RUNS =
      Table.<Run>of(
              Column.date("date", run -> run.totals().date()),
              Column.text("run", RUN_WIDTH, Run::id),
              Column.text("at", TIME_WIDTH, run -> Words.time(run.at())),
              Column.text("by", 14, Run::by),
              Column.text("version", 14, Run::version),
              Column.yesNo("audited", Run::audited),
              Column.count("broker_rows", run -> run.totals().brokerRows()),
              Column.count("clearing_rows", run -> run.totals().clearingRows()),
              Column.count("rejected_rows", run -> run.totals().rejectedRows()))
          .and(totals(""), Run::totals);

  static final Table<Input> INPUTS =
      Table.of(
          Column.date("date", Input::date),
          Column.text("run", RUN_WIDTH, Input::run),
          Column.text("role", 12, Input::role),
          Column.prose("file", 50, Input::file),
          Column.count("bytes", Input::bytes).wide(14),
          Column.text("sha256", HASH_WIDTH, Input::sha256).headed("SHA-256"));

  static final Table<Applied> NOTICES =
      Table.of(
          Column.date("date", Applied::date),
          SeriesColumns.NOTICE.from(Applied::notice),
          Column.prose("subject", 60, Applied::subject),
          Column.count("adjusted_rows", Applied::adjustedRows),
          Column.prose("file", 50, Applied::file));

  private AuditColumns() {}

  /** Sign-offs, each with whether it is of the result that the audit reran. */
  static Table<Signature> signatures(List<Day> days) {
    var audited = new HashMap<LocalDate, String>();
    for (Day day : days) {
      Totals recorded = day.recorded();
      if (recorded != null) {
        audited.put(day.date(), recorded.digest());
      }
    }
    return Table.of(
        Column.date("date", Signature::date),
        Column.text("by", 16, Signature::by),
        Column.text("at", TIME_WIDTH, signature -> Words.time(signature.at())),
        Column.<Signature>yesNo(
                "covers_the_audited_run",
                signature -> signature.digest().equals(audited.get(signature.date())))
            .wide(14),
        Column.prose("comment", 48, Signature::comment),
        Column.text("digest", HASH_WIDTH, Signature::digest));
  }

  private static Table<Totals> totals(String prefix) {
    return Table.of(
        Column.text(prefix + "status", 11, Words::status),
        Column.count(prefix + "matched", Totals::matched),
        Column.count(prefix + "exceptions", Totals::exceptions),
        Column.text(prefix + "digest", HASH_WIDTH, Totals::digest));
  }
}
