package org.exdate.engine.explain.proof;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.position.Holding;

/** The effects of one or more notices, in date order, which one side may have missed. */
public record AdjustmentPath(List<NoticeEffect> effects) {
  /**
   * Where two paths explain a break equally well, the shorter is preferred, and then the more
   * recent.
   */
  static final Comparator<AdjustmentPath> LIKELIEST_FIRST =
      Comparator.comparingInt((AdjustmentPath path) -> path.effects.size())
          .thenComparing(path -> path.first().effective(), Comparator.reverseOrder());

  public NoticeEffect first() {
    return effects.get(0);
  }

  AdjustmentPath then(NoticeEffect next) {
    return new AdjustmentPath(Stream.concat(effects.stream(), Stream.of(next)).toList());
  }

  public boolean keepsRoot() {
    return effects.stream().allMatch(NoticeEffect::keepsRoot);
  }

  AdjustableState applyTo(AdjustableState old) {
    AdjustableState now = old;
    for (NoticeEffect effect : effects) {
      now = effect.applyTo(now);
    }
    return now;
  }

  List<String> notices() {
    return effects.stream().map(effect -> effect.notice().number()).distinct().toList();
  }

  /** Whether this run itself applied any of it to the holding. */
  boolean wasAppliedTo(Holding holding) {
    return !holding.filings().isEmpty() && !Collections.disjoint(holding.notices(), notices());
  }

  /** {@code notice 123 (effective 2030-01-07: count x 2, strike / 2)}. */
  @Override
  public String toString() {
    return effects.stream()
        .map(
            effect ->
                "notice "
                    + effect.notice().number()
                    + " (effective "
                    + effect.effective()
                    + ": "
                    + effect.terms()
                    + ")")
        .collect(Collectors.joining(" and then "));
  }
}
