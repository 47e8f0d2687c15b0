package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** The R-factor, and the checks of every other figure against it. */
final class RFactor {
  private static final int SIZE_DECIMALS = 4;
  private static final int R_DECIMALS = 8;
  private static final int MOST_FIGURES_TRIED = 12;
  private static final BigDecimal LEPO_STRIKE = Figures.CENT;

  /** A gap this small in a rights issue's R is a wrong digit, and no term that was left out. */
  private static final BigDecimal WRONG_DIGIT = new BigDecimal("0.000005");

  /** No ordinary dividend is below both a cent and this part of the share's price. */
  private static final BigDecimal LEAST_YIELD = new BigDecimal("0.0005");

  private static final Pattern COUNT =
      Pattern.compile(
          "(?<![\\d.,])\\d{1,4}(?![.,]?\\d)|\\b(?i:one|two|three|four|five|six|seven|eight|nine|ten)\\b");

  private final Figure printed;
  private final BigDecimal value;
  private final @Nullable Figure closing;
  private final Heading heading;
  private final NoticeBuilder builder;

  /** R as the event's own figures give it, and how far off a printed R is surely a misprint. */
  private record Working(BigDecimal value, String words, BigDecimal misprintWithin) {}

  RFactor(Figure printed, @Nullable Figure closing, Heading heading, NoticeBuilder builder) {
    this.printed = printed;
    this.value = printed.value();
    this.closing = closing;
    this.heading = heading;
    this.builder = builder;
  }

  BigDecimal value() {
    return value;
  }

  @Nullable Figure closing() {
    return closing;
  }

  BigDecimal size(BigDecimal old) {
    return old.divide(value, SIZE_DECIMALS, RoundingMode.HALF_UP);
  }

  BigDecimal wholeSize(BigDecimal old) {
    return old.divide(value, 0, RoundingMode.HALF_UP);
  }

  /** A strike or a price, to as many decimals as the notice prints. */
  BigDecimal times(BigDecimal old, int decimals) {
    return old.multiply(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  /**
   * The sizes that a LEPO can get. It keeps its strike, so its size keeps its value: old size x
   * (price - strike) / (price x R - strike). The price may be net of an ordinary dividend.
   */
  List<BigDecimal> lepoSizes(BigDecimal old) {
    var prices = new ArrayList<BigDecimal>();
    if (closing != null) {
      prices.addAll(closing.readings());
    }
    if (value.compareTo(BigDecimal.ONE) < 0 && heading.event() == Heading.Event.DIVIDEND) {
      heading
          .amounts()
          .forEach(paid -> prices.add(Figures.quotient(paid, BigDecimal.ONE.subtract(value))));
    }
    var sizes = new ArrayList<BigDecimal>();
    for (BigDecimal price : prices) {
      for (BigDecimal after : List.of(times(price, R_DECIMALS), times(price, 2))) {
        if (after.compareTo(LEPO_STRIKE) > 0) {
          sizes.add(
              old.multiply(price.subtract(LEPO_STRIKE))
                  .divide(after.subtract(LEPO_STRIKE), SIZE_DECIMALS, RoundingMode.HALF_UP));
        }
      }
    }
    sizes.add(size(old));
    return sizes;
  }

  void contradicts(String what, TextSpan words, String working) {
    builder.conflict(what, words, working, printed.words());
  }

  /**
   * Checks R against the event. An ordinary dividend may be left out, so a wide gap is a remark.
   */
  void checkAgainstTheEvent() {
    Working best =
        workings().stream().min(Comparator.comparing(working -> gap(working.value))).orElse(null);
    if (best == null) {
      builder.remark(
          "The notice prints too little to work out R; strikes and sizes were checked against it.");
      return;
    }
    BigDecimal rounded =
        best.value.setScale(Math.max(value.scale(), SIZE_DECIMALS), RoundingMode.HALF_UP);
    String working = best.words + " gives " + Decimals.text(rounded);
    if (Figures.agree(rounded, value)
        || Figures.same(best.value.setScale(rounded.scale(), RoundingMode.DOWN), value)) {
      builder.cite("R-factor follows from", best.words, printed.words());
    } else if (gap(best.value).compareTo(best.misprintWithin) < 0) {
      builder.doubt("the R-factor is " + printed + ", but " + working, printed.words());
    } else {
      builder.remark(
          "The R-factor is "
              + printed
              + ", while "
              + working
              + ". The notice may leave out an ordinary dividend or an exchange rate.");
    }
  }

  private BigDecimal gap(BigDecimal other) {
    return value.subtract(other).abs();
  }

  private List<Working> workings() {
    if (heading.event() == Heading.Event.SPLIT) {
      return splits();
    }
    var workings = new ArrayList<Working>();
    List<BigDecimal> amounts = heading.amounts().stream().limit(MOST_FIGURES_TRIED).toList();
    if (closing != null && closing.value().signum() > 0) {
      for (BigDecimal amount : amounts) {
        if (heading.event() == Heading.Event.RIGHTS) {
          rights(closing.value(), amount, workings);
        } else if (heading.event() == Heading.Event.DIVIDEND) {
          var others = new ArrayList<>(amounts);
          others.remove(amount);
          dividend(closing.value(), amount, others, workings);
        }
      }
    }
    return workings;
  }

  /**
   * Eurex prints a split's ratio either way round. With a payment beside it, it is only part of R.
   */
  private List<Working> splits() {
    BigDecimal always = heading.amounts().isEmpty() ? new BigDecimal("1E9") : BigDecimal.ZERO;
    return SplitRatio.allIn(heading.prose()).stream()
        .map(
            split -> {
              BigDecimal small = split.gives().min(split.per());
              BigDecimal large = split.gives().max(split.per());
              return new Working(
                  value.compareTo(BigDecimal.ONE) < 0
                      ? Figures.quotient(small, large)
                      : Figures.quotient(large, small),
                  "a split of " + split,
                  always);
            })
        .toList();
  }

  private static void dividend(
      BigDecimal close, BigDecimal special, List<BigDecimal> amounts, List<Working> workings) {
    BigDecimal leastOrdinary = close.multiply(LEAST_YIELD).min(Figures.CENT);
    for (BigDecimal ordinary :
        Stream.concat(Stream.of(BigDecimal.ZERO), amounts.stream()).toList()) {
      BigDecimal net = close.subtract(ordinary);
      if (net.compareTo(special) > 0) {
        String price =
            Decimals.text(close) + (ordinary.signum() == 0 ? "" : " - " + Decimals.text(ordinary));
        workings.add(
            new Working(
                Figures.quotient(net.subtract(special), net),
                "(" + price + " - " + Decimals.text(special) + ") / (" + price + ")",
                Figures.quotient(special.multiply(leastOrdinary), net.pow(2))));
      }
    }
  }

  private void rights(BigDecimal close, BigDecimal price, List<Working> workings) {
    List<BigDecimal> counts =
        heading.prose().findAll(COUNT).stream()
            .map(count -> count.number(0))
            .filter(count -> count.signum() > 0)
            .distinct()
            .limit(MOST_FIGURES_TRIED)
            .toList();
    for (BigDecimal old : counts) {
      for (BigDecimal added : counts) {
        workings.add(
            new Working(
                Figures.quotient(
                    old.add(Figures.quotient(added.multiply(price), close)), old.add(added)),
                "(%1$s + %2$s x %3$s / %4$s) / (%1$s + %2$s)"
                    .formatted(old, added, Decimals.text(price), Decimals.text(close)),
                WRONG_DIGIT));
      }
    }
  }
}
