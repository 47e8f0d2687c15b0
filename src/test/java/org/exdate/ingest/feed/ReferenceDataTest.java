package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.marketdata.Dividend;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.marketdata.Price;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;

class ReferenceDataTest {
  private final List<Problem> problems = new ArrayList<>();

  private <T> List<T> read(String text, BiFunction<InputFile, Consumer<Problem>, List<T>> reader) {
    return ReadResult.withFile(text.getBytes(UTF_8), "", file -> reader.apply(file, problems::add));
  }

  @Test
  void readsPrices() {
    assertThat(
            read(
                "Closing prices\nTicker;Close\nabc;1.020,50\nXYZ;soon\nTotal;1.020,50\n",
                ReadResult.FEEDS::readPrices))
        .startsWith(
            new Price(Series.share("ABC"), new BigDecimal("1020.5"), new SourceLine("book", 3)));
    assertThat(problems)
        .containsExactly(
            Problem.rejectedRow(new SourceLine("book", 4), "price \"soon\" is not a number"));
  }

  @Test
  void readsDividends() {
    assertThat(
            read(
                "Symbol,Ex-Date,Dividend\nXY8,27/04/2017,€0.70\nXY8,,1\nTotal,,1.70\n",
                ReadResult.FEEDS::readDividends))
        .containsExactly(
            new Dividend(
                "XY8",
                LocalDate.of(2017, 4, 27),
                new BigDecimal("0.7"),
                new SourceLine("book", 2)));
    assertThat(problems).extracting(Problem::message).containsExactly("the ex_date is missing");
  }

  @Test
  void readsOrders() {
    assertThat(
            read(
                "Order No\tAcct\tSymbol\tDate\n007\tA\tXY6 15DEC17\t13-Oct-17 09:30\n",
                ReadResult.FEEDS::readOrders))
        .containsExactly(
            new Order(
                "007",
                "A",
                Series.parse("XY6 2017-12-15"),
                Venue.UNKNOWN,
                LocalDate.of(2017, 10, 13),
                new SourceLine("book", 2)));
    assertThat(problems).isEmpty();
  }
}
