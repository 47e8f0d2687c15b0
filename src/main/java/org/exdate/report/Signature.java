package org.exdate.report;

import java.time.Instant;
import java.time.LocalDate;

/** Who reviewed which result of a day, and when. */
public record Signature(LocalDate date, String by, Instant at, String digest, String comment) {}
