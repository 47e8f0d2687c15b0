package org.exdate.ingest.notice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Equalisation;
import org.exdate.domain.terms.PriceChange;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.jspecify.annotations.Nullable;

/** Draws sound notices that between them use every field, with texts that YAML treats specially. */
public final class AnyNotice {
  private static final List<String> ROOTS = List.of("NO", "1E5", "007", "BRK.B", "2AB1");
  private static final List<String> TEXTS =
      List.of(
          "Plain words",
          "a: b # c",
          "\"quoted\" \\ 'too'",
          "two\nlines\t",
          " - x ",
          "null",
          "\u00E9\u2013\uD83D\uDE00\u0085",
          "[{&*!|>%@",
          "1.10");

  private final Random random;
  private final Market market;
  private final NoticeBuilder builder = new NoticeBuilder();

  private AnyNotice(Random random) {
    this.random = random;
    market = pick(List.of(Market.values()));
  }

  public static ParsedNotice draw(Random random) {
    return new AnyNotice(random).notice();
  }

  private ParsedNotice notice() {
    boolean anticipated = random.nextInt(5) == 0;
    builder.number(pick(List.of("00123", "CA240502DE1", "my notice.pdf")));
    builder.market(market);
    builder.subject(pick(TEXTS));
    sometimes(() -> builder.issued(day()));
    sometimes(() -> builder.event("split"));
    sometimes(() -> builder.remark(pick(TEXTS)));
    sometimes(() -> builder.coversUnlistedFutures(pick(ROOTS)));
    sometimes(() -> builder.namesOldRoot(pick(ROOTS)));
    sometimes(builder::marked);
    sometimes(builder::followUp);
    if (anticipated) {
      builder.anticipated();
    }
    for (String root : ROOTS.subList(0, random.nextInt(ROOTS.size()))) {
      builder.add(terms(root, anticipated ? maybe(day()) : day()));
    }
    boolean hasTicker = random.nextBoolean();
    sometimes(
        () ->
            builder.add(
                new ShareTerms(
                    day(),
                    pick(ROOTS),
                    hasTicker ? pick(ROOTS) : "SpinCo",
                    figure(),
                    figure(),
                    random.nextBoolean(),
                    hasTicker,
                    maybe(day()))));
    return builder.finish();
  }

  private ClassTerms terms(String root, @Nullable LocalDate effective) {
    ClassKind kind = pick(List.of(ClassKind.values()));
    ClassTerms.Builder terms =
        ClassTerms.builder(effective, kind, root)
            .newRoot(pick(ROOTS))
            .positionFactor(figure())
            .priceChange(PriceChange.parse(pick(List.of("", "x 0.5", "- 0.18"))))
            .lastExpiry(maybe(day()))
            .cancelsOrders(random.nextBoolean());
    sometimes(
        () ->
            terms
                .priceRatio(new BigDecimal("0.5"))
                .printedPrices(Map.of(new BigDecimal("75.1461"), new BigDecimal("37.5731"))));
    if (kind == ClassKind.OPTION) {
      StrikeChange change = StrikeChange.parse(pick(List.of("", "/ 1.5", "x 0.76788", "- 0.18")));
      BigDecimal strike = figure();
      terms.strikeChange(change);
      sometimes(
          () -> terms.printedStrikes(Map.of(strike, StrikeChange.apply(change, strike, market))));
      sometimes(
          () ->
              terms.equalisations(
                  List.of(
                      new Equalisation(
                          2026, 6, PutCall.PUT, strike, maybe(1), figure().negate()))));
      sometimes(
          () ->
              terms.onlySeries(
                  Map.of(
                      Series.option(root, day(), PutCall.PUT, strike),
                      Series.option("AB", day(), PutCall.PUT, strike))));
    }
    if (random.nextBoolean()) {
      return terms
          .sizeChange(SizeChange.parse(pick(List.of("", "150", "/ 0.8", "x 1.25"))))
          .printedSizes(
              random.nextBoolean()
                  ? List.of()
                  : List.of(
                      new PrintedSize(
                          BigDecimal.TEN, new BigDecimal("12.5"), maybe(2), random.nextBoolean())))
          .deliverable(maybe(Deliverable.parse("100 AB + 12.5 USD")))
          .build();
    }
    var parts =
        List.of(
            new Component(
                Form.SHARES,
                "AB",
                BigDecimal.valueOf(33),
                maybe("123456782"),
                maybe(figure()),
                random.nextBoolean(),
                random.nextBoolean()),
            Component.of(Form.CASH_IN_LIEU, "AB", new BigDecimal("0.5")));
    return terms
        .deliverable(new Deliverable(parts))
        .priceFormula(maybe(PriceFormula.parse("0.335 AB")))
        .build();
  }

  private LocalDate day() {
    return LocalDate.of(2024, 6, 10 + random.nextInt(2));
  }

  private BigDecimal figure() {
    return BigDecimal.valueOf(1 + random.nextInt(5_000), random.nextInt(11) - 1);
  }

  private <T> T pick(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  private void sometimes(Runnable action) {
    if (random.nextBoolean()) {
      action.run();
    }
  }
}
