package org.exdate.app.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The days under input/, as a bare run sees them, oldest first.
 *
 * @param due new, or changed since their last run, and not signed
 * @param signed signed, and unchanged since
 * @param signedButChanged left alone too, though their files or notices have changed, or a newer
 *     version reads one of those notices differently
 * @param incomplete unchanged and not signed, and their last run was incomplete
 * @param onOldSettings the newest day, if it is neither due nor signed and the settings or the
 *     dividends have changed since its run
 */
public record Backlog(
    List<LocalDate> due,
    List<LocalDate> signed,
    List<LocalDate> signedButChanged,
    List<LocalDate> incomplete,
    Optional<LocalDate> onOldSettings) {}
