package org.exdate.report.day;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.report.table.CellFormat;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.jspecify.annotations.Nullable;

/** One class of a notice on one effective date, or the notice alone if it names no class. */
record NoticeRow(Notice notice, @Nullable ClassTerms terms) {

  private static final ReportTable<ClassTerms> TERMS =
      ReportTable.of(
          ReportColumn.label("kind", 14, ClassTerms::kind),
          ReportColumn.text("symbol", 9, ClassTerms::root),
          ReportColumn.text("new_symbol", 9, ClassTerms::newRoot),
          ReportColumn.number("position_factor", ClassTerms::positionFactor).wide(9),
          ReportColumn.text(
              "strike_change",
              10,
              terms -> terms.kind() == ClassKind.OPTION ? terms.strikeChange().toString() : ""),
          ReportColumn.number("multiplier", ClassTerms::multiplier),
          ReportColumn.label("deliverable", 40, ClassTerms::deliverable).looking(CellFormat.PROSE),
          ReportColumn.label("price_formula", 26, ClassTerms::priceFormula)
              .looking(CellFormat.PROSE),
          ReportColumn.text(
              "size_change",
              13,
              terms -> terms.sizeChange().scales() ? terms.sizeChange().toString() : ""));

  static final ReportTable<NoticeRow> COLUMNS =
      ReportTable.<NoticeRow>of(
              SeriesColumns.NOTICE.from(row -> row.notice().number()),
              ReportColumn.label("market", 10, row -> row.notice().market()),
              ReportColumn.label("status", 13, row -> row.notice().status()),
              ReportColumn.date("effective", NoticeRow::effective))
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
