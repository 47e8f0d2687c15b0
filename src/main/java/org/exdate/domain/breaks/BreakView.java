package org.exdate.domain.breaks;

/**
 * A break as people see it on a day: a whole row of exceptions.csv.
 *
 * @param age business days since it was first seen
 */
public record BreakView(TrackedBreak tracked, int age, ReviewState handling) {}
