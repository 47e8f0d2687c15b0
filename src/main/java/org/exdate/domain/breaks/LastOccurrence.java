package org.exdate.domain.breaks;

import java.time.LocalDate;

/** A break on the last day that it was open. */
public record LastOccurrence(LocalDate day, TrackedBreak tracked) {}
