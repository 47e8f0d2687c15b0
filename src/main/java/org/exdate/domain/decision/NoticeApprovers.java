package org.exdate.domain.decision;

import java.util.List;

/** Who has approved a typed notice. */
@FunctionalInterface
public interface NoticeApprovers {
  /** So many must, as nothing shows who typed it. */
  int NEEDED = 2;

  /** Each person once, for the notice of this number in a file of these bytes. */
  List<Actor> of(String notice, String sha256);
}
