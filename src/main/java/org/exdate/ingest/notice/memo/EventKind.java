package org.exdate.ingest.notice.memo;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * What a memo's subject says that it is about. It tells what must be found and which checks apply,
 * and never gives a term. Of several that a subject names, the first here counts.
 */
public enum EventKind {
  CASH_IN_LIEU(
      "cash[ -]in[ -]lieu|determination of|(?:deliverable|(?<!broker |NSCC )settlement) (?:update|determin)"),
  FLEX_CONSOLIDATION("flex.{0,40}consolidat|consolidat.{0,40}flex"),
  SPLIT("split(?!-? ?off)|stock dividend|share consolidation|ratio change"),
  DISTRIBUTION("distribution|spin-? ?off|(?:special|cash|supplemental|extra) dividend"),
  SYMBOL_CHANGE("(?:symbol|ticker)(?: and name|/name)? changes?"),
  MERGER("(?<!no |no contract |limits? )adjustment|cash settlement|acceleration"),
  OTHER("");

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final Pattern words;

  EventKind(String words) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  static EventKind of(TextSpan topic) {
    return Arrays.stream(values())
        .filter(event -> topic.has(event.words))
        .findFirst()
        .orElse(OTHER);
  }

  @Override
  public String toString() {
    return this == OTHER ? "" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
