package org.exdate.ingest.notice.memo;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** The labels of a memo, each with the shape that its value has. */
public enum MemoLabel {
  HEADING(
      "contract adjustments?(?: ?[-:(] ?(?:options?|futures?)\\)?)?|(?:options?|futures?) contract adjustments?",
      null),
  SUBJECT("subject", Pattern.compile(".+")),
  DATE("(?:new )?(?:effective |ex-(?:distribution |dividend )?|ex )?dates?", ValuePatterns.DATE),
  NEW_SYMBOLS("new (?:adjusted )?(?:options? |futures? )?(?:root )?symbols?", Symbols.VALUE),
  OPTION_SYMBOLS("(?:adjusted |flex |old )?options? (?:root )?symbols?", Symbols.VALUE),
  FUTURES_SYMBOLS("(?:adjusted |old )?futures? symbols?", Symbols.VALUE),
  UNDERLYING("underlying(?: security| securities| symbols?)", ValuePatterns.RENAMING),
  DELIVERABLE(
      "(?:new |adjusted )?deliverables?(?: per(?: contracts?)?)?", DeliverableParser.OPENING),
  COUNT(
      "(?:new )?(?:(?:contracts?|positions?) multipliers?|number of contracts)",
      ValuePatterns.CHANGE),
  MULTIPLIER("(?:new )?multipliers?", ValuePatterns.MULTIPLIER),
  STRIKES(
      "(?:new )?(?:strike (?:price )?divisors?|(?:strike|exercise) prices?)", ValuePatterns.CHANGE),
  PRICES(
      "(?:new )?(?:(?:settlement (?:price )?|price )divisors?|settlement prices?)",
      ValuePatterns.CHANGE),
  LIMITS("position and exercise limits?(?= ?:)", ValuePatterns.LIMIT),
  ALLOCATION("(?:settlement )?allocations?", null),
  CUSIP("(?:new )?cusips?(?: numbers?)?", null);

  private static final List<MemoLabel> ALL = List.of(values());

  /**
   * Any label that starts with a capital. Group n is the nth label, and the last group its colon.
   */
  static final Pattern ANY =
      Pattern.compile(
          ALL.stream()
              .map(label -> "(" + label.words.replaceAll(" (?!\\?)", " ?") + ")")
              .collect(
                  Collectors.joining(
                      "|", "(?<![A-Za-z-])(?=[A-Z])(?i:", ")(?:\\((?i:s)\\))?(?![a-z])( ?:)?")));

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final @Nullable Pattern shape;

  MemoLabel(String words, @Nullable Pattern shape) {
    this.words = words;
    this.shape = shape;
  }

  static MemoLabel of(TextMatch match) {
    return IntStream.range(0, ALL.size())
        .filter(i -> match.has(i + 1))
        .mapToObj(ALL::get)
        .findFirst()
        .orElseThrow();
  }

  static boolean hasColon(TextMatch match) {
    return match.has(ALL.size() + 1);
  }

  /** False for a heading, and where the values show what they are wherever they stand. */
  boolean awaitsValue() {
    return shape != null;
  }

  Optional<TextMatch> valueAt(TextSpan span) {
    return shape == null ? Optional.empty() : span.opening(shape);
  }

  public boolean namesSymbols() {
    return this == OPTION_SYMBOLS || this == FUTURES_SYMBOLS || this == NEW_SYMBOLS;
  }

  /** Whether its value is a figure or a change, which look alike from label to label. */
  boolean isFactor() {
    return this == COUNT || this == MULTIPLIER || this == STRIKES || this == PRICES;
  }

  /** Whether it may have a value for each of several days. */
  boolean mayBeDated() {
    return isFactor() || this == DELIVERABLE;
  }
}
