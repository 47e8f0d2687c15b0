package org.exdate.report.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page that says how things stand, from the top down. */
public record Overview(
    String title,
    String subtitle,
    List<Banner> banners,
    List<Figure> figures,
    List<Chart> charts,
    List<Listing<?>> listings) {

  public enum Tone {
    GOOD,
    NEUTRAL,
    BAD
  }

  /** A sentence across the page. */
  public record Banner(Tone tone, String text) {}

  /**
   * A headline number.
   *
   * @param value null where there is none to give
   * @param share whether the value is a fraction of one, shown as a percentage
   */
  public record Figure(String label, @Nullable BigDecimal value, boolean share) {
    public static final String NO_VALUE = "n/a";

    public static Figure count(String label, long count) {
      return new Figure(label, BigDecimal.valueOf(count), false);
    }
  }

  /**
   * Labelled bars.
   *
   * @param overTime whether they stand upright, from left to right across the whole page
   */
  public record Chart(String title, List<Bar> bars, boolean overTime) {
    public Chart(String title, List<Bar> bars) {
      this(title, bars, false);
    }
  }

  public record Bar(String label, BigDecimal value) {
    public Bar(String label, long count) {
      this(label, BigDecimal.valueOf(count));
    }

    public long count() {
      return value.longValue();
    }
  }
}
