package org.exdate.ingest.notice.asx;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** Works out a sum as a notice prints it: "100 + ($0.29 x 100)/($VWAP-$0.12-$0.17)". */
final class Working {
  /** It has no groups. */
  static final String PATTERN = "(?:[-+x/()\\[\\]$\\d., ]|VWAP|S\\b){3,200}?";

  private static final Pattern TOKEN = Pattern.compile(Figures.NUMBER + "|VWAP|[^$ ]");

  private final Deque<TextMatch> tokens;
  private final @Nullable BigDecimal vwap;
  private boolean sound = true;

  private Working(TextSpan words, @Nullable BigDecimal vwap) {
    this.tokens = new ArrayDeque<>(words.findAll(TOKEN));
    this.vwap = vwap;
  }

  /** Empty if it is no whole sum, or needs a price that the notice does not print. */
  static Optional<BigDecimal> value(TextSpan words, @Nullable BigDecimal vwap) {
    var working = new Working(words, vwap);
    BigDecimal value = working.sum();
    return working.sound && working.tokens.isEmpty() ? Optional.of(value) : Optional.empty();
  }

  private BigDecimal sum() {
    BigDecimal sum = product();
    while (true) {
      if (take("+")) {
        sum = sum.add(product());
      } else if (take("-")) {
        sum = sum.subtract(product());
      } else {
        return sum;
      }
    }
  }

  private BigDecimal product() {
    BigDecimal product = operand();
    while (true) {
      if (take("x")) {
        product = product.multiply(operand());
      } else if (take("/")) {
        BigDecimal divisor = operand();
        product = divisor.signum() == 0 ? fail() : Figures.quotient(product, divisor);
      } else {
        return product;
      }
    }
  }

  private BigDecimal operand() {
    if (take("(") || take("[")) {
      BigDecimal inner = sum();
      return take(")") || take("]") ? inner : fail();
    }
    if (take("VWAP") || take("S")) {
      return vwap == null ? fail() : vwap;
    }
    TextMatch token = tokens.poll();
    return token != null && token.text(0).matches(Figures.NUMBER) ? token.number(0) : fail();
  }

  private boolean take(String token) {
    boolean next = !tokens.isEmpty() && tokens.getFirst().text(0).equals(token);
    if (next) {
      tokens.removeFirst();
    }
    return next;
  }

  private BigDecimal fail() {
    sound = false;
    return BigDecimal.ONE;
  }
}
