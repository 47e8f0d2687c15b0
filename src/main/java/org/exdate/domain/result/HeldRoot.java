package org.exdate.domain.result;

import java.time.LocalDate;
import org.exdate.domain.contract.Venue;

/**
 * A root that a day's files hold. The archive stores it under these component names.
 *
 * @param termsDate the earliest date whose contract terms any of its rows is stated on
 * @param atBroker false where only the clearer holds it, or only an open order names it
 */
public record HeldRoot(String root, Venue venue, LocalDate termsDate, boolean atBroker) {}
