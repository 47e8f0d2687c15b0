package org.exdate.domain.decision;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who did something, and through what. */
public record Actor(String name, Via via) {
  // Spaces of every kind, and characters that print as nothing
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]");

  // Accents, and the domain in CORP\ann or ann@corp.example
  private static final Pattern NOT_OF_THE_NAME = Pattern.compile("\\p{M}|^.*\\\\|@.*");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");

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

  /** A spreadsheet has its own name for a person, so there a like name counts too. */
  public boolean isAmong(List<Actor> people) {
    String person = person();
    return people.stream()
        .anyMatch(
            other ->
                other.person().equals(person)
                    || (other.via == Via.WORKBOOK
                        && (mayBeShortFor(other) || other.mayBeShortFor(this))));
  }

  /** As ann, lee.ann, alee, annl and al are for Ann Lee. */
  private boolean mayBeShortFor(Actor other) {
    List<String> own = words();
    List<String> full = other.words();
    if (own.isEmpty() || full.isEmpty()) {
      return false;
    }
    String first = full.get(0);
    String last = full.get(full.size() - 1);
    return full.containsAll(own)
        || (full.size() > 1
            && (joinings(first, last).contains(String.join("", own))
                || joinings(last, first).contains(String.join("", own))));
  }

  private static List<String> joinings(String one, String other) {
    return List.of(
        one + other,
        one.charAt(0) + other,
        one + other.charAt(0),
        "" + one.charAt(0) + other.charAt(0));
  }

  /** In lower case, without accents or a domain. */
  private List<String> words() {
    String plain =
        NOT_OF_THE_NAME.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return WORD.matcher(plain.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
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
