package org.exdate.explain;

import java.util.List;

/** A cause with what proved it. It is immutable, and shared by all the faults that it explains. */
interface Reason {
  Cause cause();

  /** The numbers of the notices that the proof rests on. */
  default List<String> notices() {
    return List.of();
  }

  /** What is wrong, beyond what each side holds. */
  String explanation(Fault fault);

  /** What to book, and on which side. */
  String fix(Fault fault);
}
