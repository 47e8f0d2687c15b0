package org.exdate.app.review;

/**
 * How far the journal had come when a person looked. Take it before reading what is shown to them,
 * and give it back with their decision.
 */
public record Revision(int lines) {}
