package org.exdate.app.review;

import org.exdate.domain.breaks.BreakStatus;
import org.jspecify.annotations.Nullable;

/**
 * What a person says of some breaks. A null field is left as it was.
 *
 * @param owner empty to clear it
 * @param status under four-eyes, {@code ACCEPTED} only proposes
 */
public record NoteRequest(
    @Nullable String owner, @Nullable BreakStatus status, @Nullable String text) {
  boolean hasText() {
    return text != null && !text.isBlank();
  }
}
