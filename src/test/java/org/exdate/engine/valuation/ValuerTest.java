package org.exdate.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.marketdata.Dividend;
import org.exdate.domain.marketdata.Price;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.Timeline;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ValuerTest {
  private static final LocalDate EX_DATE = LocalDate.of(2022, 3, 7);
  private static final LocalDate LATER = LocalDate.of(2022, 4, 4);
  private static final LocalDate EXPIRY = LocalDate.of(2022, 12, 16);
  private static final SourceLine SOURCE = new SourceLine("file.csv", 2);

  private static final Notice SPIN_OFF =
      Notice.ready(
          "1",
          Market.OCC,
          options(EX_DATE, "ABC")
              .newRoot("ABC1")
              .multiplier(number("100"))
              .deliverable(
                  deliverable(
                      shares("ABC", "100"),
                      shares("XYZ", "33"),
                      Component.of(Form.CASH_IN_LIEU, "XYZ", number("0.25"))))
              .priceFormula(
                  new PriceFormula(
                      List.of(
                          new PriceFormula.Term(BigDecimal.ONE, "ABC"),
                          new PriceFormula.Term(number("0.3325"), "XYZ")),
                      BigDecimal.ZERO))
              .build());

  private static final Notice SPLIT =
      Notice.ready(
          "CA1",
          Market.EURONEXT,
          halved(ClassKind.FUTURE, "AB6"),
          halved(ClassKind.DIVIDEND_FUTURE, "AB8"));

  private final List<Price> prices =
      new ArrayList<>(List.of(price("ABC", "50"), price("XYZ", "10.01")));
  private final List<Dividend> dividends = new ArrayList<>();
  private final List<String> activityFiles = new ArrayList<>();
  private boolean dividendsAreWhole = true;

  @Test
  void aBasketIsPricedByItsFormulaAndDeliversEachPart() {
    PositionPair pair = held(call("ABC1", "52.5"), -2, Venue.UNKNOWN);
    Valuation value = valuer(SPIN_OFF).value(pair).orElseThrow();
    // 50 + 0.3325 x 10.01 = 53.328325, less 52.5, times 100
    assertThat(texts(value.underlyingPrice(), value.exerciseAmount(), value.intrinsicValue()))
        .containsExactly("53.328325", "5250", "82.83");
    assertThat(valuer(SPIN_OFF).value(pair).orElseThrow().deliveries())
        .extracting(row -> row.quantity() + " " + row.component().name())
        .containsExactly("-200 ABC", "-66 XYZ", "-0.5 cash in lieu of XYZ");
  }

  @Test
  void aFollowUpFixesTheCashAndEndsTheFormula() {
    Notice followUp =
        Notice.ready(
            "2",
            Market.OCC,
            options(LATER, "ABC1")
                .deliverable(
                    deliverable(
                        shares("ABC", "100"),
                        shares("XYZ", "33"),
                        Component.of(Form.CASH, "USD", number("3"))))
                .build());
    Valuation value =
        valuer(SPIN_OFF, followUp)
            .value(held(call("ABC1", "50"), 1, Venue.of(Market.OCC)))
            .orElseThrow();
    // (5000 + 330.33 + 3) / 100
    assertThat(value.underlyingPrice()).isEqualByComparingTo("53.3333");
    assertThat(value.notice()).isEqualTo("1; 2");
  }

  @Test
  void aSymbolChangeKeepsTheMultiplierAndLeavesTheOldRootUncovered() {
    Notice oddSplit =
        Notice.ready(
            "1",
            Market.OCC,
            options(EX_DATE, "OLD")
                .newRoot("OLD1")
                .multiplier(number("150"))
                .deliverable(deliverable(shares("OLD", "150")))
                .build());
    Notice rename =
        Notice.ready(
            "2",
            Market.OCC,
            options(LATER, "OLD1")
                .newRoot("ABC1")
                .deliverable(deliverable(shares("ABC", "150")))
                .build());
    Valuation value =
        valuer(oddSplit, rename)
            .value(held(call("ABC1", "33.33"), 1, Venue.of(Market.OCC)))
            .orElseThrow();
    assertThat(texts(value.underlyingPrice(), value.exerciseAmount(), value.intrinsicValue()))
        .containsExactly("50", "4999.5", "2500.5");
    assertThat(valuer(oddSplit, rename).value(held(call("OLD1", "33.33"), 1, Venue.of(Market.OCC))))
        .isEmpty();
  }

  @Test
  void otherMarketsStandardRootsSharesAndTheClearersOwnAreNotCovered() {
    Valuer valuer = valuer(SPIN_OFF);
    assertThat(
            List.of(
                held(call("ABC1", "50"), 1, Venue.of(Market.EURONEXT)),
                held(call("ABC", "50"), 1, Venue.of(Market.OCC)),
                held(Series.share("ABC1"), 1, Venue.of(Market.OCC)),
                new PositionPair(null, held(call("ABC1", "50"), 1, Venue.of(Market.OCC)).broker())))
        .allMatch(pair -> valuer.value(pair).isEmpty());
    assertThat(Valuer.watches(new Timeline(List.of(SPIN_OFF)), EX_DATE.minusDays(1), "ABC1"))
        .isFalse();
  }

  @Test
  void aDeliverableWhoseShareHasSinceSplitIsNotValued() {
    var twoForOne =
        new ShareTerms(LATER, "XYZ", "XYZ", number("2"), BigDecimal.ONE, false, true, null);
    var split =
        new Notice(
            "2",
            "2",
            Market.OCC,
            NoticeStatus.READY,
            null,
            "",
            List.of(options(LATER, "XYZ").positionFactor(number("2")).build()),
            List.of(twoForOne),
            List.of(),
            List.of(),
            null);
    assertThat(valuer(SPIN_OFF, split).value(held(call("ABC1", "50"), 1, Venue.of(Market.OCC))))
        .isEmpty();
  }

  @Test
  void twoDifferentPricesAreNoPrice() {
    prices.add(price("ABC", "50.00"));
    prices.add(price("XYZ", "11"));
    Valuation value =
        valuer(SPIN_OFF).value(held(call("ABC1", "50"), 1, Venue.of(Market.OCC))).orElseThrow();
    assertThat(texts(value.underlyingPrice(), value.exerciseAmount(), value.intrinsicValue()))
        .containsExactly("", "5000", "");
    assertThat(value.remark()).isEqualTo("Different prices for XYZ.");
    assertThat(valuer().problems())
        .extracting(Problem::message)
        .containsExactly(
            "XYZ is priced at 11 here and at 10.01 in file.csv:2, so neither price is used");
  }

  @Test
  void marginRunsFromTheReferencePriceToTheClearers() {
    Valuation value =
        valuer(SPLIT)
            .value(new PositionPair(future("AB6", 8, "20", 4), future("AB6", 8, "19.75", 0)))
            .orElseThrow();
    assertThat(texts(value.referencePrice(), value.variationMargin(), value.dividendTotal()))
        .containsExactly("20", "-200", "");
  }

  @Test
  void thereIsNoMarginForContractsTradedOnTheNewTerms() {
    Valuation value =
        valuer(SPLIT)
            .value(new PositionPair(future("AB6", 9, "20", 4), future("AB6", 9, "19.75", 0)))
            .orElseThrow();
    assertThat(texts(value.referencePrice(), value.variationMargin())).containsExactly("20", "");
    assertThat(valuer(SPLIT).value(new PositionPair(future("AB6", 8, "20", 0), null))).isEmpty();
  }

  @Test
  void dividendsCountFromTheDecemberExpiryAndAreScaledUpToTheEffectiveDate() {
    dividend("2021-12-17", "9");
    dividend("2021-12-20", "0.6");
    dividend("2022-03-07", "0.3");
    dividend("2022-03-08", "0.1");
    dividend("2022-04-05", "9");
    Valuation value =
        valuer(SPLIT).value(new PositionPair(future("AB8", 1, "0.5", 0), null)).orElseThrow();
    assertThat(texts(value.dividendTotal(), value.referencePrice())).containsExactly("0.55", "0.5");
  }

  @Test
  void onLaterDaysMarginRunsFromTheBrokersPriceUnlessThePositionWasTraded() {
    var pair = new PositionPair(future("AB8", 3, "0.5", 0), future("AB8", 3, "0.52", 0));
    assertThat(texts(valuer(SPLIT).value(pair).orElseThrow().variationMargin()))
        .containsExactly("6");
    activityFiles.add("file.csv");
    Valuation traded = valuer(SPLIT).value(pair).orElseThrow();
    assertThat(texts(traded.referencePrice(), traded.variationMargin())).containsExactly("0.5", "");
  }

  @Test
  void aRejectedDividendLeavesNoShortTotal() {
    dividend("2022-01-10", "0.6");
    dividendsAreWhole = false;
    Valuation value =
        valuer(SPLIT).value(new PositionPair(future("AB8", 1, "0.5", 0), null)).orElseThrow();
    assertThat(value.dividendTotal()).isNull();
    assertThat(value.remark()).contains("rejected");
  }

  @Test
  void missingOrRepeatedDividendsGiveNoTotal() {
    var pair = new PositionPair(future("AB8", 1, "0.5", 0), null);
    assertThat(valuer(SPLIT).value(pair).orElseThrow().dividendTotal()).isNull();
    dividend("2022-01-10", "0.6");
    dividend("2022-01-10", "0.60");
    assertThat(valuer(SPLIT).value(pair).orElseThrow().dividendTotal()).isNull();
    assertThat(valuer(SPLIT).problems()).hasSize(1);
  }

  @Property(seed = "3")
  void aCallLessAPutIsTheBasketLessTheStrike(@ForAll @IntRange(min = 1, max = 200) int strike) {
    Function<PutCall, BigDecimal> intrinsic =
        right ->
            valuer(SPIN_OFF)
                .value(
                    held(
                        Series.option("ABC1", EXPIRY, right, BigDecimal.valueOf(strike)),
                        1,
                        Venue.of(Market.OCC)))
                .orElseThrow()
                .intrinsicValue();
    assertThat(intrinsic.apply(PutCall.CALL).subtract(intrinsic.apply(PutCall.PUT)))
        .isEqualByComparingTo(number("5332.83").subtract(BigDecimal.valueOf(100L * strike)));
  }

  private Valuer valuer(Notice... notices) {
    return new Valuer(
        new Timeline(List.of(notices)),
        LATER,
        prices,
        new Dividends(dividends, dividendsAreWhole),
        activityFiles);
  }

  private void dividend(String exDate, String amount) {
    dividends.add(new Dividend("AB8", LocalDate.parse(exDate), number(amount), SOURCE));
  }

  private static PositionPair held(Series series, int count, Venue venue) {
    var row =
        new Position("A", series, net(count), null, null, null, venue, null, null, null, SOURCE);
    return new PositionPair(Holding.of(row), null);
  }

  /** Lots of 100, of which {@code filed} were in the broker's file before the split. */
  private static Holding future(String root, int count, String price, int filed) {
    Position row = Position.of("A", Series.future(root, EXPIRY), net(count), SOURCE);
    var filing = new Holding.Filing(new PositionKey("A", row.series()), net(filed), List.of("CA1"));
    return Holding.of(
        row.restated(row.series(), row.quantity(), number("100"), number(price)),
        "A",
        filed == 0 ? List.of() : List.of(filing));
  }

  private static ClassTerms halved(ClassKind kind, String root) {
    return ClassTerms.builder(EX_DATE, kind, root)
        .positionFactor(number("2"))
        .priceRatio(number("0.5"))
        .build();
  }

  private static ClassTerms.Builder options(LocalDate effective, String root) {
    return ClassTerms.builder(effective, ClassKind.OPTION, root);
  }

  private static Deliverable deliverable(Component... components) {
    return new Deliverable(List.of(components));
  }

  private static Component shares(String ticker, String count) {
    return Component.of(Form.SHARES, ticker, number(count));
  }

  private static Series call(String root, String strike) {
    return Series.option(root, EXPIRY, PutCall.CALL, number(strike));
  }

  private static Price price(String ticker, String price) {
    return new Price(Series.share(ticker), number(price), SOURCE);
  }

  private static Quantity net(int count) {
    return Quantity.ofNet(BigDecimal.valueOf(count));
  }

  private static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  private static List<String> texts(@Nullable BigDecimal... values) {
    return Arrays.stream(values).map(Decimals::text).toList();
  }
}
