package org.exdate.ingest.notice.asx;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.draft.StrikeTable;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * What a result makes of a contract of 100 shares. Strikes follow the theoretical size, and the new
 * size is that size cut to whole shares.
 *
 * @param words where the strike change is printed
 */
record ContractSize(BigDecimal theoretical, BigDecimal size, StrikeChange strikes, TextSpan words) {
  private static final String NUMBER = Figures.NUMBER;
  private static final String RESULT =
      "(?: ?= ?| is | of )\\$?(" + NUMBER + ")(?! ?[-+x/\u00F7(]\\s?[\\d$(V])";

  /** A theoretical size from 100 up to this leaves the size at 100. */
  private static final BigDecimal THRESHOLD = BigDecimal.valueOf(102);

  // "Theoretical New Contract Size = 100 x 0.20 = 20"
  private static final Pattern THEORETICAL =
      Pattern.compile(
          "(?<!/ ?)(?:(?i:Theoretical (?:New )?Contract Size)(?: \\(TC\\))?|\\bTC)(?: ?= ?("
              + Working.PATTERN
              + "))?"
              + RESULT);
  // "truncated to 102"
  private static final Pattern CUT =
      Pattern.compile(
          "(?i)[ ,(]{0,3}(?:shares,? )?(?:which |and )?(?:is |will be )?(?:truncated|rounded)(?: down)? to ("
              + NUMBER
              + ")");
  private static final Pattern NEW_SIZE =
      Pattern.compile(
          "(?:(?i:(?<!theoretical )new contract size)(?: \\(NC\\))?|\\bNC)(?i: ?=|:| of| (?:is|was|will be)(?: adjusted to)?) ?(\\d{1,6})(?![\\d.,]\\d|\\d| ?[-+x/])");
  private static final Pattern DIFFERENCE = Pattern.compile("(?i)difference of (" + NUMBER + ")");
  private static final Pattern VWAP =
      Pattern.compile("VWAP[^$=]{0,160}? (?:was|is) A?\\$(" + NUMBER + ")");
  private static final Pattern TIMES_RATIO = Pattern.compile("100 ?x ?(" + NUMBER + ")$");

  // "Strike Factor = 100/102.5637 = 0.975004"
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?i:Strike Factor)(?: ?= ?[A-Za-z /]{1,60}?)?(?:(?: ?= ?| \\()"
              + NUMBER
              + " ?[/\u00F7] ?"
              + NUMBER
              + "\\)?)?"
              + RESULT);
  private static final Pattern BY_RATIO =
      Pattern.compile("(?i)(?:strike|exercise) price ?/ ?issue ratio");
  // "New Exercise price = $12.00 / 0.20 = $60.00"
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(?i:New (?:Exercise|Strike) Price) ?= ?\\$(" + NUMBER + ") ?[x/] ?" + NUMBER + RESULT);

  static boolean isIn(TextSpan text) {
    return text.has(THEORETICAL) || text.has(FACTOR);
  }

  /** The text up to its last figure. What follows may work an example of the cash payment. */
  static TextSpan throughFigures(TextSpan text) {
    return text.find(FACTOR)
        .or(() -> text.find(THEORETICAL))
        .map(figure -> text.before(figure.rest()))
        .orElse(text);
  }

  static Optional<ContractSize> read(TextSpan text, NoticeBuilder builder) {
    List<TextMatch> all = text.findAll(THEORETICAL);
    if (all.isEmpty() || all.get(0).number(2).compareTo(BigDecimal.ONE) < 0) {
      builder.unread("it lacks the theoretical contract size", text.last(60));
      return Optional.empty();
    }
    TextMatch printed = all.get(0);
    BigDecimal theoretical = printed.number(2);
    builder.cite("theoretical size", theoretical, printed.words());
    for (TextMatch other : all) {
      if (!Figures.same(other.number(2), theoretical)) {
        builder.conflict(
            "the theoretical size is " + theoretical,
            printed.words(),
            "also " + other.text(2),
            other.words());
      }
    }
    BigDecimal exact = worked(printed, text, builder);
    BigDecimal size = size(printed, text, builder);
    Optional<ContractSize> read =
        text.find(FACTOR)
            .flatMap(
                factor ->
                    byFactor(factor, printed, exact, builder)
                        .map(change -> new ContractSize(theoretical, size, change, factor.words())))
            .or(
                () ->
                    text.find(BY_RATIO)
                        .map(
                            rule ->
                                new ContractSize(
                                    theoretical, size, byRatio(printed), rule.words())));
    read.ifPresentOrElse(
        terms -> terms.check(text, builder),
        () -> builder.unread("it lacks the strike factor", text.last(60)));
    return read;
  }

  boolean isCut() {
    return !Figures.same(theoretical, size);
  }

  /** What a consolidation or a split, if there is one, gives for the shares themselves. */
  Optional<SplitRatio> split(TextSpan text) {
    return SplitRatio.allIn(text).stream()
        .findFirst()
        .or(
            () ->
                strikes instanceof StrikeChange.Divide divide
                    ? Optional.of(new SplitRatio(divide.divisor(), BigDecimal.ONE, words))
                    : Optional.empty());
  }

  void fill(ClassTerms.Builder terms, SeriesTable table) {
    BigDecimal ratio = Figures.quotient(theoretical, Figures.HUNDRED);
    var sizes = new TreeMap<>(table.sizes());
    sizes.put(Figures.HUNDRED, size);
    terms
        .strikeChange(strikes)
        .printedStrikes(table.strikes())
        .sizeChange(new SizeChange.Multiply(ratio))
        .printedSizes(
            sizes.entrySet().stream()
                .map(each -> PrintedSize.of(each.getKey(), each.getValue()))
                .toList());
  }

  /** The theoretical size before it was rounded, which the printed one must agree with. */
  private static BigDecimal worked(TextMatch printed, TextSpan text, NoticeBuilder builder) {
    Optional<TextMatch> vwap = text.find(VWAP);
    vwap.ifPresent(price -> builder.cite("VWAP", price.number(1), price.words()));
    Optional<BigDecimal> exact =
        printed.has(1)
            ? Working.value(printed.part(1), vwap.map(price -> price.number(1)).orElse(null))
            : Optional.empty();
    exact
        .filter(value -> !Figures.agree(value, printed.number(2)))
        .ifPresent(
            value ->
                builder.conflict(
                    "the theoretical size is " + printed.text(2),
                    printed.part(2),
                    "its working gives " + Decimals.text(value.setScale(4, RoundingMode.HALF_UP)),
                    printed.part(1)));
    return exact.filter(value -> value.signum() > 0).orElse(printed.number(2));
  }

  private static BigDecimal size(TextMatch printed, TextSpan text, NoticeBuilder builder) {
    BigDecimal theoretical = printed.number(2);
    BigDecimal whole = theoretical.setScale(0, RoundingMode.DOWN);
    List<TextMatch> stated =
        Stream.concat(printed.rest().opening(CUT).stream(), text.findAll(NEW_SIZE).stream())
            .toList();
    boolean mayStay = whole.compareTo(Figures.HUNDRED) >= 0 && whole.compareTo(THRESHOLD) < 0;
    BigDecimal due = mayStay ? Figures.HUNDRED : whole;
    if (stated.isEmpty() && !Figures.same(due, theoretical)) {
      builder.unread("it lacks the new contract size", printed.words());
    }
    BigDecimal size =
        stated.isEmpty() || !Figures.same(stated.get(0).number(1), whole) ? due : whole;
    for (TextMatch each : stated) {
      builder.cite("size", each.number(1), each.words());
      if (!Figures.same(each.number(1), size)) {
        builder.conflict(
            "the new size is " + each.text(1),
            each.words(),
            "the theoretical size is " + theoretical,
            printed.part(2));
      }
    }
    printed
        .rest()
        .first(80)
        .find(DIFFERENCE)
        .filter(cut -> !Figures.agree(cut.number(1), theoretical.subtract(size)))
        .ifPresent(
            cut ->
                builder.conflict(
                    theoretical + " is cut to " + size,
                    printed.part(2),
                    "the difference is " + cut.text(1),
                    cut.words()));
    return size;
  }

  private static Optional<StrikeChange> byFactor(
      TextMatch factor, TextMatch printed, BigDecimal exact, NoticeBuilder builder) {
    BigDecimal value = factor.number(1);
    BigDecimal due = Figures.quotient(Figures.HUNDRED, printed.number(2));
    // A factor that is cut short would agree to the decimals that it has left.
    boolean follows =
        Stream.of(due, Figures.quotient(Figures.HUNDRED, exact))
            .anyMatch(
                full ->
                    Figures.same(
                        value, full.setScale(Math.max(6, value.scale()), RoundingMode.HALF_UP)));
    if (!follows) {
      builder.conflict(
          "the strike factor is " + factor.text(1),
          factor.part(1),
          "100 / "
              + printed.text(2)
              + " is "
              + Decimals.text(due.setScale(6, RoundingMode.HALF_UP)),
          printed.part(2));
    }
    return value.signum() > 0 ? Optional.of(new StrikeChange.Multiply(value)) : Optional.empty();
  }

  private static StrikeChange byRatio(TextMatch printed) {
    Optional<TextMatch> ratio =
        printed.has(1) ? printed.part(1).opening(TIMES_RATIO) : Optional.empty();
    return new StrikeChange.Divide(
        ratio
            .map(times -> times.number(1))
            .filter(value -> value.signum() > 0)
            .orElse(printed.number(2).movePointLeft(2)));
  }

  private void check(TextSpan text, NoticeBuilder builder) {
    builder.cite("strike change", strikes, words);
    for (TextMatch example : text.findAll(EXAMPLE)) {
      BigDecimal computed = strikes.applyTo(example.number(1));
      if (!example.rest().isEmpty() && !StrikeTable.fits(computed, example.number(2))) {
        builder.conflict(
            example.text(1) + " " + strikes + " is " + Decimals.text(computed),
            words,
            "the example gives " + example.text(2),
            example.words());
      }
    }
    for (SplitRatio split : SplitRatio.allIn(text)) {
      BigDecimal due = split.value().multiply(Figures.HUNDRED);
      // A consolidation may come with a return of capital, which makes the size larger.
      if (strikes instanceof StrikeChange.Divide && !Figures.agree(due, theoretical)) {
        builder.conflict(
            "the consolidation is " + split,
            split.words(),
            "the theoretical size is " + theoretical,
            words);
      }
    }
  }
}
