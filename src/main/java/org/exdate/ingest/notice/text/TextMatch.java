package org.exdate.ingest.notice.text;

import java.math.BigDecimal;
import java.util.regex.MatchResult;

/** Where a pattern matched, and what its groups hold. */
public final class TextMatch {
  private final TextSpan within;
  private final MatchResult result;

  TextMatch(TextSpan within, MatchResult result) {
    this.within = within;
    this.result = result;
  }

  public TextSpan words() {
    return part(0);
  }

  /** What follows the match in the span that was searched. */
  public TextSpan rest() {
    return within.after(words());
  }

  public boolean has(int group) {
    return result.start(group) >= 0;
  }

  public TextSpan part(int group) {
    return within.slice(result.start(group), result.end(group));
  }

  public String text(int group) {
    return part(group).text();
  }

  /** The value of a group that matched {@link Figures#NUMBER} or {@link Figures#COUNT}. */
  public BigDecimal number(int group) {
    return Figures.parse(text(group));
  }
}
