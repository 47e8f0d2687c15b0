package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.jspecify.annotations.Nullable;

/** A cause with what proved it. It is immutable, and shared by all the breaks that it explains. */
public interface Diagnosis {
  Cause cause();

  /** The numbers of the notices that the proof rests on. */
  default List<String> notices() {
    return List.of();
  }

  /** What is wrong, beyond what each side holds. */
  String explanation(DiagnosedPositions diagnosed);

  /** What to book, and on which side. */
  Fix fix(Rebooking rebook);

  /** See {@link Break#gap}. */
  default @Nullable BigDecimal gap(DiagnosedPositions diagnosed) {
    return null;
  }

  default List<Break.Disputed> disputed(DiagnosedPositions diagnosed) {
    return List.of();
  }

  /** A cause that fits but is not proved; empty if there is none. */
  default String hint() {
    return "";
  }
}
