package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.StrikeTable;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** What a section does to the count of contracts, to strikes and prices, and to the multiplier. */
final class AdjustmentFactorParser {
  /** A term and the words that state it; empty where none do. */
  record Stated<T>(T value, TextSpan words) {}

  private static final String NUMBER = Figures.NUMBER;
  private static final String ANY_ROOT = "";

  // "a premium of 1.50 yields $150", "1.00 will equal $100"
  private static final Pattern PREMIUM =
      Pattern.compile(
          "(?i)(?:premium(?: or strike)?(?: price)? of|extensions?,?) \\$?("
              + NUMBER
              + ") (?:will )?(?:yields?|equals?) \\$("
              + NUMBER
              + ")");
  // "a strike of 30.00 will be reduced to 29.82", "one of 30.00 to 29.82"
  private static final Pattern EXAMPLE =
      Pattern.compile("(?i)of \\$?(" + NUMBER + ") (?:[a-z]{1,8} ){0,3}?to \\$?(" + NUMBER + ")");
  // "ABC1: 150", "150 (ABC1)", "150 for ABC1"
  private static final Pattern ROOT_FIRST =
      Pattern.compile("(" + Symbols.ROOTS + ") ?[:-] ?(" + NUMBER + ")(?![)%])");
  private static final Pattern ROOT_LAST =
      Pattern.compile("(" + NUMBER + ") (?:\\(|\\(?for )(" + Symbols.ROOTS + ")");
  private static final Pattern FURTHER =
      Pattern.compile("(?i)\\bby (?:a further |another )?\\$?(" + NUMBER + ")");
  private static final Pattern HALF = Pattern.compile("(?i)hal[fv]|50");
  private static final Pattern DIVISOR = Pattern.compile("(?i)divisor");
  private static final Pattern ANOTHER_FIGURE =
      Pattern.compile(
          "[,;/ ]{0,2}(?:and )?(?:" + ROOT_FIRST + "|" + ROOT_LAST + "|for \\d?[A-Z]{2})");

  private final Section section;
  private final NoticeBuilder builder;
  private final Stated<BigDecimal> count;
  private final Stated<StrikeChange> strikes;
  private final Stated<StrikeChange> prices;
  private final Map<String, Stated<BigDecimal>> multipliers = new HashMap<>();

  AdjustmentFactorParser(Section section, NoticeBuilder builder) {
    this.section = section;
    this.builder = builder;
    TextSpan start = section.text().first(0);
    count =
        read(MemoLabel.COUNT, "position factor", AdjustmentFactorParser::countOf)
            .orElse(new Stated<>(BigDecimal.ONE, start));
    strikes =
        read(MemoLabel.STRIKES, "strike change", this::changeOf)
            .orElse(new Stated<>(StrikeChange.NONE, start));
    prices = read(MemoLabel.PRICES, "price change", this::changeOf).orElse(strikes);
    section.all(MemoLabel.MULTIPLIER).forEach(this::readMultiplier);
  }

  Stated<BigDecimal> count() {
    return count;
  }

  Stated<StrikeChange> strikes() {
    return strikes;
  }

  /** What is done to the settlement prices of futures. */
  Stated<StrikeChange> prices() {
    return prices;
  }

  Optional<Stated<BigDecimal>> multiplier(List<String> roots) {
    return roots.stream()
        .filter(multipliers::containsKey)
        .findFirst()
        .map(multipliers::get)
        .or(() -> Optional.ofNullable(multipliers.get(ANY_ROOT)));
  }

  /** Whether a label's value is a change, and not "No Change" or a factor of 1. */
  static boolean changes(MemoField field) {
    return change(field)
        .filter(change -> change.has(2) || !Figures.same(figure(change), BigDecimal.ONE))
        .isPresent();
  }

  /** What a change divides by: 1 unless it scales. */
  static BigDecimal divisor(StrikeChange change) {
    if (change instanceof StrikeChange.Multiply multiply) {
      return Figures.quotient(BigDecimal.ONE, multiply.ratio());
    }
    return change instanceof StrikeChange.Divide divide ? divide.divisor() : BigDecimal.ONE;
  }

  private <T> Optional<Stated<T>> read(
      MemoLabel label, String term, Function<MemoField, @Nullable T> reader) {
    Stated<T> first = null;
    for (MemoField field : section.all(label)) {
      boolean byRoot = field.leftOver().opening(ANOTHER_FIGURE).isPresent() && field.isInPlace();
      T value = byRoot ? null : reader.apply(field);
      if (value == null) {
        builder.unread(
            "the " + term + " is not understood", field.name().through(field.following()));
        continue;
      }
      builder.cite(term, value.equals(StrikeChange.NONE) ? "none" : value, field.words());
      if (first == null) {
        first = new Stated<>(value, field.words());
      } else if (!first.value().equals(value)) {
        builder.conflict(
            "it says " + first.words(), first.words(), "also " + field.words(), field.words());
      }
    }
    return Optional.ofNullable(first);
  }

  private static Optional<TextMatch> change(MemoField field) {
    return Optional.ofNullable(field.value())
        .flatMap(value -> value.opening(ValuePatterns.CHANGE))
        .filter(change -> figure(change).signum() > 0);
  }

  /** What a change does, as one of the verbs that a sentence may have. */
  private static String verb(TextMatch change) {
    if (change.has(4)) {
      return change.part(4).has(HALF) ? "divided" : "multiplied";
    }
    return change.has(2)
        ? change
            .text(2)
            .toLowerCase(Locale.ROOT)
            .replace("ying", "ied")
            .replace("ing", "ed")
            .replace("increased", "multiplied")
        : "";
  }

  private static BigDecimal figure(TextMatch change) {
    if (change.has(4)) {
      return BigDecimal.valueOf(
          switch (change.text(4).substring(0, 3).toLowerCase(Locale.ROOT)) {
            case "tri" -> 3;
            case "qua" -> 4;
            case "qui" -> 5;
            default -> 2;
          });
    }
    if (!change.has(1) && !change.has(3)) {
      return BigDecimal.ONE;
    }
    return Decimals.canonical(change.number(change.has(1) ? 1 : 3));
  }

  private static @Nullable BigDecimal countOf(MemoField field) {
    return change(field)
        .filter(change -> verb(change).isEmpty() || verb(change).equals("multiplied"))
        .map(AdjustmentFactorParser::figure)
        .filter(figure -> figure.scale() <= 0)
        .orElse(null);
  }

  private @Nullable StrikeChange changeOf(MemoField field) {
    TextMatch change = change(field).orElse(null);
    if (change == null || (change.has(1) && !field.name().has(DIVISOR))) {
      return null;
    }
    BigDecimal figure = figure(change);
    boolean one = Figures.same(figure, BigDecimal.ONE);
    StrikeChange read =
        switch (verb(change)) {
          case "", "divided", "adjusted" ->
              one ? StrikeChange.NONE : new StrikeChange.Divide(figure);
          case "multiplied" -> one ? StrikeChange.NONE : new StrikeChange.Multiply(figure);
          default -> new StrikeChange.Reduce(figure);
        };
    if (change.has(2)
        && field.leftOver().first(200).findAll(FURTHER).stream()
            .anyMatch(further -> !Figures.same(further.number(1), figure))) {
      return null;
    }
    for (TextMatch example :
        change.words().through(field.following()).first(400).findAll(EXAMPLE)) {
      BigDecimal computed = read.applyTo(example.number(1));
      if (change.has(2) && !StrikeTable.fits(computed, example.number(2))) {
        builder.conflict(
            example.text(1) + " " + read + " is " + Decimals.text(computed),
            change.words(),
            "the example gives " + example.text(2),
            example.words());
      }
    }
    return read;
  }

  private void readMultiplier(MemoField field) {
    TextMatch value =
        Optional.ofNullable(field.value())
            .flatMap(v -> v.opening(ValuePatterns.MULTIPLIER))
            .orElse(null);
    if (value == null || (value.has(1) && value.number(1).signum() == 0)) {
      builder.unread("the multiplier is not understood", field.words());
      return;
    }
    TextSpan all = field.isInPlace() ? field.following().first(400) : value.words();
    boolean rootFirst = all.opening(ROOT_FIRST).isPresent();
    if (rootFirst || all.opening(ROOT_LAST).isPresent()) {
      for (TextMatch each : all.findAll(rootFirst ? ROOT_FIRST : ROOT_LAST)) {
        for (String root : Symbols.roots(each.part(rootFirst ? 1 : 2))) {
          keepMultiplier(root, each.number(rootFirst ? 2 : 1), each.words());
        }
      }
    } else if (field.isInPlace() && field.leftOver().opening(ANOTHER_FIGURE).isPresent()) {
      builder.unread("the multiplier differs by root", field.name().through(all));
    } else if (value.has(1)) {
      keepMultiplier(ANY_ROOT, value.number(1), field.words());
      all.find(PREMIUM).ifPresent(example -> checkPremium(value, example));
    }
  }

  private void keepMultiplier(String root, BigDecimal figure, TextSpan words) {
    builder.cite((root + " multiplier").strip(), figure, words);
    Stated<BigDecimal> earlier = multipliers.putIfAbsent(root, new Stated<>(figure, words));
    if (earlier != null && !Figures.same(earlier.value(), figure)) {
      builder.conflict(
          "the multiplier is " + earlier.value(), earlier.words(), "also " + figure, words);
    }
  }

  private void checkPremium(TextMatch multiplier, TextMatch example) {
    if (!Cash.isCent(example.number(1).multiply(multiplier.number(1)), example.number(2))) {
      builder.conflict(
          "the multiplier is " + multiplier.text(1),
          multiplier.words(),
          "its example turns " + example.text(1) + " into $" + example.text(2),
          example.words());
    }
  }
}
