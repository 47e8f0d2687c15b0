package org.exdate.domain.breaks;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a person said about a break. A null field is left as it was.
 *
 * @param state the {@link TrackedBreak#state} that the person was looking at
 * @param owner empty to clear it
 * @param text added to the earlier texts, which are never lost
 */
public record Note(
    String id,
    String state,
    @Nullable String owner,
    @Nullable BreakStatus status,
    @Nullable String text) {}
