package org.exdate.match;

/**
 * What one thread may hold in memory while it matches. A partition that needs more is read more
 * often.
 *
 * @param keys keys in the quick pass, at about 120 bytes each
 * @param exactRows rows in an exact pass, at about 400 bytes each
 * @param sortedPairs pairs that wait to be sorted, of each of the two kinds
 */
record Limits(int keys, int exactRows, int sortedPairs) {
  /** About 30 MB. */
  static final Limits USUAL = new Limits(1 << 17, 1 << 15, 1 << 13);
}
