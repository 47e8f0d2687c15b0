package org.exdate.support.yaml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.reader.UnicodeReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value in a YAML file, with its key and line. Scalars stay text until asked for, so {@code
 * 000123}, {@code NO} and {@code 1.10} are never turned into something else. Every method throws
 * {@link WrongUseException} for a value of the wrong shape.
 */
public final class YamlValue {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_CHARACTERS = 16 << 20;

  private final String file;
  private final String path;
  private final @Nullable Node node;

  private YamlValue(String file, String path, @Nullable Node node) {
    this.file = file;
    this.path = path;
    this.node = node;
  }

  public static YamlValue parse(String file, String text) {
    var options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setCodePointLimit(MAX_CHARACTERS);
    try {
      var parser = new ParserImpl(new StreamReader(text), options);
      return new YamlValue(file, "", new Composer(parser, new Resolver(), options).getSingleNode());
    } catch (MarkedYAMLException e) {
      // The library's own message quotes the line, which may hold a password.
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new WrongUseException(file + ":" + line + ": not valid YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new WrongUseException(file + ": not valid YAML: " + e.getMessage());
    }
  }

  /** Takes UTF-8, or UTF-16 with a byte-order mark. */
  public static YamlValue parse(String file, byte[] content) {
    var text = new StringWriter();
    try (var reader = new UnicodeReader(new ByteArrayInputStream(content))) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new WrongUseException(file + ": not UTF-8 text; save it again as UTF-8", e);
    }
    return parse(file, text.toString());
  }

  /** This mapping as YAML, without comments and without these keys. */
  public String without(String... keys) {
    if (!(node instanceof MappingNode mapping)) {
      return "";
    }
    List<NodeTuple> kept =
        mapping.getValue().stream()
            .filter(
                tuple ->
                    !List.of(keys).contains(new YamlValue(file, path, tuple.getKeyNode()).text()))
            .toList();
    var text = new StringWriter();
    new Yaml().serialize(new MappingNode(mapping.getTag(), kept, mapping.getFlowStyle()), text);
    return text.toString();
  }

  /** Refuses a mapping with any other key. */
  public YamlValue only(String... keys) {
    List<String> known = List.of(keys);
    entries()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                // In "password:secret", typed without its space, the secret is part of the key.
                throw new WrongUseException(
                    value.place()
                        + ": unknown key \""
                        + value.path.replaceFirst("(?s)([:=]).+", "$1...")
                        + "\"; expected one of "
                        + String.join(", ", known));
              }
            });
    return this;
  }

  /** The value of a key, unless it is absent or blank. */
  public Optional<YamlValue> find(String key) {
    return Optional.ofNullable(entries().get(key)).filter(value -> !value.isBlank());
  }

  public YamlValue require(String key) {
    return find(key).orElseThrow(() -> wrong("the key \"" + key + "\" is missing"));
  }

  /** A mapping's entries in the file's order. */
  public Map<String, YamlValue> entries() {
    var entries = new LinkedHashMap<String, YamlValue>();
    if (isBlank()) {
      return entries;
    }
    if (!(node instanceof MappingNode mapping)) {
      throw wrong("expected keys with values");
    }
    for (NodeTuple tuple : mapping.getValue()) {
      String key = new YamlValue(file, path, tuple.getKeyNode()).text();
      var value =
          new YamlValue(file, path.isEmpty() ? key : path + "." + key, tuple.getValueNode());
      if (entries.put(key, value) != null) {
        throw value.wrong("the key is given twice");
      }
    }
    return entries;
  }

  /** A list's items. A single value counts as a list of one. */
  public List<YamlValue> items() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> new YamlValue(file, path, item)).toList();
    }
    return isBlank() ? List.of() : List.of(this);
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw wrong("expected a single value");
  }

  public BigDecimal decimal() {
    if (!text().matches("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})")) {
      throw wrong("\"" + text() + "\" is not a number");
    }
    return new BigDecimal(text());
  }

  public int integer(int least, int most) {
    if (!text().matches("-?\\d{1,9}")
        || Integer.parseInt(text()) < least
        || Integer.parseInt(text()) > most) {
      throw wrong("\"" + text() + "\" is not a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text());
  }

  public LocalDate date() {
    try {
      return LocalDate.parse(text());
    } catch (DateTimeParseException e) {
      throw wrong("\"" + text() + "\" is not a date such as 2021-02-16");
    }
  }

  /** {@code 90s}, {@code 10m} or {@code 2h}. */
  public Duration duration() {
    var parts = Pattern.compile("(\\d{1,6}) ?([smh])").matcher(text());
    if (!parts.matches()) {
      throw wrong("\"" + text() + "\" is not a time such as 90s, 10m or 2h");
    }
    return Duration.parse("PT" + parts.group(1) + parts.group(2));
  }

  public boolean bool() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw wrong("\"" + text() + "\" is neither true nor false");
    };
  }

  /** A constant by its name, in any letter case, with hyphens or underscores. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    var names = new StringJoiner(", ");
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text().replace('-', '_'))) {
        return constant;
      }
      names.add(constant.toString());
    }
    throw wrong("unknown value \"" + text() + "\"; expected one of " + names);
  }

  /** An error about this value, for the caller to throw. */
  public WrongUseException wrong(String why) {
    return new WrongUseException(place() + ": " + (path.isEmpty() ? "" : path + ": ") + why);
  }

  public int line() {
    return node == null ? 1 : node.getStartMark().getLine() + 1;
  }

  private String place() {
    return file + ":" + line();
  }

  private boolean isBlank() {
    return node == null
        || (node instanceof ScalarNode scalar && scalar.isPlain() && scalar.getValue().isEmpty());
  }
}
