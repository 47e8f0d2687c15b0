package org.exdate.ingest.notice.euronext;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.euronext.Sections.Section;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** The ratio as printed, and the checks of it against the event that the notice describes. */
record Ratio(BigDecimal value, TextSpan words) {
  private static final int FEWEST_ROUNDED_DECIMALS = 4;
  private static final String LONG_FIGURE = "(\\d{1,4}[.,]\\d{4,12})(?!\\d)";

  // "0.25000000", "4", but not "1 / 3" or "2 new shares"
  private static final Pattern ALONE =
      Pattern.compile("(?:= )?(\\d{1,4}(?:[.,]\\d{1,12})?)(?=\\.?$|\\.? [A-Z(])");
  // "(20.00 - 1.50) / 20.00 = 0.92500000", "The Ratio is 0.92500000"
  private static final Pattern RESULT =
      Pattern.compile("(?:^|= ?|\\b(?:is|of|at|be|to) )" + LONG_FIGURE + "(?! ?[-+x/] ?[\\d(])");
  private static final Pattern IN_PROSE =
      Pattern.compile("(?<=[Tt]he |\\ba )(?:final )?Ratio (?:is|of|=|will be) " + LONG_FIGURE);
  private static final Pattern FORMULA = Pattern.compile("(?i)cum[ -]event price");
  private static final Pattern INDICATIVE =
      Pattern.compile("(?i)indicative|estimated|provisional|example|illustrat|theoretical ratio");
  private static final Pattern LEFT_OPEN =
      Pattern.compile("\\b[Rr]atio\\b(?! [Mm]ethod)[^.:]{0,80}(?:Final Notice|be announced)");

  // "each existing share shall be divided into 4 new shares"
  private static final Pattern DIVIDED =
      Pattern.compile(
          "(?i)\\b(?:each|every) (?:[a-z]{1,20} ){0,4}share [a-z ]{0,12}(?:divided|split) into ("
              + Figures.COUNT
              + ")");
  // "one bonus share for every 10 shares held"
  private static final Pattern BONUS =
      Pattern.compile(
          "(?i)("
              + Figures.COUNT
              + ") (?:new |free |bonus |additional ){1,3}(?:[a-z]{1,20} ){0,3}?shares? for (?:every|each) ("
              + Figures.COUNT
              + ")");
  private static final Pattern BONUS_ISSUE = Pattern.compile("(?i)bonus (?:share )?issue$");
  private static final Pattern REVERSE = Pattern.compile("(?i)reverse|consolidation");
  private static final Pattern SPLIT_ALONE =
      Pattern.compile("(?i)(?:reverse )?(?:share |stock )?(?:split|consolidation)\\.?$");

  /** Empty if the ratio is still to come, or cannot be read; the builder is told which. */
  static Optional<Ratio> read(Sections sections, NoticeBuilder builder) {
    List<Section> labelled = sections.all(EuronextLabel.RATIO);
    var printed = new ArrayList<Ratio>();
    for (Section section : labelled) {
      TextSpan value = section.value();
      if (!value.has(INDICATIVE)) {
        value
            .opening(ALONE)
            .map(List::of)
            .orElseGet(() -> value.findAll(RESULT))
            .forEach(match -> printed.add(of(match, section.heading())));
      }
    }
    if (!sections.whole().has(INDICATIVE)) {
      sections.whole().findAll(IN_PROSE).forEach(match -> printed.add(of(match, match.words())));
    }
    if (printed.isEmpty()) {
      explainAbsence(sections, labelled, builder);
      return Optional.empty();
    }
    Ratio ratio = printed.get(0);
    if (ratio.value.signum() == 0) {
      builder.doubt("the ratio is zero", ratio.words);
      return Optional.empty();
    }
    builder.cite("ratio", ratio.value, ratio.words);
    printed.stream()
        .filter(other -> !Figures.same(other.value, ratio.value))
        .forEach(other -> ratio.contradicts("it is also " + other, other.words, builder));
    ratio.checkAgainstTheEvent(sections, builder);
    RatioFormula.check(ratio, sections, builder);
    return Optional.of(ratio);
  }

  private static Ratio of(TextMatch figure, TextSpan start) {
    return new Ratio(
        new BigDecimal(figure.text(1).replace(',', '.')), start.through(figure.words()));
  }

  private static void explainAbsence(
      Sections sections, List<Section> labelled, NoticeBuilder builder) {
    Optional<TextSpan> promise =
        labelled.stream()
            .map(Section::words)
            .filter(
                words ->
                    words.has(EffectiveDateParser.OPEN)
                        || words.has(FORMULA)
                        || words.has(INDICATIVE))
            .findFirst()
            .or(
                () ->
                    sections
                        .whole()
                        .find(LEFT_OPEN)
                        .filter(match -> labelled.isEmpty())
                        .map(TextMatch::words));
    if (promise.isPresent() && NoticeHeaderParser.finalMark(sections).isEmpty()) {
      builder.anticipated();
      builder.cite("ratio", "not yet known", promise.get());
      builder.remark("Nothing applies until a Final Notice gives the ratio.");
    } else {
      builder.doubt(
          "its ratio cannot be read", labelled.isEmpty() ? 0 : labelled.get(0).heading().line());
    }
  }

  /** Whether this is the fraction, to the decimals that it is printed with. */
  boolean is(BigDecimal numerator, BigDecimal denominator) {
    if (denominator.signum() == 0) {
      return false;
    }
    BigDecimal exact = Figures.quotient(numerator, denominator);
    return Figures.same(exact, value)
        || (value.scale() >= FEWEST_ROUNDED_DECIMALS
            && Figures.same(exact.setScale(value.scale(), RoundingMode.HALF_UP), value));
  }

  BigDecimal lotFrom(BigDecimal old) {
    return old.divide(value, 0, RoundingMode.HALF_UP);
  }

  boolean changesNothing() {
    return Figures.same(value, BigDecimal.ONE);
  }

  void contradicts(String other, TextSpan there, NoticeBuilder builder) {
    builder.conflict("the ratio is " + this, words, other, there);
  }

  /** Only where the event is nothing but a split or a bonus issue does its prose fix the ratio. */
  private void checkAgainstTheEvent(Sections sections, NoticeBuilder builder) {
    TextSpan action = sections.value(EuronextLabel.ACTION).orElse(sections.placeForMissing());
    TextSpan details = sections.value(EuronextLabel.DETAILS).orElse(sections.placeForMissing());
    if (action.isEmpty() || action.opening(SPLIT_ALONE).isPresent()) {
      for (SplitRatio split : SplitRatio.allIn(details)) {
        // Europe also writes a split of one share into four as 1:4.
        boolean turned = !split.isForward() && !split.words().has(REVERSE) && !action.has(REVERSE);
        if (!is(split.per(), split.gives()) && !(turned && is(split.gives(), split.per()))) {
          contradicts("the split is " + split, split.words(), builder);
        }
      }
      details
          .find(DIVIDED)
          .filter(match -> !is(BigDecimal.ONE, match.number(1)))
          .ifPresent(
              match -> contradicts("a share becomes " + match.text(1), match.words(), builder));
    } else if (action.opening(BONUS_ISSUE).isPresent()) {
      details
          .find(BONUS)
          .filter(match -> !is(match.number(2), match.number(2).add(match.number(1))))
          .ifPresent(
              match ->
                  contradicts(
                      "the bonus is " + match.text(1) + " for " + match.text(2),
                      match.words(),
                      builder));
    }
  }

  @Override
  public String toString() {
    return Decimals.text(value);
  }
}
