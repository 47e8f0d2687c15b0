package org.exdate.report.day;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.report.table.CellFormat;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** A day's notices: all their terms for the sheet, and a line each for the summary. */
final class NoticeListings {
  private static final int SHOWN = 8;

  private record Row(NoticeUse use, NoticeRow terms) {}

  private final List<NoticeUse> notices;
  private final LocalDate day;

  NoticeListings(DayReport report) {
    notices = report.notices();
    day = report.totals().date();
  }

  Listing<?> sheet() {
    ReportTable<Row> columns =
        ReportTable.<Row>of()
            .and(NoticeRow.COLUMNS, Row::terms)
            .and(
                ReportTable.of(
                    ReportColumn.text("today", 13, this::standing).looking(CellFormat.FLAG),
                    ReportColumn.count("rows_adjusted_by_the_notice", NoticeUse::adjustedRows)
                        .wide(15),
                    ReportColumn.<NoticeUse>prose(
                        "held_roots", 16, use -> String.join(", ", use.heldRoots()))),
                Row::use)
            .and(
                ReportColumn.prose(
                    "provisional_terms", 30, row -> provisional(row.terms().terms())),
                ReportColumn.prose("remarks", 60, row -> remarks(row.use().notice())),
                ReportColumn.prose("shares", 34, row -> shares(row.use().notice())),
                ReportColumn.prose("subject", 44, row -> row.use().notice().subject()),
                ReportColumn.prose("file", 34, row -> row.use().notice().file()));
    return new Listing<>(
        "Notices",
        "Those applied today or coming are first.",
        columns,
        notices.stream()
            .sorted(Comparator.comparing(use -> standing(use).isEmpty()))
            .flatMap(use -> NoticeRow.of(use.notice()).map(terms -> new Row(use, terms)))
            .toList());
  }

  Listing<NoticeUse> appliedAndComing() {
    List<NoticeUse> all =
        notices.stream()
            .filter(use -> !standing(use).isEmpty())
            .sorted(Comparator.comparing(use -> !use.coming()))
            .toList();
    String remark =
        all.size() > SHOWN
            ? SHOWN
                + " of "
                + EnglishText.number(all.size())
                + ". The workbook's Notices sheet has them all."
            : "";
    ReportTable<NoticeUse> columns =
        ReportTable.of(
            SeriesColumns.NOTICE.from(use -> use.notice().number()),
            ReportColumn.text("today", 13, this::standing).looking(CellFormat.FLAG),
            ReportColumn.date("effective", this::effective),
            ReportColumn.prose("subject", 50, use -> use.notice().subject()),
            ReportColumn.prose("held_roots", 18, use -> String.join(", ", use.heldRoots())),
            ReportColumn.count("rows_adjusted", NoticeUse::adjustedRows).wide(14));
    return new Listing<>(
        "Notices applied today and coming",
        all.isEmpty()
            ? "No notice was applied, and none is due on a held root within five business days."
            : remark,
        columns,
        all.stream().limit(SHOWN).toList());
  }

  private String standing(NoticeUse use) {
    if (use.adjustedRows() > 0) {
      return use.coming() ? "part applied" : "applied";
    }
    if (use.coming()) {
      return "coming";
    }
    // A broker that adjusts its own file leaves Exdate nothing to apply.
    boolean starts = !use.heldRoots().isEmpty() && use.notice().effectiveDates().contains(day);
    return starts && use.notice().status() == NoticeStatus.READY ? "takes effect" : "";
  }

  /** The next date of a notice that is coming; otherwise the last that has come. */
  private @Nullable LocalDate effective(NoticeUse use) {
    var dates = new TreeSet<>(use.notice().effectiveDates());
    return use.coming() ? dates.higher(day) : dates.floor(day);
  }

  private static String provisional(@Nullable ClassTerms terms) {
    Deliverable deliverable = terms == null ? null : terms.deliverable();
    return deliverable == null
        ? ""
        : deliverable.components().stream()
            .filter(Deliverable.Component::provisional)
            .map(Object::toString)
            .collect(Collectors.joining("; "));
  }

  private static String remarks(Notice notice) {
    Notice.ReviewReasons review = notice.doubt();
    return Stream.concat(
            review == null ? Stream.empty() : review.brief().stream(), notice.remarks().stream())
        .collect(Collectors.joining("\n"));
  }

  private static String shares(Notice notice) {
    return notice.shares().stream()
        .map(
            terms ->
                Decimals.text(terms.gives())
                    + " "
                    + terms.newTicker()
                    + (terms.additive() ? " added for " : " in place of ")
                    + Decimals.text(terms.per())
                    + " "
                    + terms.ticker())
        .collect(Collectors.joining("; "));
  }
}
