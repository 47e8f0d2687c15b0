package org.exdate.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.problem.Problem;
import org.exdate.problem.Source;
import org.junit.jupiter.api.Test;

class ListIntakeTest {
  private final List<Problem> problems = new ArrayList<>();

  private <T> List<T> read(String text, BiFunction<InputFile, Consumer<Problem>, List<T>> reader) {
    return Outcome.withFile(text.getBytes(UTF_8), "", file -> reader.apply(file, problems::add));
  }

  @Test
  void readsPrices() {
    assertThat(
            read(
                "Closing prices\nTicker;Close\nabc;1.020,50\nXYZ;soon\nTotal;1.020,50\n",
                Outcome.FEEDS::readPrices))
        .startsWith(
            new Price(Series.share("ABC"), new BigDecimal("1020.5"), new Source("book", 3)));
    assertThat(problems)
        .containsExactly(
            Problem.rejectedRow(new Source("book", 4), "price \"soon\" is not a number"));
  }

  @Test
  void readsDividends() {
    assertThat(
            read(
                "Symbol,Ex-Date,Dividend\nXY8,27/04/2017,€0.70\nXY8,,1\nTotal,,1.70\n",
                Outcome.FEEDS::readDividends))
        .containsExactly(
            new Dividend(
                "XY8", LocalDate.of(2017, 4, 27), new BigDecimal("0.7"), new Source("book", 2)));
    assertThat(problems).extracting(Problem::message).containsExactly("the ex_date is missing");
  }

  @Test
  void readsOrders() {
    assertThat(
            read(
                "Order No\tAcct\tSymbol\tDate\n007\tA\tXY6 15DEC17\t13-Oct-17 09:30\n",
                Outcome.FEEDS::readOrders))
        .containsExactly(
            new Order(
                "007",
                "A",
                Series.parse("XY6 2017-12-15"),
                Venue.UNKNOWN,
                LocalDate.of(2017, 10, 13),
                new Source("book", 2)));
    assertThat(problems).isEmpty();
  }
}
