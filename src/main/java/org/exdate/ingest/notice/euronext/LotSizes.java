package org.exdate.ingest.notice.euronext;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** Whether lot sizes are divided by the ratio, and the new ones that a notice prints. */
final class LotSizes {
  static final Pattern UNCHANGED =
      Pattern.compile(
          "(?i)\\bno (?:adjustment|change)|unchanged|unadjusted|not (?:be )?(?:adjusted|changed?)"
              + "|\\b(?:remains?|stays?)\\b");

  private static final List<BigDecimal> STANDARD =
      IntStream.of(1, 10, 50, 100, 500, 1_000, 10_000).mapToObj(BigDecimal::valueOf).toList();
  private static final Pattern TOPIC = Pattern.compile("(?i)lot size");
  private static final Pattern DIVIDED =
      Pattern.compile("(?i)divid(?:ed|ing)\\b[^.]{0,40}\\bratio");
  private static final Pattern MULTIPLIED = Pattern.compile("(?i)multiplied by the ratio");
  private static final Pattern ANNEXED =
      Pattern.compile("(?i)adjusted lot sizes? [^.]{0,50}(?:attach|annex|appendix|below)");
  private static final Pattern NEW_SERIES =
      Pattern.compile("(?i)\\bnew(?:ly)? (?:series|maturit|expir|listed|introduced|contracts)");
  private static final Pattern TABLE =
      Pattern.compile("(?i)(?:exercise|strike|settlement) price|old strike|\\+\\d|Euronext");

  // "from 100 to 130", "130 for AB, AB6", "Options: 130", "100 / 0.76788 = 130"
  private static final Pattern TOKEN =
      Pattern.compile(
          TradingCodes.KIND
              + "|"
              + Dates.DATE
              + "|("
              + TradingCodes.CODE.pattern()
              + ")|((?i:from|instead of|was|(?:old|current|existing|previous|standard)[a-z :]{0,18}?) )?"
              + "(?<![\\w.,])(\\d{1,3}(?:,\\d{3})+|\\d{1,6})(?:\\.0+)?(?!\\w|[.,]\\d)"
              + "((?i: (?:shares )?(?:will be|shall be|is) divided| ?/ ?[\\dR]))?");
  private static final int CODE = 4;
  private static final int OLD_BEFORE = 5;
  private static final int FIGURE = 6;
  private static final int OLD_AFTER = 7;

  private final Map<String, BigDecimal> printed = new HashMap<>();
  private final TradingCodes contracts;
  private final Ratio ratio;
  private final NoticeBuilder builder;
  private @Nullable TextSpan change;

  LotSizes(Sections sections, TradingCodes contracts, Ratio ratio, NoticeBuilder builder) {
    this.contracts = contracts;
    this.ratio = ratio;
    this.builder = builder;
    List<TextSpan> statements = sections.about(EuronextLabel.LOT_SIZE, TOPIC);
    for (TextSpan section : statements) {
      read(
          Sections.bounded(section.until(TABLE), builder),
          statements.size() > 1 ? sections.kindOver(section) : Optional.empty());
    }
  }

  /** The words that change the lot size, if any do. */
  Optional<TextSpan> change() {
    return Optional.ofNullable(change);
  }

  @Nullable BigDecimal of(String code) {
    return printed.get(code);
  }

  private void read(TextSpan section, Optional<EuronextLabel> heading) {
    List<TextSpan> sentences =
        Sections.sentences(section).filter(sentence -> !sentence.has(NEW_SERIES)).toList();
    boolean divided =
        sentences.stream().anyMatch(sentence -> sentence.has(DIVIDED) || sentence.has(ANNEXED));
    boolean kept = sentences.stream().anyMatch(sentence -> sentence.has(UNCHANGED));
    List<TextMatch> tokens =
        sentences.stream().flatMap(sentence -> sentence.findAll(TOKEN).stream()).toList();
    List<Lot> lots = lots(tokens);
    if (section.has(MULTIPLIED) || (lots.isEmpty() && divided == kept)) {
      builder.unread("what happens to the lot size is not understood", section);
      return;
    }
    // A ratio near 1 can be applied and still leave the rounded lot size as it was.
    boolean absorbs =
        !lots.isEmpty()
            && lots.stream().allMatch(lot -> Figures.same(ratio.lotFrom(lot.size), lot.size));
    if (divided || !kept || absorbs) {
      change = section;
      lots.forEach(lot -> check(lot, tokens));
    }
    if (lots.isEmpty()) {
      builder.cite("lot size", divided ? "/ " + ratio : "unchanged", section);
    }
    lots.forEach(lot -> assign(lot, heading, section));
  }

  private record Lot(BigDecimal size, TextSpan words, List<String> codes) {}

  /** The codes or kinds stand either all before their figures, or all after them. */
  private List<Lot> lots(List<TextMatch> tokens) {
    var lots = new ArrayList<Lot>();
    var pending = new ArrayList<String>();
    boolean namesLead = false;
    for (TextMatch token : tokens) {
      if (token.has(FIGURE) && !isOld(token)) {
        namesLead |= lots.isEmpty() && !pending.isEmpty();
        lots.add(new Lot(token.number(FIGURE), token.words(), new ArrayList<>(pending)));
        pending.clear();
      } else if (namesLead || lots.isEmpty()) {
        pending.addAll(codes(token));
      } else {
        lots.get(lots.size() - 1).codes().addAll(codes(token));
      }
    }
    return lots;
  }

  private List<String> codes(TextMatch token) {
    if (token.has(CODE)) {
      return List.copyOf(contracts.namedIn(token.words()));
    }
    boolean kind = token.has(1) || token.has(2) || token.has(3);
    return kind ? contracts.of(TradingCodes.kindOf(token)) : List.of();
  }

  private static boolean isOld(TextMatch figure) {
    return figure.has(OLD_BEFORE) || figure.has(OLD_AFTER);
  }

  private void check(Lot lot, List<TextMatch> tokens) {
    List<BigDecimal> olds =
        tokens.stream()
            .filter(token -> token.has(FIGURE) && isOld(token))
            .map(token -> token.number(FIGURE))
            .toList();
    List<BigDecimal> candidates = olds.isEmpty() ? STANDARD : olds;
    if (lot.size.signum() == 0
        || candidates.stream().noneMatch(old -> Figures.same(ratio.lotFrom(old), lot.size))) {
      BigDecimal old = olds.isEmpty() ? Figures.HUNDRED : olds.get(0);
      builder.conflict(
          "the new lot size is " + lot.size,
          lot.words,
          old + " / " + ratio + " is " + ratio.lotFrom(old),
          ratio.words());
    }
  }

  /** A figure for no code in particular is not that of a dividend future, whose lot is larger. */
  private void assign(Lot lot, Optional<EuronextLabel> heading, TextSpan section) {
    var codes = new ArrayList<>(lot.codes);
    if (codes.isEmpty()) {
      for (EuronextLabel kind :
          heading.map(List::of).orElse(List.of(EuronextLabel.OPTIONS, EuronextLabel.FUTURES))) {
        codes.addAll(contracts.of(kindOf(kind)));
      }
    }
    if (codes.isEmpty()) {
      codes.addAll(contracts.of(ClassKind.DIVIDEND_FUTURE));
    }
    for (String code : codes) {
      BigDecimal other = printed.put(code, lot.size);
      if (other != null && !Figures.same(other, lot.size)) {
        builder.doubt(
            "the lot size of " + code + " is both " + other + " and " + lot.size, lot.words);
      }
    }
    builder.cite("lot size", lot.size + " for " + String.join(" ", codes), section);
  }

  private static ClassKind kindOf(EuronextLabel heading) {
    return switch (heading) {
      case OPTIONS -> ClassKind.OPTION;
      case FUTURES -> ClassKind.FUTURE;
      default -> ClassKind.DIVIDEND_FUTURE;
    };
  }
}
