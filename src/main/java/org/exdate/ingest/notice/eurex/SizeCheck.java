package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** Checks printed contract sizes against R. */
record SizeCheck(RFactor factor) {
  // 10, 100, 500, 1000, 2500
  private static final Pattern STANDARD = Pattern.compile("(?:[1-9]|25)0*");

  /** Empty unless the new size follows from the old. */
  Optional<Product.Size> pair(Figure old, Figure next, @Nullable Integer version, boolean lepo) {
    return old.readings().stream()
        .flatMap(
            before -> following(before, next, version, lepo, old.words().through(next.words())))
        .findFirst();
  }

  /** A new size that is printed alone can be proved only if it follows from a standard size. */
  Optional<Product.Size> alone(Figure next, @Nullable Integer version, boolean lepo) {
    return next.readings().stream()
        .map(size -> factor.times(size, 0))
        .filter(old -> STANDARD.matcher(old.toPlainString()).matches())
        .flatMap(old -> following(old, next, version, lepo, next.words()))
        .findFirst();
  }

  void report(Figure old, Figure next, boolean lepo) {
    BigDecimal before = old.readings().get(0);
    factor.contradicts(
        "the contract size " + old + " becomes " + next,
        next.words(),
        lepo
            ? "the closing price and R give a LEPO "
                + Decimals.text(factor.lepoSizes(before).get(0))
            : old + " / " + factor.value() + " is " + Decimals.text(factor.size(before)));
  }

  private Stream<Product.Size> following(
      BigDecimal old, Figure next, @Nullable Integer version, boolean lepo, TextSpan words) {
    List<BigDecimal> exact = lepo ? factor.lepoSizes(old) : List.of(factor.size(old));
    return next.readings().stream()
        .filter(size -> old.signum() > 0 && size.signum() > 0)
        .flatMap(
            size -> {
              boolean same = exact.stream().anyMatch(due -> Figures.same(due, size));
              boolean whole =
                  lepo
                      ? exact.stream()
                          .anyMatch(
                              due -> Figures.same(due.setScale(0, RoundingMode.HALF_UP), size))
                      : Figures.same(factor.wholeSize(old), size);
              return same || whole
                  ? Stream.of(
                      new Product.Size(new PrintedSize(old, size, version, lepo), !same, words))
                  : Stream.empty();
            });
  }
}
