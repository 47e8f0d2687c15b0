package org.exdate.ingest.notice.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * A printed table of old and new strikes. Text extraction gives it by row, or by column and page,
 * so the figures are paired in the only way that agrees with the notice's own strike change.
 */
public final class StrikeTable {
  private static final int MAX_FIGURES = 10_000;
  private static final int MAX_COLUMN = 1_000;
  private static final int MAX_FOOTER = 250;
  private static final String STRIKE = "(?:strikes?(?: prices?)?|exercise prices?)";
  private static final String OLD = "(?:old|actual|current|existing|original|unadjusted|previous)";
  private static final String NEW = "(?:new|adjusted)";

  // "Old Strike New Strike", "Exercise price Adjusted exercise price", "Old New"
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\\b(?:"
              + OLD
              + " "
              + STRIKE
              + "|"
              + STRIKE
              + ":? "
              + OLD
              + "|"
              + STRIKE
              + "(?= "
              + NEW
              + " "
              + STRIKE
              + ")"
              + "|"
              + OLD
              + " "
              + NEW
              + "(?= \\d| strike| symbol))(?![a-z])");

  // What stands between the figures of a table: headings, roots, expiries and arrows.
  private static final Pattern FILLER =
      Pattern.compile(
          Dates.DATE
              + "|(?i:"
              + OLD
              + "|"
              + NEW
              + "|"
              + STRIKE
              + "|prices?|options?|symbols?|codes?|class|expiry|eur|usd|to|becomes"
              + "|corporate action notice|final notice|continued)(?![A-Za-z])|CA\\d{6}\\w{1,5}|[A-Z][a-z]{2}-?\\d\\d\\b"
              + "|\\d?[A-Z][A-Z0-9]{0,5}(?![A-Za-z])|[-:;,$\u20AC()>/=\u2192]");
  private static final Pattern FIGURES = Pattern.compile("\\.?\\d(?:[\\d.,]*\\d)?(?![A-Z]{2})");
  private static final Pattern MORE_ROWS =
      Pattern.compile("(?<![\\d.,])\\d{1,6}\\.\\d{2,4} ?\\d{1,6}\\.\\d\\d");
  private static final Pattern ONE_FIGURE = Pattern.compile(Figures.NUMBER);
  private static final Pattern TWO_DECIMALS =
      Pattern.compile("(?:\\d{1,3},\\d{3}(?=\\.)|\\d{1,6})[.,]\\d\\d");

  private record Figure(BigDecimal value, TextSpan words) {}

  private final List<Figure> figures;
  private final StrikeChange change;
  private final List<BigDecimal> computed;

  private StrikeTable(List<Figure> figures, StrikeChange change) {
    this.figures = figures;
    this.change = change;
    this.computed = figures.stream().map(figure -> change.applyTo(figure.value())).toList();
  }

  /** Old strikes to new; empty if the span has no table, or one that contradicts the change. */
  public static Map<BigDecimal, BigDecimal> read(
      TextSpan span, StrikeChange change, TextSpan changeWords, NoticeBuilder builder) {
    var all = new ArrayList<Figure>();
    TextSpan rest = span;
    for (var heading = rest.find(HEADING); heading.isPresent(); heading = rest.find(HEADING)) {
      rest = collect(heading.get().rest(), all);
    }
    if (all.isEmpty()) {
      return Map.of();
    }
    if (all.size() > MAX_FIGURES) {
      builder.doubt("the strike table has over 5,000 strikes", all.get(0).words());
      return Map.of();
    }
    var table = new StrikeTable(all, change);
    // Among figures with decimals, a whole number may be a page number, an expiry or a lot size.
    List<Figure> decimals = all.stream().filter(figure -> figure.value().scale() > 0).toList();
    Map<BigDecimal, BigDecimal> strikes = table.pairs();
    if (strikes.isEmpty()
        && decimals.size() * 2 >= all.size()
        && decimals.stream().allMatch(figure -> figure.value().scale() > 1)) {
      strikes = new StrikeTable(decimals, change).pairs();
    }
    if (strikes.isEmpty()) {
      table.reportMismatch(changeWords, builder);
    } else {
      builder.cite(
          "printed strikes",
          strikes.size() + ", all within a cent",
          all.get(0).words().through(all.get(all.size() - 1).words()));
    }
    return strikes;
  }

  public static boolean fits(BigDecimal computed, BigDecimal printed) {
    return Figures.within(Figures.CENT, computed, printed);
  }

  /** Takes figures, past the footers of pages, to the end of the table. Returns what is left. */
  private static TextSpan collect(TextSpan table, List<Figure> figures) {
    TextSpan rest = table;
    while (true) {
      Optional<TextMatch> filler = rest.opening(FILLER);
      Optional<TextMatch> run = filler.isPresent() ? filler : rest.opening(FIGURES);
      if (run.isEmpty()) {
        Optional<TextMatch> more = rest.first(MAX_FOOTER).find(MORE_ROWS);
        if (more.isEmpty()) {
          return rest;
        }
        rest = rest.from(more.get().words());
        continue;
      }
      if (filler.isEmpty()) {
        figures.addAll(split(run.get().words()));
      }
      rest = run.get().rest();
    }
  }

  // "65.00200.00" is two figures, and "17,50" has a decimal comma.
  private static List<Figure> split(TextSpan run) {
    Optional<TextMatch> whole = run.opening(ONE_FIGURE).filter(match -> match.rest().isEmpty());
    if (whole.isPresent()) {
      return List.of(new Figure(whole.get().number(0), run));
    }
    return run.findAll(TWO_DECIMALS).stream()
        .map(
            part ->
                new Figure(
                    new BigDecimal(part.text(0).replaceAll("[.,]", "")).movePointLeft(2),
                    part.words()))
        .toList();
  }

  /**
   * Cuts the figures into runs of old strikes, each followed by as many new ones. A row is a run of
   * one.
   */
  private Map<BigDecimal, BigDecimal> pairs() {
    int count = figures.size();
    var runAt = new int[count + 1];
    runAt[count] = -1;
    for (int start = count - 2; start >= 0; start -= 2) {
      for (int run = 1; run <= MAX_COLUMN && start + 2 * run <= count && runAt[start] == 0; run++) {
        if (runAt[start + 2 * run] != 0 && fitting(start, run) == run) {
          runAt[start] = run;
        }
      }
    }
    var strikes = new TreeMap<BigDecimal, BigDecimal>();
    for (int start = 0; runAt[start] > 0; start += 2 * runAt[start]) {
      for (int i = start; i < start + runAt[start]; i++) {
        strikes.put(figures.get(i).value(), figures.get(i + runAt[start]).value());
      }
    }
    return strikes;
  }

  /** How many strikes of a run fit, from its start. */
  private int fitting(int start, int run) {
    int fitting = 0;
    while (fitting < run
        && start + run + fitting < figures.size()
        && fits(computed.get(start + fitting), figures.get(start + run + fitting).value())) {
      fitting++;
    }
    return fitting;
  }

  private void reportMismatch(TextSpan changeWords, NoticeBuilder builder) {
    int start = 0;
    int run = likelyRun(start);
    while (fitting(start, run) == run && start + 2 * run < figures.size()) {
      start += 2 * run;
      run = likelyRun(start);
    }
    int old = start + fitting(start, run);
    if (old + run >= figures.size()) {
      builder.doubt(
          "the strike table has an old strike without a new one",
          figures.get(Math.min(old, figures.size() - 1)).words());
      return;
    }
    Figure printed = figures.get(old + run);
    String from = figures.get(old).words().text();
    builder.conflict(
        "the table turns the strike " + from + " into " + printed.words(),
        printed.words(),
        (from + " " + change).strip() + " is " + Decimals.text(computed.get(old)),
        changeWords);
  }

  /** A column of old strikes rises until the new ones start. */
  private int likelyRun(int start) {
    int run = 1;
    while (start + run < figures.size()
        && fitting(start, run) == 0
        && figures.get(start + run).value().compareTo(figures.get(start + run - 1).value()) > 0) {
      run++;
    }
    return run;
  }
}
