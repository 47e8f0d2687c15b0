package org.exdate.engine.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.domain.terms.Timeline;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakTrackerTest {
  private static final LocalDate MONDAY = LocalDate.of(2022, 3, 7);
  private static final LocalDate EX_DATE = MONDAY.plusDays(1);
  private static final LocalDate WEDNESDAY = MONDAY.plusDays(2);
  private static final LocalDate EXPIRY = LocalDate.of(2022, 6, 17);

  /** ABC splits 2 for 1, XYZ becomes XYZ1, and 3 OLD shares become 1 NEW. */
  private static final Timeline TIMELINE =
      new Timeline(
          List.of(
              notice(
                  "1",
                  ClassTerms.builder(EX_DATE, ClassKind.OPTION, "ABC")
                      .positionFactor(BigDecimal.valueOf(2))
                      .strikeChange(new StrikeChange.Divide(BigDecimal.valueOf(2))),
                  "ABC",
                  2,
                  1),
              Notice.ready(
                  "2",
                  Market.OCC,
                  ClassTerms.builder(EX_DATE, ClassKind.OPTION, "XYZ").newRoot("XYZ1").build()),
              notice(
                  "3",
                  ClassTerms.builder(EX_DATE, ClassKind.OPTION, "OLD").newRoot("NEW1"),
                  "NEW",
                  1,
                  3)));

  @Test
  void aBreakKeepsItsIdAgeAndStateUnderANewRoot() {
    RunBreaks monday = run(MONDAY, List.of(quantity(call("XYZ", "11"), 1)));
    assertContinues(run(EX_DATE, List.of(quantity(call("XYZ1", "11"), 1)), monday), monday);
  }

  @Test
  void aSplitLadderMovesEveryIdToItsNewStrike() {
    RunBreaks monday =
        run(MONDAY, List.of(quantity(call("ABC", "35"), 2), quantity(call("ABC", "70"), 1)));
    assertContinues(
        run(
            EX_DATE,
            List.of(quantity(call("ABC", "17.5"), 4), quantity(call("ABC", "35"), 2)),
            monday),
        monday);
  }

  @Test
  void aLateClearersLadderKeepsItsIds() {
    RunBreaks monday =
        run(MONDAY, List.of(quantity(call("ABC", "35"), 1), quantity(call("ABC", "70"), 1)));
    List<Break> late =
        List.of(
            found(Cause.AGREES_AS_FILED, call("ABC", "35"), call("ABC", "17.5"), 9),
            found(Cause.AGREES_AS_FILED, call("ABC", "70"), call("ABC", "35"), 9));
    assertThat(ids(run(EX_DATE, late, monday))).isEqualTo(ids(monday));
  }

  @Test
  void aPositionThatOnlyALateClearerHoldsIsFollowedWhenTheClearerCatchesUp() {
    List<Break> old = List.of(found(Cause.MISSING_AT_BROKER, call("ABC", "70"), null, -3));
    RunBreaks monday = run(MONDAY, old);
    RunBreaks late = run(EX_DATE, old, monday);
    assertContinues(late, monday);
    assertContinues(
        run(WEDNESDAY, List.of(found(Cause.MISSING_AT_BROKER, call("ABC", "35"), null, -6)), late),
        monday);
  }

  @Test
  void anotherContractOnTheOldStrikeIsANewBreak() {
    RunBreaks monday = run(MONDAY, List.of(quantity(call("ABC", "35"), 1)));
    var tracker = new BreakTracker(TIMELINE, EX_DATE, List.of(monday));
    List<TrackedBreak> tracked = tracker.track(List.of(quantity(call("ABC", "35"), 8)));
    assertThat(tracked.get(0).firstSeen()).isEqualTo(EX_DATE);
    assertThat(tracker.cleared(tracked)).containsExactlyElementsOf(ids(monday));
  }

  @Test
  void sharesFollowSplitsAndRenamesAndLoseTheirFractions() {
    RunBreaks monday =
        run(MONDAY, List.of(quantity(shares("ABC"), 5), quantity(shares("OLD"), 100)));
    assertContinues(
        run(EX_DATE, List.of(quantity(shares("ABC"), 10), quantity(shares("NEW"), 33)), monday),
        monday);
  }

  @Test
  void aDifferenceThatASplitShouldHaveDoubledHasChanged() {
    List<Break> breaks = List.of(quantity(shares("ABC"), 5));
    RunBreaks monday = run(MONDAY, breaks);
    RunBreaks after = run(EX_DATE, breaks, monday);
    assertThat(ids(after)).isEqualTo(ids(monday));
    assertThat(states(after)).isNotEqualTo(states(monday));
  }

  @Test
  void aChangeKeepsTheIdAndChangingBackDoesNotReviveTheState() {
    RunBreaks first = run(MONDAY, List.of(quantity(shares("KEY"), 1)));
    RunBreaks second =
        run(EX_DATE, List.of(found(Cause.MISSING_AT_BROKER, shares("KEY"), null, 1)), first);
    RunBreaks third = run(WEDNESDAY, List.of(quantity(shares("KEY"), 1)), second);
    assertThat(List.of(ids(second), ids(third))).containsOnly(ids(first));
    assertThat(List.of(states(first), states(second), states(third))).doesNotHaveDuplicates();
  }

  @Test
  void aBreakThatClearedAndComesBackIsNew() {
    List<Break> breaks = List.of(quantity(shares("KEY"), 1));
    RunBreaks first = run(MONDAY, breaks);
    RunBreaks back = run(WEDNESDAY, breaks, run(EX_DATE, List.of(), first));
    assertThat(ids(back)).isNotEqualTo(ids(first));
    assertThat(back.breaks().get(0).firstSeen()).isEqualTo(WEDNESDAY);
  }

  @Test
  void runningAnEarlierDayLaterKeepsTheIdAndMakesTheBreakOlder() {
    List<Break> adjusted = List.of(quantity(call("ABC", "35"), 2));
    RunBreaks later = run(EX_DATE, adjusted);
    RunBreaks earlier = run(MONDAY, List.of(quantity(call("ABC", "70"), 1)), later);
    assertThat(ids(earlier)).isEqualTo(ids(later));
    assertThat(states(earlier)).isEqualTo(states(later));
    assertContinues(run(EX_DATE, adjusted, earlier, later), earlier);
  }

  @Test
  void aCorrectedDayJoinsTwoBreaksUnderTheOlderIdAndKeepsTheOther() {
    List<Break> breaks = List.of(quantity(shares("KEY"), 1));
    RunBreaks wednesday = run(WEDNESDAY, breaks);
    RunBreaks corrected = run(EX_DATE, breaks, run(MONDAY, breaks), wednesday);
    var tracker = new BreakTracker(TIMELINE, WEDNESDAY, List.of(corrected, wednesday));
    List<TrackedBreak> tracked = tracker.track(breaks);
    assertThat(tracked).extracting(TrackedBreak::id).isEqualTo(ids(corrected));
    assertThat(tracked.get(0).formerIds())
        .containsExactly(
            new FormerId(
                ids(wednesday).get(0), states(wednesday).get(0), states(corrected).get(0)));
    assertThat(tracked.get(0).firstSeen()).isEqualTo(MONDAY);
    assertThat(tracker.cleared(tracked)).isEmpty();
  }

  @Test
  void aNoticeThatArrivesBetweenTwoRunsOfADayKeepsTheId() {
    RunBreaks without =
        run(
            EX_DATE,
            List.of(found(Cause.MISSING_AT_CLEARING, call("XYZ", "11"), call("XYZ", "11"), 4)));
    assertContinues(
        run(
            EX_DATE,
            List.of(found(Cause.MISSING_AT_CLEARING, call("XYZ1", "11"), call("XYZ1", "11"), 4)),
            without),
        without);
  }

  @Test
  void aLateNoticeThatJoinsTwoBreaksKeepsTheOneThatWasCarriedIn() {
    PositionKey old = call("XYZ", "11");
    RunBreaks monday = run(MONDAY, List.of(quantity(old, 1)));
    List<Break> apart =
        List.of(
            found(Cause.MISSING_AT_CLEARING, old, old, 10),
            found(Cause.MISSING_AT_BROKER, call("XYZ1", "11"), null, -9));
    var unaware = new BreakTracker(new Timeline(List.of()), EX_DATE, List.of(monday));
    var without = new RunBreaks(EX_DATE, unaware.track(apart).stream().map(OpenBreak::of).toList());
    List<Break> joined = List.of(quantity(call("XYZ1", "11"), 1));
    RunBreaks rerun = run(EX_DATE, joined, monday, without);
    assertContinues(rerun, monday);
    assertThat(run(EX_DATE, joined, monday, rerun)).isEqualTo(rerun);
  }

  @Test
  void aBreakThatFallsInTwoGivesItsIdToOne() {
    PositionKey other = new PositionKey("B", Series.share("KEY"));
    RunBreaks monday = run(MONDAY, List.of(found(Cause.WRONG_ACCOUNT, shares("KEY"), other, 0)));
    RunBreaks apart =
        run(
            EX_DATE,
            List.of(
                found(Cause.MISSING_AT_BROKER, shares("KEY"), null, -5),
                found(Cause.MISSING_AT_CLEARING, other, other, 6)),
            monday);
    assertThat(ids(apart)).doesNotHaveDuplicates().containsAll(ids(monday));
  }

  @Test
  void firstSeenAnswersForEitherSideThroughAdjustments() {
    RunBreaks monday =
        run(
            MONDAY,
            List.of(found(Cause.STRIKE_ROUNDING, call("XYZ", "11"), call("XYZ", "11.01"), 0)));
    var tracker = new BreakTracker(TIMELINE, EX_DATE, List.of(monday));
    assertThat(
            Stream.of(
                    call("XYZ1", "11"),
                    call("XYZ1", "11.01"),
                    call("XYZ", "11"),
                    call("XYZ1", "12"))
                .map(tracker::firstSeen))
        .containsExactly(MONDAY, MONDAY, MONDAY, EX_DATE);
  }

  @Property(seed = "5")
  void idsAreDistinctPlainAndFollowAnyLadderInAnyOrder(
      @ForAll @Size(max = 12)
          Map<@IntRange(min = 1, max = 16) Integer, @IntRange(min = 1, max = 4) Integer>
              differences) {
    var before = new ArrayList<Break>();
    var after = new ArrayList<Break>();
    differences.forEach(
        (strike, difference) -> {
          before.add(quantity(call("ABC", String.valueOf(2 * strike)), difference));
          after.add(0, quantity(call("ABC", String.valueOf(strike)), 2 * difference));
        });
    RunBreaks monday = run(MONDAY, before);
    RunBreaks split = run(EX_DATE, after, monday);
    var expected = new ArrayList<>(ids(monday));
    Collections.reverse(expected);
    assertThat(ids(split))
        .isEqualTo(expected)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("X[0-9A-Z]{11}"));
    assertThat(run(EX_DATE, after, monday, split)).isEqualTo(split);
  }

  @Test
  void breaksOfOneSeriesOnTwoMarketsKeepTheirOwnIds() {
    PositionKey eurex = at("EUREX", call("KEEP", "10"));
    PositionKey euronext = at("EURONEXT", call("KEEP", "10"));
    RunBreaks first = run(EX_DATE, List.of(quantity(eurex, 1), quantity(euronext, 2)));
    assertThat(ids(run(EX_DATE.plusDays(1), List.of(quantity(euronext, 1)), first)))
        .containsExactly(ids(first).get(1));
    assertThat(ids(run(EX_DATE.plusDays(1), List.of(quantity(at("OCC", eurex), 1)), first)))
        .doesNotContainAnyElementsOf(ids(first));
  }

  @ParameterizedTest
  @CsvSource({
    "KEEP 2031-12-19 C 10,KEEP 2031-12-19 C 10,OCC,true",
    "KEEP 2031-12-19 C 10,KEEP 2031-12-19 C 10 v1,EUREX,true",
    "KEEP 2031-12-19 C 10,KEEP 2031-12-18 C 10,ASX,true",
    "GC 2031-12-19,GC 2031-12,CME,true",
    "/MESZ1,MES 2031-12-19,UNKNOWN,true",
    "CLZ1 2031-11-20,CL 2031-12,CME,true",
    "KEEP 2031-12-19 C 10 v0,KEEP 2031-12-19 C 10 v1,EUREX,false",
    "KEEP 2031-12-19 C 10,KEEP 2031-12-12 C 10,OCC,false",
    "KEEP 2031-12-19,KEEP 2031-12-12,UNKNOWN,false",
    "GC 2031-11,GC 2031-12,CME,false"
  })
  void aBreakGoesOnWhenItsContractIsOnlySpelledMoreFully(
      String old, String now, String market, boolean same) {
    RunBreaks first = run(EX_DATE, List.of(quantity(new PositionKey("A", Series.parse(old)), 1)));
    RunBreaks next =
        run(
            EX_DATE.plusDays(1),
            List.of(quantity(at(market, new PositionKey("A", Series.parse(now))), 1)),
            first);
    assertThat(ids(next).equals(ids(first))).isEqualTo(same);
    assertThat(states(next).equals(states(first))).isEqualTo(same);
  }

  private static PositionKey at(String market, PositionKey key) {
    return new PositionKey(
        key.account(), key.series(), new Placement(Venue.parse(market), null, null));
  }

  private static void assertContinues(RunBreaks later, RunBreaks first) {
    assertThat(ids(later)).isEqualTo(ids(first));
    assertThat(states(later)).isEqualTo(states(first));
    assertThat(later.breaks()).extracting(OpenBreak::firstSeen).containsOnly(first.date());
  }

  private static RunBreaks run(LocalDate day, List<Break> breaks, RunBreaks... adjacentRuns) {
    return new RunBreaks(
        day,
        new BreakTracker(TIMELINE, day, List.of(adjacentRuns))
            .track(breaks).stream().map(OpenBreak::of).toList());
  }

  private static List<String> ids(RunBreaks result) {
    return result.breaks().stream().map(OpenBreak::id).toList();
  }

  private static List<String> states(RunBreaks result) {
    return result.breaks().stream().map(OpenBreak::state).toList();
  }

  private static PositionKey call(String root, String strike) {
    return new PositionKey("A", Series.option(root, EXPIRY, PutCall.CALL, new BigDecimal(strike)));
  }

  private static PositionKey shares(String ticker) {
    return new PositionKey("A", Series.share(ticker));
  }

  private static Break quantity(PositionKey key, int difference) {
    return found(Cause.QUANTITY, key, key, difference);
  }

  private static Break found(
      Cause cause, PositionKey key, @Nullable PositionKey brokerKey, int difference) {
    return new Break(
        cause,
        key,
        brokerKey,
        BigDecimal.valueOf(difference),
        BigDecimal.ZERO,
        "",
        "",
        "",
        "",
        "",
        "",
        null,
        null);
  }

  private static Notice notice(
      String number, ClassTerms.Builder options, String newTicker, int gives, int per) {
    ClassTerms terms = options.build();
    var shares =
        new ShareTerms(
            EX_DATE,
            terms.root(),
            newTicker,
            BigDecimal.valueOf(gives),
            BigDecimal.valueOf(per),
            false,
            true,
            null);
    return new Notice(
        number,
        number,
        Market.OCC,
        NoticeStatus.READY,
        null,
        "",
        List.of(terms),
        List.of(shares),
        List.of(),
        List.of(),
        null);
  }
}
