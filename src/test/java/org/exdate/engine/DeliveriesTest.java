package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.support.error.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveriesTest {
  private static final String HEAD = "account,symbol,quantity";

  private static Day day() {
    return new Day("2026-10-01").clearing(HEAD, "A,IBM,1");
  }

  /** One position in each of the accounts from {@code first} up to {@code end}. */
  private static String[] book(int first, int end, int quantity) {
    return Stream.concat(
            Stream.of(HEAD),
            IntStream.range(first, end).mapToObj(i -> "A" + i + ",IBM," + quantity))
        .toArray(String[]::new);
  }

  private static List<Problem> suspects(Day day) {
    return day.reconcile().problems().stream()
        .filter(problem -> problem.kind() == Problem.Kind.SUSPECT_FILE)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "10,1,11,1",
    "10,2,12,0",
    "3,0,3,1",
    "2,0,2,0",
    "3000,0,5,1",
    "3000,100,3100,1",
    "3000,600,3600,0"
  })
  void nineInTenAndAtLeastThreeMakeAFileSuspect(int size, int first, int end, int warnings) {
    assertThat(
            suspects(
                day()
                    .file("broker/one.csv", book(0, size, 1))
                    .file("broker/two.csv", book(first, end, 2))))
        .hasSize(warnings)
        .allSatisfy(
            problem ->
                assertThat(problem.message()).contains("one.csv", "two.csv", "resends: latest"));
  }

  @Test
  void aResentListOfTradesIsSuspectButOtherTradesInTheSameContractsAreNot() {
    Day morning = day().broker(HEAD, "A,IBM,2").file("activity/morning.csv", book(0, 10, 1));
    assertThat(suspects(morning.file("activity/later.csv", book(0, 10, 2)))).isEmpty();
    assertThat(suspects(morning.file("activity/later.csv", book(0, 11, 1)))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "north.csv,north-v9.csv",
    "north-v9.csv,north-v10.csv",
    "north.txt,north_v2.csv",
    "north.v9.csv,north.v10",
    "north-09.csv,North-10.CSV",
    "north/9/book.csv,north/10/book.csv"
  })
  void onlyTheLatestSendingCounts(String earlier, String later) {
    Day.Result result =
        day()
            .settings("sources: [{files: 'broker/*', resends: latest}]")
            .file("broker/" + later, HEAD, "A,IBM,1", "A,KO,0")
            .file("broker/" + earlier, HEAD, "A,IBM,7")
            .reconcile();

    assertThat(result.breaks()).isEmpty();
    assertThat(result.problems())
        .extracting(Problem::kind, Problem::file)
        .containsExactly(tuple(Problem.Kind.DUPLICATE_FILE, "broker/" + earlier));
  }

  @Test
  void aCopyOfAnotherSourcesFileIsNoDelivery() {
    Day.Result result =
        day()
            .settings(
                "sources: [{name: north, files: 'broker/n*'}, {name: south, files: 'broker/s*'}]")
            .file("broker/n.csv", HEAD, "A,IBM,1", "A,KO,0")
            .file("broker/s.csv", HEAD, "A,IBM,1", "A,KO,0")
            .reconcile();

    assertThat(result.totals().complete()).isFalse();
    assertThat(result.problems())
        .filteredOn(Problem::blocking)
        .singleElement()
        .asString()
        .contains("source south", "copy of broker/n.csv");
  }

  @Test
  void tradesDoNotStandInForASourcesPositions() {
    Day.Result result =
        day()
            .settings("sources: [{name: south, files: 'south*'}]")
            .broker(HEAD, "A,IBM,2")
            .file("activity/south.csv", HEAD, "A,IBM,-1")
            .reconcile();

    assertThat(result.totals().complete()).isFalse();
  }

  @Test
  void anEarlierEntryWithoutANameDoesNotHideASource() {
    assertThat(
            day()
                .settings(
                    "sources: [{files: 'broker/*', dates: DMY}, {name: north, files: 'broker/b*'}]")
                .broker(HEAD, "A,IBM,1", "A,KO,0")
                .reconcile()
                .problems())
        .isEmpty();
  }

  @Test
  void theAccountInTheSettingsIsLeftOutBeforeAnyRunHasSeenIt() {
    Day.Result result =
        day()
            .settings(
                "sources: [{name: south, files: 'broker/s*', account: S-1}]\naccounts: {S-1: S}")
            .broker(HEAD, "A,IBM,1")
            .clearing(HEAD, "S,KO,4", "A,IBM,1")
            .reconcile();

    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().matched()).isEqualTo(1);
    assertThat(result.totals().complete()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2026-10-01,10/01/2026,0",
    "2026-10-01,01/10/2026,0",
    "2026-10-05,02/10/2026,0",
    "2026-10-06,02/10/2026,1"
  })
  void aFilesDateIsTheReadingThatFitsTheDay(String day, String stated, int rejected) {
    assertThat(
            new Day(day)
                .broker(HEAD + ",as_of", "A,IBM,1," + stated)
                .clearing(HEAD, "A,IBM,1")
                .reconcile()
                .totals()
                .rejectedRows())
        .isEqualTo(rejected);
  }
}
