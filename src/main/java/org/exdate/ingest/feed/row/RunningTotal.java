package org.exdate.ingest.feed.row;

import java.math.BigDecimal;
import java.util.Set;
import java.util.TreeSet;
import org.exdate.domain.position.PositionBatch;

/** The sum of the quantities read so far, against which a total row is checked. */
final class RunningTotal {
  private static final int MOST_SECTIONS_KEPT = 100_000;

  private final Sum net = new Sum();
  private final Sum unsigned = new Sum();
  private final Sum withCash = new Sum();
  private boolean anyRows;
  private boolean anyUnknown;

  private static final class Sum {
    /** The sums at earlier total rows, from any of which a later total may count. */
    private final Set<BigDecimal> sectionStarts = new TreeSet<>();

    private BigDecimal exact = BigDecimal.ZERO;
    private long millionths;

    void add(long more) {
      millionths += more;
      if (Math.abs(millionths) > Long.MAX_VALUE / 2) {
        exact = value();
        millionths = 0;
      }
    }

    BigDecimal value() {
      return exact.add(BigDecimal.valueOf(millionths, PositionBatch.SCALE));
    }

    boolean fits(BigDecimal stated) {
      BigDecimal start = value().subtract(stated);
      return start.signum() == 0 || sectionStarts.contains(start);
    }

    void endSection() {
      if (sectionStarts.size() > MOST_SECTIONS_KEPT) {
        sectionStarts.clear();
      }
      sectionStarts.add(value());
    }
  }

  void add(BigDecimal quantity) {
    anyRows = true;
    net.exact = net.exact.add(quantity);
    addCash(quantity);
    unsigned.exact = unsigned.exact.add(quantity.abs());
  }

  /** A total may or may not include the units of a sweep fund. */
  void addCash(BigDecimal quantity) {
    withCash.exact = withCash.exact.add(quantity);
  }

  void add(PositionBatch batch) {
    long sum = 0;
    long sizes = 0;
    for (int row = 0; row < batch.size; row++) {
      sum += batch.net[row];
      sizes += Math.abs(batch.net[row]);
    }
    anyRows = true;
    net.add(sum);
    withCash.add(sum);
    unsigned.add(sizes);
  }

  /** A rejected row's quantity is unknown, so totals can no longer be checked. */
  void addUnknown() {
    anyUnknown = true;
  }

  BigDecimal net() {
    return net.value();
  }

  boolean isNet(BigDecimal stated) {
    return anyRows && (net.fits(stated) || withCash.fits(stated));
  }

  boolean contradicts(BigDecimal stated) {
    return anyRows
        && !anyUnknown
        && !net.fits(stated)
        && !unsigned.fits(stated)
        && !withCash.fits(stated);
  }

  void endSection() {
    net.endSection();
    unsigned.endSection();
    withCash.endSection();
  }
}
