package org.exdate.engine.match;

/**
 * What matching found.
 *
 * @param rows the rows of both sides that were summed
 * @param matched the keys on which the sides agree
 * @param unmatched the other keys that at least one side holds
 */
public record MatchCount(long rows, long matched, long unmatched) {}
