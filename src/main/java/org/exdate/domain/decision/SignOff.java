package org.exdate.domain.decision;

import java.time.Instant;
import java.time.LocalDate;

/** Who reviewed which result of a day, and when. */
public record SignOff(LocalDate date, String by, Instant at, String digest, String comment) {}
