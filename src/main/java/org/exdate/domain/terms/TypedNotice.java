package org.exdate.domain.terms;

/** A notice whose terms a person typed, as read on its own, and the SHA-256 of its file. */
public record TypedNotice(Notice notice, String sha256) {}
