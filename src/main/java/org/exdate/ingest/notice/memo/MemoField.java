package org.exdate.ingest.notice.memo;

import java.util.Locale;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A label and its value.
 *
 * @param name the label as printed
 * @param value null where none was found
 * @param following what stands between this label and the next
 */
public record MemoField(
    MemoLabel label, TextSpan name, @Nullable TextSpan value, TextSpan following) {
  /** The words to show for it: with the label, unless extraction has parted the two. */
  public TextSpan words() {
    if (value == null) {
      return name.through(following);
    }
    return following.startsBefore(value) ? value : name.through(value);
  }

  /** What stands between its value and the next label. */
  public TextSpan leftOver() {
    return value == null ? following : following.after(value);
  }

  /** Whether its value stands right after it. */
  boolean isInPlace() {
    return value != null && following.contains(value) && following.before(value).length() <= 1;
  }

  public boolean isNamed(String start) {
    return name.text().toLowerCase(Locale.ROOT).startsWith(start);
  }

  /** Whether it says what becomes of roots, where others only list them. */
  public boolean hasMoves() {
    return label.namesSymbols() && value != null && value.has(Symbols.ANY_MOVE);
  }

  public MemoField with(@Nullable TextSpan other) {
    return new MemoField(label, name, other, following);
  }
}
