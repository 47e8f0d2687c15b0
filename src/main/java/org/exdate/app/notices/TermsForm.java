package org.exdate.app.notices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.content.Encoding;
import org.exdate.ingest.notice.NoticeDocument;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.yaml.YamlValue;

/**
 * A YAML notice as fields to fill in. It knows the usual keys, to offer them, and keeps any other
 * that the YAML has. Whether the terms make sense is for the notice reader to say.
 */
public record TermsForm(List<Part> parts) {
  private static final String HEAD = "notice";
  private static final Pattern KEY = Pattern.compile("[a-z_]{1,40}");

  // "classes.0.new_symbol.SINGLE"
  private static final Pattern FIELD =
      Pattern.compile(
          "(notice|classes|shares)\\.(\\d{1,4})\\.([a-z_]{1,40})\\.(SINGLE|ITEMS|PAIRS|PARTS|ANY)");

  // "{amends: eurex-umicore.txt, effective: YYYY-MM-DD}"
  private static final Pattern AMENDMENT = Pattern.compile("\\{amends: .+}");

  private static final List<String> OF_THE_HEAD =
      List.of("notice", "market", "effective", "status", "subject");
  private static final List<String> OF_AN_AMENDMENT = List.of("amends");
  private static final List<String> OF_A_CLASS =
      List.of(
          "kind",
          "symbol",
          "new_symbol",
          "position_factor",
          "strike_change",
          "multiplier",
          "effective",
          "deliverable");
  private static final List<String> OF_SHARES =
      List.of("symbol", "new_symbol", "gives", "per", "added", "payable");

  /** The head, whose list is {@code notice}, or an entry of {@code classes} or {@code shares}. */
  public record Part(String list, int index, List<Field> fields) {
    public boolean isBlank() {
      return fields.stream().allMatch(field -> field.value().isEmpty());
    }
  }

  /** With {@code lines}, the value has an item on each line. */
  public record Field(String name, String key, String value, boolean lines) {}

  /**
   * The YAML to start from: a typed file as it is, the few keys that a document lacks, or else all
   * that was read from it.
   */
  public static String startingYaml(NoticeCatalog.Opened opened, Path file) throws IOException {
    Notice.ReviewReasons doubt = opened.asApproved().doubt();
    Matcher lacking =
        AMENDMENT.matcher(
            doubt == null || doubt.reasons().size() > 1 ? "" : doubt.reasons().get(0));
    if (!opened.text().typed() && lacking.find()) {
      return "amends: "
          + FieldShape.scalar(opened.notice().number())
          + "\n"
          + Stream.of("effective", "symbol")
              .filter(key -> lacking.group().contains(", " + key + ":"))
              .map(key -> key + ":\n")
              .collect(Collectors.joining());
    }
    return opened.text().typed()
        ? Encoding.decode(Files.readAllBytes(file))
        : NoticeDocument.read(file, opened.notice().file()).yaml(opened.notice().number());
  }

  /** Empty where the YAML is not one notice whose keys can be told, and must be mended as text. */
  public static Optional<TermsForm> of(String yaml) {
    try {
      YamlValue notice = YamlValue.parse("", yaml);
      if (!notice.isMapping()) {
        return Optional.empty();
      }
      var head = new LinkedHashMap<>(notice.entries());
      head.keySet().removeAll(Set.of("classes", "shares", "review"));
      boolean amends = head.containsKey("amends");
      var parts =
          new ArrayList<>(List.of(part(HEAD, 0, amends ? OF_AN_AMENDMENT : OF_THE_HEAD, head)));
      for (String list : List.of("classes", "shares")) {
        List<YamlValue> items = notice.find(list).map(YamlValue::items).orElse(List.of());
        for (int index = 0; index < items.size() + (amends ? 0 : 1); index++) {
          parts.add(
              part(
                  list,
                  index,
                  list.equals("classes") ? OF_A_CLASS : OF_SHARES,
                  index < items.size() ? items.get(index).entries() : Map.of()));
        }
      }
      return Optional.of(new TermsForm(parts));
    } catch (WrongUseException notAForm) {
      return Optional.empty();
    }
  }

  /**
   * The YAML of a form's fields, by their names. A part that is left blank, or marked {@code
   * remove}, is left out.
   */
  public static String yaml(Map<String, String> fields) {
    var parts = new LinkedHashMap<List<String>, List<String>>();
    fields.forEach(
        (name, given) -> {
          Matcher field = FIELD.matcher(name);
          if (field.matches()
              && !given.isBlank()
              && !fields.containsKey(field.group(1) + "." + field.group(2) + ".remove")) {
            parts
                .computeIfAbsent(List.of(field.group(1), field.group(2)), part -> new ArrayList<>())
                .addAll(FieldShape.valueOf(field.group(4)).yaml(field.group(3), given));
          }
        });
    var yaml = new StringBuilder();
    parts
        .getOrDefault(List.of(HEAD, "0"), List.of())
        .forEach(line -> yaml.append(line).append('\n'));
    for (String list : List.of("classes", "shares")) {
      List<String> items =
          parts.entrySet().stream()
              .filter(part -> part.getKey().get(0).equals(list))
              .map(part -> "  - " + String.join("\n    ", part.getValue()) + "\n")
              .toList();
      yaml.append(items.isEmpty() ? "" : list + ":\n" + String.join("", items));
    }
    return yaml.toString();
  }

  private static Part part(
      String list, int index, List<String> usual, Map<String, YamlValue> given) {
    var keys = new LinkedHashSet<>(usual);
    keys.addAll(given.keySet());
    var fields = new ArrayList<Field>();
    for (String key : keys) {
      YamlValue value = given.get(key);
      if (value != null && !KEY.matcher(key).matches()) {
        throw value.wrong("no such key");
      }
      FieldShape shape = value == null ? FieldShape.SINGLE : FieldShape.of(value);
      fields.add(
          new Field(
              list + "." + index + "." + key + "." + shape,
              key,
              value == null ? "" : shape.text(value),
              shape != FieldShape.SINGLE));
    }
    return new Part(list, index, fields);
  }
}
