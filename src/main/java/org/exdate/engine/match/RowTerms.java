package org.exdate.engine.match;

import org.exdate.domain.contract.Venue;

/**
 * What a packed row states beside its key, as a {@link PositionBatch} holds it. One instance is
 * filled again and again.
 */
final class RowTerms {
  long net;
  long longs;
  long multiplier;
  long currency;
  Venue venue = Venue.UNKNOWN;
  int marks;
}
