package org.exdate.ingest.notice.draft;

/** A term as read, beside the words that it was read from. */
public record Citation(String term, String value, int line, String words) {}
