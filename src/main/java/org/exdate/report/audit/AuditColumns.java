package org.exdate.report.audit;

import java.time.Instant;
import java.util.function.Function;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditReport.Applied;
import org.exdate.report.audit.AuditReport.Day;
import org.exdate.report.audit.AuditReport.Difference;
import org.exdate.report.audit.AuditReport.Input;
import org.exdate.report.audit.AuditReport.Run;
import org.exdate.report.audit.AuditReport.Signed;
import org.exdate.report.day.ExceptionColumns;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.exdate.support.text.EnglishText;

/** The columns of an audit's tables. */
final class AuditColumns {
  private static final int HASH_WIDTH = 64;
  private static final int RUN_WIDTH = 28;
  private static final int TIME_WIDTH = 22;

  static final ReportTable<Day> DAYS =
      ReportTable.of(
              ReportColumn.date("date", Day::date),
              ReportColumn.label("result", 18, Day::result),
              ReportColumn.text("run", RUN_WIDTH, Day::run),
              ReportColumn.text("signed_by", 14, Day::signedBy),
              ReportColumn.prose("detail", 48, Day::detail))
          .and(totals("recorded_"), Day::recorded)
          .and(totals("rerun_"), Day::rerun)
          .and(
              ReportTable.of(
                  ReportColumn.count("explained_differently", Day::explainedDifferently).wide(14),
                  ReportColumn.text("later_run", RUN_WIDTH, Day::laterRun)),
              day -> day);

  static final ReportTable<Difference> DIFFERENCES =
      ReportTable.of(
              ReportColumn.date("date", Difference::date),
              ReportColumn.label("change", 10, Difference::change))
          .and(ExceptionColumns.FIRST_CSV, Difference::row)
          .and(
              ReportTable.of(
                  ReportColumn.label("recorded_cause", 25, Break::cause),
                  ReportColumn.number("recorded_broker_quantity", Break::brokerQuantity).wide(16),
                  ReportColumn.number("recorded_clearing_quantity", Break::clearingQuantity)
                      .wide(16)),
              Difference::was)
          .and(ExceptionColumns.ADDED_CSV, Difference::row);

  static final ReportTable<Run> RUNS =
      ReportTable.<Run>of(
              ReportColumn.date("date", run -> run.totals().date()),
              ReportColumn.text("run", RUN_WIDTH, Run::id),
              ReportColumn.text("at", TIME_WIDTH, run -> EnglishText.time(run.at())),
              ReportColumn.text("by", 14, Run::by),
              ReportColumn.text("version", 14, Run::version),
              ReportColumn.yesNo("audited", Run::audited),
              ReportColumn.count("broker_rows", run -> run.totals().brokerRows()),
              ReportColumn.count("clearing_rows", run -> run.totals().clearingRows()),
              ReportColumn.count("rejected_rows", run -> run.totals().rejectedRows()))
          .and(totals(""), Run::totals);

  static final ReportTable<Input> INPUTS =
      ReportTable.of(
          ReportColumn.date("date", Input::date),
          ReportColumn.text("run", RUN_WIDTH, Input::run),
          ReportColumn.text("role", 12, Input::role),
          ReportColumn.prose("file", 50, Input::file),
          ReportColumn.count("bytes", Input::bytes).wide(14),
          ReportColumn.text("sha256", HASH_WIDTH, Input::sha256).headed("SHA-256"));

  static final ReportTable<Applied> NOTICES =
      ReportTable.of(
          ReportColumn.date("date", Applied::date),
          SeriesColumns.NOTICE.from(Applied::notice),
          ReportColumn.prose("subject", 60, Applied::subject),
          ReportColumn.count("adjusted_rows", Applied::adjustedRows),
          ReportColumn.prose("file", 50, Applied::file));

  static final ReportTable<Signed> SIGN_OFFS =
      ReportTable.of(
          ReportColumn.date("date", SignOff::date).from(Signed::signOff),
          ReportColumn.text("by", 16, SignOff::by).from(Signed::signOff),
          ReportColumn.<Signed>text(
              "at", TIME_WIDTH, signed -> EnglishText.time(signed.signOff().at())),
          ReportColumn.yesNo("covers_the_audited_run", Signed::coversTheAuditedRun).wide(14),
          ReportColumn.prose("comment", 48, SignOff::comment).from(Signed::signOff),
          ReportColumn.text("digest", HASH_WIDTH, SignOff::digest).from(Signed::signOff));

  static final ReportTable<ControlTrail.SettingChange> SETTINGS =
      ReportTable.of(
          ReportColumn.text("run", 16, ControlTrail.SettingChange::run).headed("First run with it"),
          ReportColumn.text("at", TIME_WIDTH, change -> EnglishText.time(change.at())),
          ReportColumn.text("by", 14, ControlTrail.SettingChange::by).headed("Run by"),
          ReportColumn.prose("setting", 32, ControlTrail.SettingChange::setting),
          ReportColumn.prose("before", 32, ControlTrail.SettingChange::before),
          ReportColumn.prose("after", 32, ControlTrail.SettingChange::after));

  private AuditColumns() {}

  static ReportTable<ControlTrail.Decision> decisions(Function<Instant, String> time) {
    return ReportTable.of(
        ReportColumn.text("at", TIME_WIDTH, row -> time.apply(row.at())),
        ReportColumn.label("kind", 18, ControlTrail.Decision::kind),
        ReportColumn.text("subject", 15, ControlTrail.Decision::subject),
        ReportColumn.text("by", 14, row -> row.by().name()),
        ReportColumn.label("via", 10, row -> row.by().via()),
        ReportColumn.prose("text", 36, ControlTrail.Decision::text),
        ReportColumn.label("status", 13, ControlTrail.Decision::status),
        ReportColumn.label("owner", 12, row -> "".equals(row.owner()) ? "(cleared)" : row.owner()),
        ReportColumn.prose("about", 66, ControlTrail.Decision::about));
  }

  private static ReportTable<Totals> totals(String prefix) {
    return ReportTable.of(
        ReportColumn.text(prefix + "status", 11, Totals::status),
        ReportColumn.count(prefix + "matched", Totals::matched),
        ReportColumn.count(prefix + "exceptions", Totals::exceptions),
        ReportColumn.text(prefix + "digest", HASH_WIDTH, Totals::digest));
  }
}
