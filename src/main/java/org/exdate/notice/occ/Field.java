package org.exdate.notice.occ;

import org.exdate.notice.text.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A label and its value.
 *
 * @param name the label as printed
 * @param value null where none was found
 * @param following what stands between this label and the next
 */
record Field(Label label, Passage name, @Nullable Passage value, Passage following) {
  /** The words to show for it: with the label, unless extraction has parted the two. */
  Passage words() {
    if (value == null) {
      return name.through(following);
    }
    return following.startsBefore(value) ? value : name.through(value);
  }
}
