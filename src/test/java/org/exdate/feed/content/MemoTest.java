package org.exdate.feed.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.exdate.contract.PlainBatch;
import org.junit.jupiter.api.Test;

class MemoTest {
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
    assertThat(meanings(text.toString(), new Memo(MemoTest::inBaseFour)))
        .isEqualTo(text.toString().lines().map(MemoTest::inBaseFour).toList());
    assertThat(recalls).isPositive();
  }

  @Test
  void aRunIsParsedOnceEvenIfItMeansNothing() throws IOException {
    var parsed = new ArrayList<String>();
    var memo =
        new Memo(
            run -> {
              parsed.add(run);
              return 0;
            });
    assertThat(meanings("ABC\n2030-03-15\n".repeat(3), memo)).hasSize(6).containsOnly(0L);
    assertThat(parsed).containsExactly("ABC", "2030-03-15");
  }

  /** Different for every run of up to 31 of these letters. */
  private static long inBaseFour(String run) {
    return Long.parseLong("0" + run.replace('A', '2').replace('B', '3'), 4);
  }

  private List<Long> meanings(String text, Memo memo) throws IOException {
    var meanings = new ArrayList<Long>();
    var lines = new Lines(new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8, Long.MAX_VALUE, 1);
    long[] recalled = PlainBatch.column(0);
    Shortcut eitherWay =
        fields -> {
          memo.recall(fields, 0, 0, fields.rows(), recalled);
          for (int row = 0; row < fields.rows(); row++) {
            long meaning = memo.ofCell(fields, row, 0);
            assertThat(recalled[row]).isIn(meaning, Memo.UNKNOWN);
            recalls += recalled[row] == Memo.UNKNOWN ? 0 : 1;
            meanings.add(meaning);
          }
          return fields.rows();
        };
    try (var cursor = new DelimitedCursor(lines, ',')) {
      cursor.next(1, eitherWay);
    }
    return meanings;
  }
}
