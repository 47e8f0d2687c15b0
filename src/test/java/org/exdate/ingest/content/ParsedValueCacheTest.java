package org.exdate.ingest.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.exdate.domain.position.PositionBatch;
import org.junit.jupiter.api.Test;

class ParsedValueCacheTest {
  private int recalls;

  @Test
  void everyRunKeepsItsOwnMeaningWhileTheTableGrowsAndStartsAfresh() throws IOException {
    var random = new Random(74);
    var text = new StringBuilder();
    for (int line = 0; line < 300_000; line++) {
      for (int left = random.nextInt(27); left > 0; left--) {
        text.append("AAAAB1".charAt(random.nextInt(6)));
      }
      text.append('\n');
    }
    assertThat(meanings(text.toString(), new ParsedValueCache(ParsedValueCacheTest::inBaseFour)))
        .isEqualTo(text.toString().lines().map(ParsedValueCacheTest::inBaseFour).toList());
    assertThat(recalls).isPositive();
  }

  @Test
  void aRunIsParsedOnceEvenIfItMeansNothing() throws IOException {
    var parsed = new ArrayList<String>();
    var cache =
        new ParsedValueCache(
            run -> {
              parsed.add(run);
              return 0;
            });
    assertThat(meanings("ABC\n2030-03-15\n".repeat(3), cache)).hasSize(6).containsOnly(0L);
    assertThat(parsed).containsExactly("ABC", "2030-03-15");
  }

  /** Different for every run of up to 31 of these letters. */
  private static long inBaseFour(String run) {
    return Long.parseLong("0" + run.replace('A', '2').replace('B', '3'), 4);
  }

  private List<Long> meanings(String text, ParsedValueCache cache) throws IOException {
    var meanings = new ArrayList<Long>();
    var lines = new Lines(new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8, Long.MAX_VALUE, 1);
    long[] recalled = PositionBatch.column(0);
    FastRowHandler eitherWay =
        ranges -> {
          cache.recall(ranges, 0, 0, ranges.rows(), recalled);
          for (int row = 0; row < ranges.rows(); row++) {
            long meaning = cache.ofCell(ranges, row, 0);
            assertThat(recalled[row]).isIn(meaning, ParsedValueCache.UNKNOWN);
            recalls += recalled[row] == ParsedValueCache.UNKNOWN ? 0 : 1;
            meanings.add(meaning);
          }
          return ranges.rows();
        };
    try (var cursor = new DelimitedCursor(lines, ',')) {
      cursor.next(1, eitherWay);
    }
    return meanings;
  }
}
