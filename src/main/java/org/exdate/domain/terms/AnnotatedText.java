package org.exdate.domain.terms;

import java.util.List;

/**
 * A notice's text, and which of its words each term was read from.
 *
 * @param typed whether it is YAML that a person wrote
 * @param lines as the reader saw them, without markup or running headers; none if the file gives no
 *     text
 */
public record AnnotatedText(boolean typed, List<Term> terms, List<Line> lines) {
  public static final AnnotatedText NONE = new AnnotatedText(false, List.of(), List.of());

  public record Term(String name, String value, int line) {}

  public record Line(int number, List<Words> parts) {}

  /** {@code terms} are places in the list of terms, that of the fewest words first. */
  public record Words(String text, List<Integer> terms) {}
}
