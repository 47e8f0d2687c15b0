package org.exdate.support.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.terms.Adjustment;
import org.exdate.engine.match.Codecs;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;

/** Whatever is written is read back, from exactly the bytes that it took. */
class RecordsTest {
  private static final LocalDate DAY = LocalDate.of(2030, 3, 15);
  private static final Series CALL =
      Series.option("ABC", DAY, PutCall.CALL, new BigDecimal("17.5"));
  private static final SourceLine LINE = new SourceLine("broker/désk.csv", 5_000_000_000L);

  @Property(seed = "1")
  void numbersComeBack(@ForAll long wide, @ForAll int narrow) {
    assertComesBack(wide, RecordOutput::writeLong, RecordInput::readLong);
    assertComesBack(wide, RecordOutput::writeCount, RecordInput::readCount);
    assertComesBack(narrow, RecordOutput::writeFixedInt, RecordInput::readFixedInt);
  }

  @Test
  void countsComeBackOnBothSidesOfEveryChangeOfLength() {
    for (int bits = 0; bits < Long.SIZE; bits++) {
      assertComesBack(1L << bits, RecordOutput::writeCount, RecordInput::readCount);
      assertComesBack((1L << bits) - 1, RecordOutput::writeCount, RecordInput::readCount);
    }
  }

  @Property(seed = "2")
  void decimalsKeepEveryDigitAndTheirScale(
      @ForAll long high, @ForAll long low, @ForAll byte scale) {
    BigInteger narrow = BigInteger.valueOf(low);
    for (BigInteger digits : List.of(narrow, BigInteger.valueOf(high).shiftLeft(60).add(narrow))) {
      assertComesBack(
          new BigDecimal(digits, scale), RecordOutput::writeDecimal, RecordInput::readDecimal);
    }
  }

  @Property(seed = "3")
  void textsComeBack(@ForAll String text) {
    assertComesBack(text, RecordOutput::writeText, RecordInput::readText);
  }

  @Test
  void halfASurrogatePairComesBack() {
    assertComesBack("A" + (char) 0xD83D + "B", RecordOutput::writeText, RecordInput::readText);
  }

  @Test
  void theSharedModelComesBack() {
    BigDecimal ten = BigDecimal.TEN;
    for (Series series : List.of(CALL, Series.future("AB6", DAY), Series.share("ABC"))) {
      assertComesBack(Position.of("", series, Quantity.ofNet(ten), LINE), Codecs.POSITION);
    }
    assertComesBack(
        new Position(
            "007",
            CALL,
            Quantity.ofGross(ten, BigDecimal.ONE),
            new BigDecimal("100"),
            new BigDecimal("-0.125"),
            "EUR",
            Venue.of(Market.EURONEXT),
            DAY,
            DAY.minusDays(1),
            DAY.minusDays(2),
            LINE),
        Codecs.POSITION);
    assertComesBack(Problem.rejectedRow(LINE, "no strike"), Codecs.PROBLEM);
    assertComesBack(
        new Adjustment(
            "007",
            "N1",
            DAY,
            CALL,
            BigDecimal.ONE,
            CALL.withRoot("ABC1"),
            ten,
            null,
            "50 ABC",
            LINE),
        Codecs.ADJUSTMENT);
  }

  @Test
  void anInternerMakesOneInstanceOfATextThatRepeats() {
    var out = new RecordOutput(0);
    out.writeList(List.of("ABC", "XYZ", "ABC"), RecordOutput::writeText);
    List<String> read = inputOf(out).readList(RecordInput::readText);
    assertThat(read).containsExactly("ABC", "XYZ", "ABC");
    assertThat(read.get(2)).isSameAs(read.get(0));
  }

  private static <T> void assertComesBack(T value, Codec<T> codec) {
    assertComesBack(value, codec::write, codec::read);
  }

  private static <T> void assertComesBack(
      T value, BiConsumer<RecordOutput, T> write, Function<RecordInput, T> read) {
    var out = new RecordOutput(0);
    write.accept(out, value);
    write.accept(out, value);
    RecordInput in = inputOf(out);
    assertThat(List.of(read.apply(in), read.apply(in))).isEqualTo(List.of(value, value));
    assertThat(in.hasMore()).isFalse();
  }

  private static RecordInput inputOf(RecordOutput out) {
    var in = new RecordInput(new Interner());
    in.restart(out.size()).put(written(out));
    return in;
  }

  private static byte[] written(RecordOutput out) {
    return Arrays.copyOf(out.bytes(), out.size());
  }
}
