package org.exdate.app.users;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.user.User;
import org.exdate.domain.user.UserRole;
import org.exdate.store.users.UserFile;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.io.Lazy;
import org.exdate.support.io.Sha256;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/**
 * The home's users. Every call reads their file again, so a change counts at once in every process.
 */
public final class UserService {
  private static final int FEWEST_CHARACTERS = 8;

  /** All that bcrypt reads of a password. */
  private static final int MOST_BYTES = 72;

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .@'_-]{0,63}");
  private static final SecureRandom RANDOM = new SecureRandom();

  private final UserFile file;
  private final PasswordEncoder encoder =
      new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder()));

  /** Checked for a name that is unknown, so that the time of a refusal does not tell. */
  private final Supplier<String> nobodysHash = new Lazy<>(() -> hash(newPassword()));

  public UserService(Home home) {
    file = new UserFile(home);
  }

  public static String newPassword() {
    return random(12);
  }

  public List<User> list() throws IOException {
    return file.read().stream()
        .sorted(Comparator.comparing(User::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  public Optional<User> find(String name) throws IOException {
    return file.read().stream().filter(user -> isNamed(user, name)).findFirst();
  }

  public User add(String name, UserRole role, String password) throws IOException {
    if (!NAME.matcher(name.strip()).matches()) {
      throw new WrongUseException(
          "a user's name has up to 64 letters, digits, spaces and . @ ' _ -, and starts with a letter or digit");
    }
    var added = new User(name.strip(), role, hash(password), null);
    file.change(
        users -> {
          for (User user : users) {
            if (isNamed(user, name)) {
              throw new WrongUseException("there is already a user named " + user.name());
            }
          }
          users.add(added);
        });
    return added;
  }

  public void remove(String name) throws IOException {
    file.change(users -> users.remove(indexOf(users, name)));
  }

  public void setPassword(String name, String password) throws IOException {
    String hash = hash(password);
    replace(name, user -> new User(user.name(), user.role(), hash, user.tokenHash()));
  }

  /** A new token in place of the user's last. Only its hash is kept. */
  public String newToken(String name) throws IOException {
    String token = "exd_" + random(32);
    replace(
        name,
        user ->
            new User(
                user.name(), user.role(), user.passwordHash(), Sha256.of(token.getBytes(UTF_8))));
    return token;
  }

  public Optional<User> withPassword(String name, String password) throws IOException {
    Optional<User> user = find(name);
    boolean right =
        password.getBytes(UTF_8).length <= MOST_BYTES
            && encoder.matches(password, user.map(User::passwordHash).orElseGet(nobodysHash));
    return user.filter(found -> right);
  }

  public Optional<User> withToken(String token) throws IOException {
    String hash = Sha256.of(token.getBytes(UTF_8));
    return file.read().stream().filter(user -> hash.equals(user.tokenHash())).findFirst();
  }

  /** The same for all spellings of a name that are one person. */
  public static String key(String name) {
    return Actor.byCommand(name).person();
  }

  private void replace(String name, UnaryOperator<User> change) throws IOException {
    file.change(
        users -> {
          int index = indexOf(users, name);
          users.set(index, change.apply(users.get(index)));
        });
  }

  private static int indexOf(List<User> users, String name) {
    return IntStream.range(0, users.size())
        .filter(index -> isNamed(users.get(index), name))
        .findFirst()
        .orElseThrow(
            () ->
                new NotFoundException(
                    "no user is named \"" + name + "\"; \"exdate user list\" shows them"));
  }

  private static boolean isNamed(User user, String name) {
    return key(user.name()).equals(key(name));
  }

  private String hash(String password) {
    if (password.length() < FEWEST_CHARACTERS || password.getBytes(UTF_8).length > MOST_BYTES) {
      throw new WrongUseException(
          "a password has at least "
              + FEWEST_CHARACTERS
              + " characters, and at most "
              + MOST_BYTES
              + " bytes");
    }
    return requireNonNull(encoder.encode(password));
  }

  private static String random(int bytes) {
    var secret = new byte[bytes];
    RANDOM.nextBytes(secret);
    return HexFormat.of().formatHex(secret);
  }
}
