package org.exdate.report.day;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.DeliverableLine;
import org.exdate.domain.result.Rows;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.Adjustment;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.xlsx.ReportFolder;
import org.exdate.support.io.IoTask;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/**
 * Builds a sheet that lists every row while there are few enough to read, and groups of rows beyond
 * that.
 */
final class SummarisingSheet<T> {
  static final int READABLE_ROWS = 5_000;

  private static final String ALLOCATION_WARNING =
      "The settlement allocation serves only OCC's interface with NSCC. Never use it for a value or a cost basis.";

  private static final Comparator<@Nullable BigDecimal> PRICES =
      Comparator.nullsFirst(Comparator.naturalOrder());

  /** Rows that agree in every column that the summary shows, represented by the first of them. */
  private static final class Group<T> {
    final T first;
    long rows;
    BigDecimal sum = BigDecimal.ZERO;

    Group(T first) {
      this.first = first;
    }
  }

  /**
   * How rows are grouped.
   *
   * @param root narrows the search for a row's group
   * @param same whether two rows of one root are of one group
   * @param shared the columns in which those rows agree
   */
  private record Grouping<T>(
      String by,
      Function<T, String> root,
      BiPredicate<T, T> same,
      ReportTable<T> shared,
      String sumName,
      Function<T, BigDecimal> summed) {}

  private final String name;
  private final String remark;
  private final String file;
  private final ReportTable<T> table;
  private final Grouping<T> grouping;
  private final List<T> rows = new ArrayList<>();
  private final List<Group<T>> groups = new ArrayList<>();
  private final Map<String, List<Group<T>>> groupsByRoot = new HashMap<>();
  private long count;

  private SummarisingSheet(
      String name, String remark, String file, ReportTable<T> table, Grouping<T> grouping) {
    this.name = name;
    this.remark = remark;
    this.file = file;
    this.table = table;
    this.grouping = grouping;
  }

  static SummarisingSheet<Adjustment> adjustments() {
    return new SummarisingSheet<>(
        "Adjustments",
        "",
        DayFiles.ADJUSTMENTS,
        DayColumns.ADJUSTMENTS,
        new Grouping<>(
            "notice and root",
            row -> row.series().root(),
            (one, other) ->
                one.notice().equals(other.notice())
                    && one.effective().equals(other.effective())
                    && one.oldSeries().root().equals(other.oldSeries().root())
                    && one.deliverable().equals(other.deliverable()),
            DayColumns.ADJUSTMENTS.only(
                "notice", "effective", "old_symbol", "symbol", "deliverable"),
            "net_quantity",
            Adjustment::quantity));
  }

  static SummarisingSheet<DeliverableLine> deliverables() {
    return new SummarisingSheet<>(
        "Deliverables",
        ALLOCATION_WARNING,
        DayFiles.DELIVERABLES,
        DayColumns.DELIVERABLES,
        new Grouping<>(
            "notice, root and component",
            row -> row.key().series().root(),
            (one, other) ->
                one.notice().equals(other.notice())
                    && Objects.equals(one.component(), other.component()),
            DayColumns.DELIVERABLES.only(
                "notice",
                "symbol",
                "component",
                "per_contract",
                "allocation_percent",
                "delayed",
                "provisional",
                "cusip"),
            "net_quantity",
            DeliverableLine::quantity));
  }

  static SummarisingSheet<Valuation> valuations() {
    return new SummarisingSheet<>(
        "Valuations",
        "",
        DayFiles.VALUATIONS,
        DayColumns.VALUATIONS,
        new Grouping<>(
            "notice and root",
            row -> row.key().series().root(),
            (one, other) ->
                one.notice().equals(other.notice())
                    && PRICES.compare(one.underlyingPrice(), other.underlyingPrice()) == 0,
            DayColumns.VALUATIONS.only("notice", "symbol", "underlying_price"),
            "rows_with_a_remark",
            row -> row.remark().isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE));
  }

  static SummarisingSheet<Position> expired() {
    return new SummarisingSheet<>(
        "Expired",
        "",
        DayFiles.EXPIRED,
        DayColumns.EXPIRED,
        new Grouping<>(
            "root and expiry",
            row -> row.series().root(),
            (one, other) -> Objects.equals(one.series().expiry(), other.series().expiry()),
            DayColumns.EXPIRED.only("symbol", "expiry"),
            "net_quantity",
            row -> row.quantity().net()));
  }

  /** Writes the CSV file, and gathers the sheet on the way. */
  IoTask csv(ReportFolder folder, Rows<T> all) {
    return folder.csv(file, table, all, this::add);
  }

  Listing<?> listing() {
    if (count <= READABLE_ROWS) {
      return new Listing<>(name, remark, table, rows);
    }
    String summarised =
        EnglishText.count(count, "row")
            + ", summarised by "
            + grouping.by()
            + ". "
            + file
            + " has every row. ";
    ReportTable<Group<T>> columns =
        ReportTable.<Group<T>>of()
            .and(grouping.shared(), group -> group.first)
            .and(
                ReportColumn.count("rows", group -> group.rows),
                ReportColumn.<Group<T>>number(grouping.sumName(), group -> group.sum).wide(16));
    return new Listing<>(name, (summarised + remark).strip(), columns, groups);
  }

  void add(T row) {
    if (++count <= READABLE_ROWS) {
      rows.add(row);
    }
    Group<T> group = groupOf(row);
    group.rows++;
    group.sum = group.sum.add(grouping.summed().apply(row));
  }

  private Group<T> groupOf(T row) {
    List<Group<T>> candidates =
        groupsByRoot.computeIfAbsent(grouping.root().apply(row), root -> new ArrayList<>());
    for (Group<T> group : candidates) {
      if (grouping.same().test(group.first, row)) {
        return group;
      }
    }
    var group = new Group<>(row);
    candidates.add(group);
    groups.add(group);
    return group;
  }
}
