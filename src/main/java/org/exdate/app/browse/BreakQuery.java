package org.exdate.app.browse;

import org.exdate.domain.breaks.BreakFilter;
import org.jspecify.annotations.Nullable;

/**
 * The filter of {@code breaks list}, and what a person who browses can add to it.
 *
 * @param search words that must all stand in the id, account, contract, notice, owner or note; or
 *     empty
 * @param rootCause as a summary words it, or empty
 * @param order null for that of exceptions.csv
 */
public record BreakQuery(
    BreakFilter filter,
    int maxAge,
    boolean onlyNew,
    String search,
    String rootCause,
    @Nullable BreakOrder order,
    boolean reversed) {

  public static BreakQuery of(BreakFilter filter) {
    return new BreakQuery(filter, Integer.MAX_VALUE, false, "", "", BreakOrder.EXPOSURE, false);
  }
}
