package org.exdate.app.notices;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.support.yaml.YamlValue;

/**
 * How the value of a YAML key stands in a field of a form, without YAML's punctuation where that
 * can be.
 */
enum FieldShape {
  SINGLE,
  /** A list, with an item on each line. */
  ITEMS,
  /** A mapping, with "old: new" on each line. */
  PAIRS,
  /** A deliverable's parts, each on a line: "100 ABC, allocation_percent: 90". */
  PARTS,
  /** Anything else, in YAML's brackets. */
  ANY;

  private static final int LONGEST = 200_000;
  private static final int DEEPEST = 6;
  private static final Pattern PLAIN = Pattern.compile("[\\p{Alnum}/][\\w .+/()-]*+");
  private static final String PART = "{part: ";

  static FieldShape of(YamlValue value) {
    if (isSingle(value)) {
      return SINGLE;
    }
    if (value.isMapping()) {
      return value.entries().values().stream().allMatch(FieldShape::isSingle) ? PAIRS : ANY;
    }
    if (value.items().stream().allMatch(FieldShape::isSingle)) {
      return ITEMS;
    }
    return value.items().stream().allMatch(item -> bracketed(item, 0).startsWith(PART))
        ? PARTS
        : ANY;
  }

  String text(YamlValue value) {
    return switch (this) {
      case SINGLE -> value.text();
      case ITEMS -> lines(value.items().stream().map(YamlValue::text));
      case PAIRS ->
          lines(
              value.entries().entrySet().stream()
                  .map(pair -> pair.getKey() + ": " + pair.getValue().text()));
      case PARTS ->
          lines(
              value.items().stream()
                  .map(item -> bracketed(item, 0))
                  .map(part -> part.substring(PART.length(), part.length() - 1)));
      case ANY -> bracketed(value, 0);
    };
  }

  /** The lines of YAML for a key whose field holds this text. */
  List<String> yaml(String key, String text) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    Stream<String> items =
        switch (this) {
          case SINGLE, ANY -> Stream.of();
          case ITEMS -> lines.stream().map(line -> "  - " + scalar(line));
          case PAIRS ->
              lines.stream()
                  .map(
                      line ->
                          "  "
                              + Stream.of(line.split(": *", 2))
                                  .map(FieldShape::scalar)
                                  .collect(Collectors.joining(": ")));
          case PARTS -> lines.stream().map(line -> "  - " + PART + line + "}");
        };
    String joined = String.join(" ", lines);
    return Stream.concat(
            Stream.of(
                key
                    + ":"
                    + (this == SINGLE ? " " + scalar(joined) : this == ANY ? " " + joined : "")),
            items)
        .toList();
  }

  static String scalar(String text) {
    return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "''") + "'";
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }

  private static boolean isSingle(YamlValue value) {
    return !value.isMapping() && !value.isList();
  }

  /** Aliases can make a short file stand for a value without end, hence the limits. */
  private static String bracketed(YamlValue value, int depth) {
    if (isSingle(value)) {
      return scalar(value.text());
    }
    if (depth > DEEPEST) {
      throw value.wrong("too deep");
    }
    StringJoiner text =
        value.isMapping() ? new StringJoiner(", ", "{", "}") : new StringJoiner(", ", "[", "]");
    Consumer<String> add =
        item -> {
          if (text.add(item).length() > LONGEST) {
            throw value.wrong("too long");
          }
        };
    if (value.isMapping()) {
      value
          .entries()
          .forEach((key, entry) -> add.accept(scalar(key) + ": " + bracketed(entry, depth + 1)));
    } else {
      value.items().forEach(item -> add.accept(bracketed(item, depth + 1)));
    }
    return text.toString();
  }
}
