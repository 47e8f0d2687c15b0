package org.exdate.report.day;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview.Bar;
import org.exdate.report.table.Overview.Chart;
import org.exdate.support.text.EnglishText;

/** What the summaries say about a list of exceptions, gathered in one pass that keeps no row. */
public final class BreakTally {
  private static final int GROUPS_SHOWN = 8;

  private final List<BreakView> breaks;
  private final LocalDate day;
  private final double[] exposures;
  private final Map<Cause, Long> byCause = new EnumMap<>(Cause.class);
  private final Map<AgeBand, Long> byAge = new EnumMap<>(AgeBand.class);
  private final Map<BreakStatus, Long> byStatus = new EnumMap<>(BreakStatus.class);
  private final Map<String, RootCause> groups = new LinkedHashMap<>();
  private final Exposures total = new Exposures();
  private int added;
  private long fresh;

  /** Each of the breaks is then to be {@linkplain #add added}, in order. */
  public BreakTally(List<BreakView> breaks, LocalDate day) {
    this.breaks = breaks;
    this.day = day;
    exposures = new double[breaks.size()];
  }

  public void add(BreakView row) {
    Break found = row.tracked().found();
    BigDecimal exposure = found.exposure();
    exposures[added++] = exposure == null ? Double.NEGATIVE_INFINITY : exposure.doubleValue();
    byCause.merge(found.cause(), 1L, Long::sum);
    byAge.merge(AgeBand.of(row.age()), 1L, Long::sum);
    byStatus.merge(row.handling().status(), 1L, Long::sum);
    groups.computeIfAbsent(RootCause.faultOf(found), fault -> new RootCause(found)).add(found);
    total.add(found);
    if (ExceptionColumns.isNew(row, day)) {
      fresh++;
    }
  }

  long fresh() {
    return fresh;
  }

  long count(BreakStatus status) {
    return byStatus.getOrDefault(status, 0L);
  }

  Exposures total() {
    return total;
  }

  /** By cause and by age; none if there is no exception. */
  public List<Chart> charts(String what) {
    if (breaks.isEmpty()) {
      return List.of();
    }
    List<Bar> causes =
        byCause.entrySet().stream()
            .map(cause -> new Bar(EnglishText.of(cause.getKey()), cause.getValue()))
            .sorted(Comparator.comparingLong(Bar::count).reversed())
            .toList();
    return List.of(
        new Chart(what + " by cause", causes),
        new Chart(what + " by age, in business days", AgeBand.bars(byAge)));
  }

  public Listing<RootCause> rootCauses(String title) {
    List<RootCause> shown =
        groups.values().stream().sorted(RootCause.LARGEST_FIRST).limit(GROUPS_SHOWN).toList();
    long rest = breaks.size() - shown.stream().mapToLong(RootCause::count).sum();
    String remark =
        rest == 0
            ? ""
            : "The "
                + GROUPS_SHOWN
                + " largest of "
                + EnglishText.count(groups.size(), "group")
                + ". The rest: "
                + EnglishText.count(rest, "exception")
                + ".";
    return new Listing<>(title, remark, RootCause.COLUMNS, shown);
  }

  /** A view with the largest exposure first, and those without one last. Ties keep their order. */
  List<BreakView> ranked() {
    int[] order =
        IntStream.range(0, breaks.size())
            .boxed()
            .sorted((one, other) -> Double.compare(exposures[other], exposures[one]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new AbstractList<>() {
      @Override
      public BreakView get(int rank) {
        return breaks.get(order[rank]);
      }

      @Override
      public int size() {
        return order.length;
      }
    };
  }
}
