package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.Equalisation;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** What a result prints for one product code. */
final class Product {
  // Eurex ends a stock future's code with one of these letters, and puts 2 or 3 second in a
  // dividend future's.
  private static final Pattern LIKE_A_FUTURE = Pattern.compile("...[F-LPQ]");
  private static final Pattern LIKE_A_DIVIDEND_FUTURE = Pattern.compile(".[23]..");
  private static final BigDecimal DIVIDEND_FUTURE_SIZE = BigDecimal.valueOf(1000);

  /** {@code whole} tells that it follows from R only if rounded to a whole share. */
  record Size(PrintedSize printed, boolean whole, TextSpan words) {}

  final String code;
  final TextSpan words;
  final List<Size> sizes = new ArrayList<>();
  final Map<BigDecimal, BigDecimal> prices = new TreeMap<>();
  final Map<String, Equalisation> payments = new LinkedHashMap<>();

  /** From a label beside the code. */
  @Nullable ClassKind label;

  /** From a label further up. */
  @Nullable ClassKind section;

  boolean hasStrikes;
  boolean hasVersions;
  boolean hasPrices;

  /** Whether it stands where a size should follow. */
  boolean awaitsSize;

  boolean unadjusted;

  Product(String code, TextSpan words) {
    this.code = code;
    this.words = words;
  }

  boolean isProvenFuture() {
    return hasPrices || isFuture(label);
  }

  boolean isProvenOption() {
    return hasStrikes
        || !payments.isEmpty()
        || (!isProvenFuture() && (hasVersions || label == ClassKind.OPTION));
  }

  boolean seemsAFuture() {
    return isProvenFuture()
        || (!isProvenOption()
            && (isFuture(section)
                || LIKE_A_FUTURE.matcher(code).matches()
                || seemsADividendFuture()));
  }

  ClassKind kindOfFuture() {
    return label == ClassKind.DIVIDEND_FUTURE
            || section == ClassKind.DIVIDEND_FUTURE
            || seemsADividendFuture()
        ? ClassKind.DIVIDEND_FUTURE
        : ClassKind.FUTURE;
  }

  private boolean seemsADividendFuture() {
    return LIKE_A_DIVIDEND_FUTURE.matcher(code).matches()
        && sizes.stream()
            .anyMatch(size -> size.printed().old().compareTo(DIVIDEND_FUTURE_SIZE) >= 0);
  }

  static boolean isFuture(@Nullable ClassKind kind) {
    return kind != null && kind != ClassKind.OPTION;
  }
}
