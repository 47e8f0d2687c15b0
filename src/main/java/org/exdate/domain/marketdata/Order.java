package org.exdate.domain.marketdata;

import java.time.LocalDate;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.support.error.SourceLine;

/**
 * An open order.
 *
 * @param series what the file names: a whole contract, or only a root, which then reads as a share
 */
public record Order(
    String id, String account, Series series, Venue venue, LocalDate entered, SourceLine source) {}
