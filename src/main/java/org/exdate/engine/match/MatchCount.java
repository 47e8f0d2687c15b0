package org.exdate.engine.match;

/**
 * What matching found.
 *
 * @param rows the rows of both sides that were summed
 * @param matched the positions on which the sides agree
 * @param withinTolerance those of them that differ, but by no more than the settings allow
 * @param unmatched the other positions that at least one side holds
 * @param positions the {@link PositionsDigest} of them all
 */
public record MatchCount(
    long rows, long matched, long withinTolerance, long unmatched, String positions) {
  public static final MatchCount NONE = new MatchCount(0, 0, 0, 0, PositionsDigest.EMPTY);

  public MatchCount plus(MatchCount other) {
    return new MatchCount(
        rows + other.rows,
        matched + other.matched,
        withinTolerance + other.withinTolerance,
        unmatched + other.unmatched,
        PositionsDigest.sum(positions, other.positions));
  }
}
