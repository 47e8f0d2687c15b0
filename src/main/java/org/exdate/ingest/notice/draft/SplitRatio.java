package org.exdate.ingest.notice.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** A split as the prose gives it: so many new shares for so many old. */
public record SplitRatio(BigDecimal gives, BigDecimal per, TextSpan words) {
  private static final String RATIO =
      "(" + Figures.COUNT + ")(?:[ -]{1,2}for[ -]{1,2}|:)(" + Figures.COUNT + ")";

  // "3 For 2 Stock Split", "1-for-3 reverse stock split"
  private static final Pattern BEFORE =
      Pattern.compile("(?i)" + RATIO + "\\)? ((?:[a-z]{1,12} ){0,3}?(?:split|consolidation))");
  // "a reverse split at a ratio of 1-for-3"
  private static final Pattern AFTER =
      Pattern.compile(
          "(?i)((?:reverse (?:[a-z]{1,6} )?)?split|consolidation)[a-z ,(]{1,30}?" + RATIO);
  // "one (1) post-consolidation common share for every ten (10) pre-consolidation shares"
  private static final Pattern POST_FOR_PRE =
      Pattern.compile(
          "(?i)(?<!\\()(%1$s)(?: \\(\\d{1,4}\\))? (?:new )?post-(?:consolidation|split)[a-z ]{1,30}? for (?:each|every) (%1$s)"
              .formatted(Figures.COUNT));

  private static final Pattern REVERSE = Pattern.compile("(?i)reverse|consolidation");

  public static List<SplitRatio> allIn(TextSpan span) {
    var ratios = new ArrayList<SplitRatio>();
    span.findAll(BEFORE).forEach(match -> add(match, 1, match.part(3), ratios));
    span.findAll(AFTER).forEach(match -> add(match, 2, match.part(1), ratios));
    span.findAll(POST_FOR_PRE).forEach(match -> add(match, 1, match.part(1), ratios));
    return ratios;
  }

  /** A reverse split is printed either way round. */
  private static void add(TextMatch match, int group, TextSpan kind, List<SplitRatio> ratios) {
    BigDecimal first = match.number(group);
    BigDecimal second = match.number(group + 1);
    if (first.signum() > 0 && second.signum() > 0) {
      ratios.add(
          kind.has(REVERSE)
              ? new SplitRatio(first.min(second), first.max(second), match.words())
              : new SplitRatio(first, second, match.words()));
    }
  }

  public BigDecimal value() {
    return Figures.quotient(gives, per);
  }

  public boolean isForward() {
    return gives.compareTo(per) > 0;
  }

  @Override
  public String toString() {
    return Decimals.text(gives) + " for " + Decimals.text(per);
  }
}
