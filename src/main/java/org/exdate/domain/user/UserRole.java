package org.exdate.domain.user;

import java.util.Locale;

/** Each role may do all that those before it may. The users' file stores these names. */
public enum UserRole {
  /** Reads. */
  VIEWER,
  /** Also notes, proposes, uploads and runs. */
  ANALYST,
  /** Also approves and signs. */
  APPROVER;

  public boolean includes(UserRole other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
