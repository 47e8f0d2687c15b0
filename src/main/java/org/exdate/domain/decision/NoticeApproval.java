package org.exdate.domain.decision;

/**
 * One person's approval of a typed notice. It holds for the bytes that have this SHA-256. The
 * journal stores these names.
 */
public record NoticeApproval(String notice, String file, String sha256, String text) {}
