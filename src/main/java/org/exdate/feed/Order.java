package org.exdate.feed;

import java.time.LocalDate;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.problem.Source;

/**
 * An open order.
 *
 * @param series what the file names: a whole contract, or only a root, which then reads as a share
 */
public record Order(
    String id, String account, Series series, Venue venue, LocalDate entered, Source source) {}
