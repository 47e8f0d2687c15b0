package org.exdate.domain.user;

import org.jspecify.annotations.Nullable;

/**
 * Someone who may sign in. This is a stored format: components may be added, never renamed or
 * removed.
 *
 * @param passwordHash with its scheme, as in <code>{bcrypt}$2a$...</code>
 * @param tokenHash the SHA-256 of the user's token, if there is one
 */
public record User(String name, UserRole role, String passwordHash, @Nullable String tokenHash) {
  @Override
  public String toString() {
    return name;
  }
}
