package org.exdate.carry;

import java.time.LocalDate;
import org.exdate.explain.Break;

/**
 * A break with its identity.
 *
 * @param state names its present cause and difference. It stays through an adjustment and is new
 *     after any other change, which is how an acceptance lapses.
 */
public record Tracked(String id, LocalDate firstSeen, String state, Break found) {}
