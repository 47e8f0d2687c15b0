package org.exdate.console.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import org.exdate.app.users.UserService;
import org.exdate.domain.user.UserRole;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Holds every request against the users' file: it ends the session of a user who is gone, and knows
 * tokens.
 */
final class CurrentUserFilter extends OncePerRequestFilter {
  private static final String BEARER = "Bearer ";

  private final UserService users;

  CurrentUserFilter(UserService users) {
    this.users = users;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
    Optional<SignedIn> person = SignedIn.ofThisRequest();
    if (person.isPresent()
        && users.find(person.get().name()).filter(person.get()::isStill).isEmpty()) {
      Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
      SecurityContextHolder.clearContext();
    }
    if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      SecurityContext context = SecurityContextHolder.createEmptyContext();
      // A token lives in scripts, so it can only read, whatever its user's role.
      users
          .withToken(header.substring(BEARER.length()).strip())
          .ifPresent(
              user ->
                  context.setAuthentication(new SignedIn(user, UserRole.VIEWER).authentication()));
      SecurityContextHolder.setContext(context);
    }
    // Before the check for CSRF, whose refusal would not tell a stranger to sign in.
    if (request.getMethod().equals("POST")
        && !request.getRequestURI().equals("/login")
        && SignedIn.ofThisRequest().isEmpty()) {
      SecurityRules.turnAway(request, response);
    } else {
      chain.doFilter(request, response);
    }
  }
}
