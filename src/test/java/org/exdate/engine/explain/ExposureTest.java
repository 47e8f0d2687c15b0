package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExposureTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the clearer's price         | A PQR C 5 4 x100 @1       | A PQR C 5 3 x100 @2    | 200
      else the broker's           | A PQR C 5 4 x10 @1.5      | A PQR C 5 3            | 15
      both ways of a reversal     | A PQR C 5 4 x100          | A PQR C 5 -4 @1.5      | 1200
      all of another account's    | A PQR C 5 4 x100          | B PQR C 5 4 @2         | 800
      all of another contract     | A ABC C 70 4 x100         | A ABC C 35 8 @2        | 1600
      all of another size         | A PQR C 5 4 x100          | A PQR C 5 4 x150 @2    | 1200
      a share counts once         | A PQR 10                  | A PQR 7 @20.5          | 61.5
      an OCC option counts 100    | A PQR C 5 4 #OCC          | A PQR C 5 3 @2         | 200
      the notice's new multiplier | A ODD C 60 2 x100         | A ODD1 C 40 2 @3       | 900
      the adjusted root's         | A ODD1 C 40 3 #OCC        | A ODD1 C 40 2 @3       | 450
      no price                    | A PQR C 5 4 x100          | A PQR C 5 3 x100       |
      no market                   | A PQR C 5 4               | A PQR C 5 3 @2         |
      no standard for futures     | A PQR 2030-06-21 4 @2 #OCC | A PQR 2030-06-21 3    |
      """)
  void isCountTimesMultiplierTimesPrice(
      String name, String broker, String clearing, @Nullable BigDecimal expected) {
    assertThat(
            new TestBook(Notices.SPLIT, Notices.ODD_SPLIT)
                .broker(broker)
                .clearing(clearing)
                .only()
                .exposure())
        .as(name)
        .isEqualTo(expected);
  }
}
