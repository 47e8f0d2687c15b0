package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.support.error.CannotFinishException;

class SavedBookTest {
  @Property(tries = 400, seed = "41")
  void textInAnyStyleGivesTheSameBook(@ForAll long seed) throws IOException {
    var book = new SavedBook(seed);
    assertHolds(book.asText(), book);
  }

  @Property(tries = 25, seed = "42")
  void aWorkbookGivesTheSameBook(@ForAll long seed) throws IOException {
    var book = new SavedBook(seed);
    assertHolds(book.asWorkbook(), book);
  }

  @Property(tries = 600, seed = "43")
  void damagedTextIsAccountedForOrRefusedByName(@ForAll long seed) throws IOException {
    survives(new SavedBook(seed).asText(), new Random(seed));
  }

  @Property(tries = 10, seed = "44")
  void aDamagedWorkbookIsAccountedForOrRefusedByName(@ForAll long seed) throws IOException {
    byte[] workbook = new SavedBook(seed).asWorkbook();
    var random = new Random(seed);
    for (int round = 0; round < 15; round++) {
      survives(workbook, random);
    }
  }

  private static void assertHolds(byte[] saved, SavedBook book) {
    ReadResult read = ReadResult.of(saved, "");
    assertThat(read.rejected).isEmpty();
    assertThat(read.rows()).isEqualTo(book.rows());
  }

  private static void survives(byte[] sound, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            sound, random.nextInt(4) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
    for (int left = random.nextInt(6); left > 0; left--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean() ? random.nextInt(256) : "\",;\n.-(9".charAt(random.nextInt(8)));
    }
    Throwable refusal =
        catchThrowable(
            () -> {
              ReadResult read = ReadResult.of(bytes, "");
              assertThat(read.reading().rows())
                  .isEqualTo(read.positions.size() + read.rejected.size());
            });
    if (refusal != null) {
      assertThat(refusal).isInstanceOf(CannotFinishException.class).hasMessageStartingWith("book");
    }
  }
}
