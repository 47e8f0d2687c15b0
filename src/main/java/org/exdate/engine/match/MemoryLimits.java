package org.exdate.engine.match;

/**
 * What one thread may hold in memory while it matches. A partition that needs more is read more
 * often.
 *
 * @param rowBytes stored rows, at about 35 bytes each and half as much again for their index
 * @param sortedPairs pairs that wait to be sorted, for unmatched and for watched pairs each
 */
record MemoryLimits(int rowBytes, int sortedPairs) {
  /** About 30 MB. */
  static final MemoryLimits USUAL = new MemoryLimits(12 << 20, 1 << 13);
}
