package org.exdate.console.security;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.logging.Logger;
import org.exdate.app.users.UserService;
import org.exdate.domain.user.User;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Checks a name and password, unless there have been too many wrong guesses. */
public final class PasswordCheck implements AuthenticationProvider {
  private static final Logger LOG = Logger.getLogger(PasswordCheck.class.getName());

  private final UserService users;
  private final GuessLimiter guesses;

  PasswordCheck(UserService users, GuessLimiter guesses) {
    this.users = users;
    this.guesses = guesses;
  }

  @Override
  public Authentication authenticate(Authentication given) {
    String address =
        given.getDetails() instanceof WebAuthenticationDetails from ? from.getRemoteAddress() : "";
    User user = check(given.getName(), String.valueOf(given.getCredentials()), address);
    LOG.info(() -> user.name() + " signed in from " + address);
    return new SignedIn(user, user.role()).authentication();
  }

  /** Throws {@link AuthenticationException} unless the password is right. */
  public User check(String name, String password, String address) {
    if (!guesses.admit(name, address)) {
      throw new LockedException("there have been too many wrong passwords; wait a minute");
    }
    try {
      Optional<User> user = users.withPassword(name, password);
      if (user.isEmpty()) {
        // Not the name, as people type passwords into that field too.
        LOG.warning(() -> "A wrong name or password came from " + address);
        throw new BadCredentialsException("the password is wrong");
      }
      guesses.wasRight(name, address);
      return user.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean supports(Class<?> kind) {
    return UsernamePasswordAuthenticationToken.class.isAssignableFrom(kind);
  }
}
