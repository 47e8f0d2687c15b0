package org.exdate.job;

import java.time.LocalDate;
import java.util.List;

/**
 * The days under input/, as a bare run sees them, oldest first.
 *
 * @param due new, or changed since their last run, and not signed
 * @param signed signed, and unchanged since
 * @param signedButChanged left alone too, though their files or notices have changed
 */
public record Backlog(
    List<LocalDate> due, List<LocalDate> signed, List<LocalDate> signedButChanged) {}
