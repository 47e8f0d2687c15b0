package org.exdate.reconcile;

import java.time.LocalDate;
import org.exdate.contract.Venue;

/**
 * A root that a day's files hold. The archive stores it under these component names.
 *
 * @param termsDate the earliest of its rows'
 * @param atBroker false where only the clearer holds it, or only an open order names it
 */
public record Held(String root, Venue venue, LocalDate termsDate, boolean atBroker) {}
