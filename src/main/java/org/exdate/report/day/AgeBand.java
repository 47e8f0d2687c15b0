package org.exdate.report.day;

import java.util.List;
import java.util.Map;
import org.exdate.report.table.Overview.Bar;

/** Ages, in business days, as the summaries group them. */
public enum AgeBand {
  FIRST_DAY(0, "First day"),
  DAYS(2, "1 to 2 days"),
  WEEK(5, "3 to 5 days"),
  TWO_WEEKS(10, "6 to 10 days"),
  MONTH(20, "11 to 20 days"),
  OLDER(Integer.MAX_VALUE, "Over 20 days");

  private static final List<AgeBand> ALL = List.of(values());

  private final int oldest;
  private final String label;

  AgeBand(int oldest, String label) {
    this.oldest = oldest;
    this.label = label;
  }

  public int oldest() {
    return oldest;
  }

  public String label() {
    return label;
  }

  public static AgeBand of(int age) {
    for (AgeBand band : ALL) {
      if (age <= band.oldest) {
        return band;
      }
    }
    return OLDER;
  }

  /** A bar for every band, empty ones too. */
  public static List<Bar> bars(Map<AgeBand, Long> counts) {
    return ALL.stream().map(band -> new Bar(band.label, counts.getOrDefault(band, 0L))).toList();
  }
}
