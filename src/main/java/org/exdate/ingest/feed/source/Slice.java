package org.exdate.ingest.feed.source;

/**
 * A part of a file that can be read on its own.
 *
 * @param end the offset after its last byte
 * @param firstLine the number, in the whole file, of its first line
 */
public record Slice(long start, long end, long firstLine) {
  public static final Slice WHOLE = new Slice(0, Long.MAX_VALUE, 1);
}
