package org.exdate.console.security;

import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.user.User;
import org.exdate.domain.user.UserRole;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

/** The person behind a request, as they were when they signed in. */
public record SignedIn(User user, UserRole role) {
  public String name() {
    return user.name();
  }

  public Actor actor() {
    return new Actor(name(), Actor.Via.CONSOLE);
  }

  public boolean mayWork() {
    return role.includes(UserRole.ANALYST);
  }

  public boolean mayApprove() {
    return role.includes(UserRole.APPROVER);
  }

  /** False once the user has another password or role. */
  boolean isStill(User now) {
    return now.passwordHash().equals(user.passwordHash()) && now.role() == user.role();
  }

  Authentication authentication() {
    return UsernamePasswordAuthenticationToken.authenticated(
        this,
        null,
        Stream.of(UserRole.values())
            .filter(role::includes)
            .map(held -> new SimpleGrantedAuthority("ROLE_" + held.name()))
            .toList());
  }

  public static Optional<SignedIn> ofThisRequest() {
    Authentication known = SecurityContextHolder.getContext().getAuthentication();
    return known != null && known.getPrincipal() instanceof SignedIn person
        ? Optional.of(person)
        : Optional.empty();
  }
}
