package org.exdate.domain.decision;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who did something, and through what. */
public record Actor(String name, Via via) {
  // Spaces of every kind, and characters that print as nothing
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]");

  /** The journal stores these names. */
  public enum Via {
    COMMAND,
    WORKBOOK,
    CONSOLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Actor byCommand(String name) {
    return new Actor(name, Via.COMMAND);
  }

  /** The user whom this process runs as. */
  public static Actor systemUser() {
    return byCommand(System.getProperty("user.name", "unknown"));
  }

  /** The same for all names that differ only in case or spaces. Empty if it names nobody. */
  public String person() {
    return BLANKS
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  public boolean isAmong(List<Actor> people) {
    String person = person();
    return people.stream().anyMatch(other -> other.person().equals(person));
  }

  /** Each person once, as first named. */
  public static List<Actor> distinct(Stream<Actor> actors) {
    var people = new LinkedHashMap<String, Actor>();
    actors.forEachOrdered(actor -> people.putIfAbsent(actor.person(), actor));
    return List.copyOf(people.values());
  }

  /** Such as "ann and bob". */
  public static String names(List<Actor> people) {
    return people.stream().map(Actor::name).collect(Collectors.joining(" and "));
  }
}
