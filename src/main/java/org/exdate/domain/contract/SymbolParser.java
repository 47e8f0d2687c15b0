package org.exdate.domain.contract;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a whole contract from one piece of text, as brokers and data vendors spell it. */
public final class SymbolParser {
  private static final int SHORTEST = 8;
  private static final int LONGEST = 120;

  private static final String ROOT = "\\$?(?<root>[A-Z0-9](?:[A-Z0-9./&-]{0,10}[A-Z0-9])?)";
  private static final String EXPIRY = "(?<expiry>" + SpelledExpiry.SHAPE + ")";
  private static final String RIGHT = "(?<right>C|P|CALLS?|PUTS?)";
  private static final String STRIKE = "(?<strike>" + SpelledStrike.SHAPE + ")";
  private static final String NOTES = "(?: [(\\[][A-Z ]{1,20}[)\\]]){0,2}";
  private static final String MONTH_CODE = "[FGHJKMNQUVXZ]\\d";

  private static final List<Pattern> OPTIONS =
      Stream.of(
              // "ABC1  200717P00002000", "O:ABC1200717P00002000", "-ABC250516C190",
              // ".ABCW260407C57"
              "(?:O:|[-+.] ?)?" + ROOT + " ?(?<expiry>\\d{6})" + RIGHT + STRIKE,
              // "ABC---200717P00002000": padded so that no program drops the spaces
              ROOT + "[-_]{1,5}(?<expiry>\\d{6})" + RIGHT + "(?<strike>\\d{8})",
              // "ABC_071720P2.5"
              ROOT + "(?<expiry>_\\d{6})" + RIGHT + STRIKE,
              // "ABC1 17DEC27 2.5 C", "ABC 04/01/2020 32.00 P", "ABC Dec 31 '26 $600 Put"
              ROOT + " " + EXPIRY + " " + STRIKE + " ?" + RIGHT,
              // "ABC B 16OCT26 65 P": a class of shares
              "(?<root>[A-Z]{1,6} [A-Z]) " + EXPIRY + " " + STRIKE + " ?" + RIGHT,
              // "ABC 100 (Weeklys) 5 JUN 26 71 PUT": 100 is the multiplier
              ROOT + " \\d{1,5}" + NOTES + " " + EXPIRY + NOTES + " " + STRIKE + " " + RIGHT,
              // "ABC19Feb27C55.00"
              "(?<root>[A-Z][A-Z.]{0,7}\\d??)(?<expiry>(?:[0-2]?\\d|3[01])"
                  + SpelledExpiry.MONTH
                  + "\\d\\d)"
                  + RIGHT
                  + STRIKE,
              // "ABC US 12/20/24 C150 Equity", "ABC 2021-03-19 C 11"
              ROOT
                  + "(?: [A-Z]{2})? "
                  + EXPIRY
                  + " ?"
                  + RIGHT
                  + " ?"
                  + STRIKE
                  + "(?: EQUITY| INDEX)?",
              // "ABC C40.00 17DEC21"
              ROOT + " " + RIGHT + " ?" + STRIKE + " " + EXPIRY,
              // "ABC $40 Call 12/17/2021"
              ROOT + " " + STRIKE + " ?" + RIGHT + " " + EXPIRY,
              // "C ABC 20211217 40 M"
              RIGHT + " " + ROOT + " (?<expiry>\\d{8}) " + STRIKE + "(?: [DWMQ])?",
              // "./XYZ4 XW4U4 240927P5650": the future, then the option's own root and month
              "\\./[A-Z0-9]{1,3}?"
                  + MONTH_CODE
                  + " ?"
                  + ROOT
                  + MONTH_CODE
                  + " ?(?<expiry>\\d{6})"
                  + RIGHT
                  + STRIKE)
          .map(Pattern::compile)
          .toList();

  // "XY6 15DEC17", "XY6 2017-12-15"; digits alone after a name could be anything
  private static final Pattern FUTURE = Pattern.compile("/?" + ROOT + " (?!\\d+$)" + EXPIRY);

  // "ABC JUN2022 4200 P [ABCW 220630P04200000 100]"
  private static final Pattern BRACKETS = Pattern.compile(".*\\[ ?(.+?)(?: [\\d.]+)? ?]");

  // "ABC JUN2022 4200 P", "ABC US 06/22 P4200 Equity"
  private static final Pattern WITHOUT_DAY =
      Pattern.compile(
          "\\S+(?: [A-Z]{2})? (?:"
              + SpelledExpiry.MONTH
              + " ?'?|\\d\\d?/)\\d\\d(?:\\d\\d)? "
              + "(?:[$\\d.,]+ ?(?:C|P|CALL|PUT)|[CP] ?[\\d.,]+)(?: .*)?");

  private static final Pattern WITHOUT_ROOT = Pattern.compile("\\d{6}[CP]\\d{8}");
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private SymbolParser() {}

  /**
   * The root comes back as written, in upper case: its digits are part of it.
   *
   * @return empty for text that is no whole contract, such as a root or a ticker
   * @throws IllegalArgumentException for text with a contract's shape that names none, such as one
   *     that expires on 30 February; the message quotes the text and says why
   */
  public static Optional<Series> parse(String text) {
    if (text.length() < SHORTEST || text.length() > LONGEST) {
      return Optional.empty();
    }
    try {
      return read(SPACES.matcher(text).replaceAll(" ").strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"" + text.strip() + "\" " + e.getMessage(), e);
    }
  }

  private static Optional<Series> read(String text) {
    Matcher brackets = BRACKETS.matcher(text);
    Optional<Series> option =
        option(text.endsWith("]") && brackets.matches() ? brackets.group(1) : text);
    if (option.isPresent()) {
      return option;
    }
    if (WITHOUT_DAY.matcher(text).matches()) {
      throw new IllegalArgumentException("gives the month of its expiry but not the day");
    }
    if (WITHOUT_ROOT.matcher(text).matches()) {
      throw new IllegalArgumentException("has no root");
    }
    Matcher future = FUTURE.matcher(text);
    return future.matches()
        ? Optional.of(Series.future(root(future), SpelledExpiry.read(future.group("expiry"))))
        : Optional.empty();
  }

  /** A number there is a multiplier or a count: "100 17 JUL 26 45 CALL". */
  private static String root(Matcher parts) {
    String root = parts.group("root");
    if (root.chars().noneMatch(Character::isLetter)) {
      throw new IllegalArgumentException("has a number where its root belongs");
    }
    return root;
  }

  private static Optional<Series> option(String text) {
    for (Pattern spelling : OPTIONS) {
      Matcher parts = spelling.matcher(text);
      if (parts.matches()) {
        return Optional.of(
            Series.option(
                root(parts),
                SpelledExpiry.read(parts.group("expiry")),
                parts.group("right").startsWith("C") ? PutCall.CALL : PutCall.PUT,
                SpelledStrike.read(parts.group("strike"))));
      }
    }
    return Optional.empty();
  }
}
