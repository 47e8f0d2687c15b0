package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.Notice;
import org.exdate.support.error.Problem;

class LawsTest {
  private static final String DAY = "2021-02-16";
  private static final String HEADER = "account,symbol,expiry,put_call,strike,quantity";
  private static final Notice[] NOTICES = {
    Notices.split("1", Market.OCC, DAY, "ABC", 2), Notices.renaming("2", DAY, "DEF", "DEF1")
  };

  @Property(seed = "1", tries = 60)
  void aSplitKeepsCountTimesStrikeToWithinRounding(
      @ForAll @IntRange(min = 2, max = 50) int ways,
      @ForAll @IntRange(min = 100, max = 500_000) int cents,
      @ForAll @IntRange(min = 1, max = 100_000) int count) {
    BigDecimal strike = BigDecimal.valueOf(cents, 2);
    String[] adjusted =
        new Day(DAY, Notices.split("1", Market.OCC, DAY, "ABC", ways))
            .broker(HEADER, "A,ABC,2021-06-18,C," + strike + "," + count)
            .clearing(HEADER)
            .reconcile()
            .adjustments()
            .get(0)
            .split(" ", 3);
    var newCount = new BigDecimal(adjusted[1]);
    BigDecimal drift =
        newCount
            .multiply(Series.parse(adjusted[2]).strike())
            .subtract(strike.multiply(BigDecimal.valueOf(count)));
    assertThat(newCount).isEqualByComparingTo(BigDecimal.valueOf((long) count * ways));
    assertThat(drift.abs()).isLessThanOrEqualTo(newCount.multiply(new BigDecimal("0.005")));
  }

  @Property(seed = "2", tries = 40)
  void theOrderOfRowsChangesNothing(@ForAll long seed) {
    var random = new Random(seed);
    List<String> broker = book(random);
    List<String> clearing = book(random);
    Day.Result first = reconcile(broker, clearing);
    Collections.shuffle(broker, random);
    Collections.shuffle(clearing, random);
    Day.Result second = reconcile(broker, clearing);
    assertThat(second.totals()).isEqualTo(first.totals());
    assertThat(second.breaks()).isNotEmpty().isEqualTo(first.breaks());
  }

  @Property(seed = "3", tries = 40)
  void rowsReadAreRowsAcceptedPlusRowsRejected(
      @ForAll long seed, @ForAll @IntRange(max = 9) int bad) {
    var random = new Random(seed);
    List<String> sound = book(random);
    List<String> clearing = book(random);
    var broker = new ArrayList<>(sound);
    List<String> faults = List.of("2021-06-31,C,5,1", "2021-06-18,X,5,1", "2021-06-18,C,5,ten");
    for (int i = 0; i < bad; i++) {
      broker.add(random.nextInt(broker.size() + 1), "BAD,ABC," + faults.get(i % faults.size()));
    }
    Day.Result result = reconcile(broker, clearing);
    assertThat(result.totals().brokerRows()).isEqualTo(sound.size() + bad);
    assertThat(result.totals().rejectedRows()).isEqualTo(bad);
    assertThat(result.totals().complete()).isEqualTo(bad == 0);
    assertThat(result.problems())
        .hasSize(bad)
        .map(Problem::line)
        .allSatisfy(line -> assertThat(broker.get(line.intValue() - 2)).startsWith("BAD"));
    assertThat(result.breaks()).isEqualTo(reconcile(sound, clearing).breaks());
  }

  private static List<String> book(Random random) {
    List<String> roots = List.of("ABC", "DEF", "DEF1", "GHI");
    var rows = new ArrayList<String>();
    for (int i = 20 + random.nextInt(60); i > 0; i--) {
      rows.add(
          "A%d,%s,2021-06-18,%s,%d,%d"
              .formatted(
                  random.nextInt(2),
                  roots.get(random.nextInt(roots.size())),
                  random.nextBoolean() ? "C" : "P",
                  10 << random.nextInt(3),
                  random.nextInt(9) - 4));
    }
    return rows;
  }

  private static Day.Result reconcile(List<String> broker, List<String> clearing) {
    return new Day(DAY, NOTICES)
        .broker(HEADER, String.join("\n", broker))
        .clearing(HEADER, String.join("\n", clearing))
        .reconcile();
  }
}
