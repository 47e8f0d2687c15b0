package org.exdate.carry;

/**
 * A break as people see it on a day: a whole row of exceptions.csv.
 *
 * @param age business days since it was first seen
 */
public record Listed(Tracked tracked, int age, Handling handling) {}
