package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.support.error.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes two rows one position, from files to breaks. */
class IdentityTest {
  private static final String DAY = "2026-09-22";
  private static final String OPTION =
      "account,symbol,expiry,put_call,strike,quantity,market,currency,version,multiplier";
  private static final String FUTURE = "account,symbol,expiry,quantity,market,currency,month";

  /** Each side's rows, joined by "+", as quantity, market, currency, version and multiplier. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      two exchanges of one market | 5,XCBO,,, | 5,XISX,,, | 1 | 0
      two markets | 5,XEUR,,, | 5,XAMS,,, | 0 | 2
      two markets that Exdate does not know | 5,XWBO,,, | 5,XWAR,,, | 0 | 2
      two names of one such market | 5,LSE,,, | 5,XLON,,, | 1 | 0
      markets do not net | 5,XEUR,,, + -5,XAMS,,, + 1,OCC,,, | 1,OCC,,, | 1 | 2
      two currencies | 5,,EUR,, | 5,,CHF,, | 0 | 2
      two currencies on one market | 5,XEUR,EUR,, | 5,XEUR,CHF,, | 0 | 2
      a currency rules a market out | 5,,EUR,, | 5,OCC,,, | 0 | 2
      a currency states no market | 5,,USD,, | 5,XCME,,, | 1 | 0
      a row that states both is believed | 5,,USD,, | 5,XEUR,USD,, | 1 | 0
      currencies pick their markets | 5,,USD,, + 3,,EUR,, | 5,OCC,,, + 3,XEUR,,, | 2 | 0
      a silent row joins the only position | 2,,,, + 3,OCC,,, | 5,,USD,0, | 1 | 0
      a silent row that could be two stays apart | 8,,,, | 5,OCC,,, + 3,XEUR,,, | 0 | 3
      a closed position raises no doubt | 3,,,, | 5,OCC,,, + -5,OCC,,, + 3,XEUR,,, | 1 | 0
      pence are pounds | 5,,GBX,, | 5,,GBP,, | 1 | 0
      one version in sizes that are swapped | 5,,,0,100 + 3,,,0,105 | 3,,,0,100 + 5,,,0,105 | 0 | 2
      one version in two sizes against one | 5,,,1,100 + 3,,,1,105 | 8,,,1,105 | 0 | 1
      two versions | 5,,,0, | 5,,,1, | 0 | 2
      no version against two | 8,,,, | 5,,,0, + 3,,,1, | 0 | 3
      a size tells the version | 5,,,,100 + 3,,,,105 | 5,,,0,100 + 3,,,1,105 | 2 | 0
      sizes that are swapped | 5,,,,100 + 3,,,,105 | 3,,,,100 + 5,,,,105 | 0 | 2
      sizes do not net | 5,,,,100 + -5,,,,105 | 0,,,, | 0 | 2
      no size against two | 5,,,,100 + 3,,,,105 | 8,,,, | 0 | 3
      a version on only one of two sizes | 5,,,0,100 + 3,,,,105 | 8,,,0, | 0 | 3
      one size against another | 5,,,,100 | 5,,,,105 | 0 | 1
      the same beside a size that agrees | 5,,,,100 + 3,,,,105.2632 | 5,,,,100 + 3,,,,105 | 1 | 1
      """)
  void options(String name, String broker, String clearing, int matched, int exceptions) {
    assertCounts(day(OPTION, "A,ABC,2026-12-18,C,28,", broker, clearing), matched, exceptions);
  }

  /** As symbol, expiry, quantity, market, currency and month. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      crude expires the month before | CL,202611,5,,, | CL,2026-10-20,5,,, | 1 | 0
      so its day is not its month | CL,202610,5,,, | CL,2026-10-20,5,,, | 0 | 2
      Brent expires two months before | B,202612,5,IFEU,, | B,2026-10-30,5,IFEU,, | 1 | 0
      a code | CLZ6,,5,,, | CL,202612,5,,, | 1 | 0
      a code with a slash | /XYZ6,,5,,, | XY,2026-12-18,5,,, | 1 | 0
      a code beside its expiry | XYZ26,2026-11-20,5,,, | XY,,5,,,2026-12 | 1 | 0
      a code with another year | CLZ6,,5,,, | CLZ7,,5,,, | 0 | 2
      a code of last year has expired | CLZ5,,5,,, | CL,202512,5,,, | 0 | 1
      a share that looks like a code | HEN3,,5,,, | HEN3,,5,,EUR, | 1 | 0
      a stock future that looks like one | BZ6,2026-12-18,5,,, | B,2026-12-18,5,,, | 0 | 2
      two months | NG,202612,5,,, | NG,202701,5,,, | 0 | 2
      two days of one month | XY,2026-12-11,5,,, | XY,2026-12-18,5,,, | 0 | 2
      a month joins its only day | XY,202612,5,,, | XY,2026-12-30,5,,, | 1 | 0
      of two days it means the standard one | XY,202612,5,,, + XY,2026-12-11,2,,, | XY,2026-12-18,5,,, + XY,2026-12-11,2,,, | 2 | 0
      without a rule it stays apart | VX,202612,7,,, | VX,2026-12-09,5,,, + VX,2026-12-16,2,,, | 0 | 3
      gold outlives the third Friday | GC,202609,5,,, | GC,202609,5,,, | 1 | 0
      but not its month | GC,202608,5,,, | GC,202608,5,,, | 0 | 1
      nor a day that one side states | GC,202609,5,,, | GC,2026-09-10,5,,, | 0 | 1
      a stock future ends on the third Friday | XY,202609,5,,, | XY,202609,5,,, | 0 | 1
      an unknown product of CME does not | XY,202609,5,XCME,, | XY,202609,5,XCME,, | 1 | 0
      a root of the table on another market | CL,202610,5,XEUR,, | CL,2026-10-16,5,,EUR, | 1 | 0
      months in a column of their own | XY,,5,,,2026-11 | XY,,5,,,2026-12 | 0 | 2
      """)
  void futures(String name, String broker, String clearing, int matched, int exceptions) {
    assertCounts(day(FUTURE, "A,", broker, clearing), matched, exceptions);
  }

  @Test
  void rowsInDoubtSayWhatToStateAndNothingIsBookedThatTheyMayAlreadyHold() {
    List<Break.Details> breaks =
        day(OPTION, "A,ABC,2026-12-18,C,28,", "8,,,,", "5,OCC,,, + 3,XEUR,,,").details();
    assertThat(breaks)
        .hasSize(3)
        .allMatch(one -> one.bookings().isEmpty())
        .allMatch(
            one ->
                one.fix()
                    .equals(
                        "Book nothing yet. Have every row of this series state its market, and run the day again."));
    assertThat(breaks.get(0).explanation())
        .endsWith("so they were joined to none. State their market.");
    assertThat(breaks.get(1).explanation())
        .endsWith(
            "this is the one at EUREX. Rows that do not state their market may belong to it.");
  }

  @Test
  void theSettingsAddAProduct() {
    Day day =
        new Day(DAY)
            .broker(FUTURE, "A,XY,202611,5,,,", "A,XYZ6,,2,,,")
            .clearing(FUTURE, "A,XY,2026-10-27,5,,,", "A,XY,202612,2,,,");
    assertCounts(day.reconcile(), 0, 4);
    assertCounts(day.settings("futures: {xy: {market: CME, months-before: 1}}").reconcile(), 2, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    /CLZ6,2027-06-22,5,,, | symbol "/CLZ6" names another month than the row's expiry
    /ES,,5,,, | symbol "/ES" is a future, but has no month
    XY,2026-12-18,5,,,2027-12 | month "2027-12" contradicts the expiry 2026-12-18
    XY,,5,,,DEC | month "DEC" is not a month and a year, such as 2026-12
    """)
  void aFutureWhoseMonthIsInDoubtIsRejected(String row, String why) {
    Day.Result result = day(FUTURE, "A,", row + " + ABC,,1,,,", "ABC,,1,,,");
    assertThat(result.problems()).extracting(Problem::message).containsExactly(why);
    assertThat(result.totals().complete()).isFalse();
  }

  @Test
  void theDigestOfPositionsIgnoresOrderLotsAndSpelling() {
    assertThat(digest("3,XISX,USD,1,100 + 2,OCC,,,", "5,XCBO,USD,,100"))
        .isEqualTo(digest("5,OCC,USD,1,100", "5,OCC,USD,1,100"));
  }

  @Test
  void theDigestOfPositionsCoversAllThatAMatchedPositionIs() {
    List<String> books =
        List.of(
            "5,,,,",
            "6,,,,",
            "-5,,,,",
            "5,OCC,,,",
            "5,XEUR,,,",
            "5,,EUR,,",
            "5,,CHF,,",
            "5,,,0,",
            "5,,,1,",
            "5,,,,100",
            "5,,,,10");
    assertThat(books.stream().map(rows -> digest(rows, rows))).doesNotHaveDuplicates();
    assertThat(digest("5,,,,", "6,,,,")).isNotEqualTo(digest("6,,,,", "5,,,,"));
  }

  /** A sign-off stores it, so a later release must give the same for the same book. */
  @Test
  void theDigestOfPositionsNeverChanges() {
    assertThat(digest("5,XEUR,EUR,1,105 + 2,OCC,,,", "5,XEUR,EUR,1,105 + 3,OCC,,,"))
        .isEqualTo("c383f04a59493f33d3fb7cc004961ce2");
  }

  private static String digest(String broker, String clearing) {
    return day(OPTION, "A,ABC,2026-12-18,C,28,", broker, clearing).totals().positions();
  }

  private static void assertCounts(Day.Result result, int matched, int exceptions) {
    assertThat(result.totals().rejectedRows()).isZero();
    assertThat(result.breaks()).hasSize(exceptions);
    assertThat(result.totals().matched()).isEqualTo(matched);
  }

  private static Day.Result day(String header, String start, String broker, String clearing) {
    return new Day(DAY)
        .broker(header, lines(start, broker))
        .clearing(header, lines(start, clearing))
        .reconcile();
  }

  private static String lines(String start, String rows) {
    return start + rows.replace(" + ", "\n" + start);
  }
}
