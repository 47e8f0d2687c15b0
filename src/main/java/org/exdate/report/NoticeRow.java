package org.exdate.report;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.exdate.adjust.ClassKind;
import org.exdate.adjust.ClassTerms;
import org.exdate.adjust.Notice;
import org.exdate.report.table.Column;
import org.exdate.report.table.Look;
import org.exdate.report.table.Table;
import org.jspecify.annotations.Nullable;

/** One class of a notice on one effective date, or the notice alone if it names no class. */
record NoticeRow(Notice notice, @Nullable ClassTerms terms) {

  private static final Table<ClassTerms> TERMS =
      Table.of(
          Column.label("kind", 14, ClassTerms::kind),
          Column.text("symbol", 9, ClassTerms::root),
          Column.text("new_symbol", 9, ClassTerms::newRoot),
          Column.number("position_factor", ClassTerms::positionFactor).wide(9),
          Column.text(
              "strike_change",
              10,
              terms -> terms.kind() == ClassKind.OPTION ? terms.strikeChange().toString() : ""),
          Column.number("multiplier", ClassTerms::multiplier),
          Column.label("deliverable", 40, ClassTerms::deliverable).looking(Look.PROSE),
          Column.label("price_formula", 26, ClassTerms::priceFormula).looking(Look.PROSE));

  static final Table<NoticeRow> COLUMNS =
      Table.<NoticeRow>of(
              SeriesColumns.NOTICE.from(row -> row.notice().number()),
              Column.label("market", 10, row -> row.notice().market()),
              Column.label("status", 13, row -> row.notice().status()),
              Column.date("effective", NoticeRow::effective))
          .and(TERMS, NoticeRow::terms);

  static Stream<NoticeRow> of(Notice notice) {
    return notice.classes().isEmpty()
        ? Stream.of(new NoticeRow(notice, null))
        : notice.classes().stream().map(terms -> new NoticeRow(notice, terms));
  }

  private @Nullable LocalDate effective() {
    return terms != null
        ? terms.effective()
        : notice.effectiveDates().stream().findFirst().orElse(null);
  }
}
