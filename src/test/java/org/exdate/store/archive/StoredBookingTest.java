package org.exdate.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.support.io.Json;
import org.junit.jupiter.api.Test;

class StoredBookingTest {
  private static final PositionKey KEY = new PositionKey("A", Series.parse("KO 2030-06-21 C 50"));
  private static final Booking USUAL =
      new Booking(Side.BROKER, "A", KEY.series(), "", "USD", null, Quantity.ofNet(BigDecimal.ONE));

  @Test
  void bookingsAndAHintAreReadBack() throws IOException {
    var other =
        new Booking(
            Side.CLEARING,
            "B",
            Series.parse("KO1 2030-06-21 P 5 v1"),
            "EUREX",
            null,
            BigDecimal.TEN,
            Quantity.ofGross(BigDecimal.ONE, BigDecimal.TEN));

    Break read = Json.read(json(USUAL, other), StoredBreak.class).toTracked().found();

    assertThat(read.bookings()).containsExactly(USUAL, other);
    assertThat(read.hint()).isEqualTo("A hint.");
  }

  @Test
  void aBookingThatRepeatsItsBreakStoresOnlyItsQuantity() {
    assertThat(new String(json(USUAL), UTF_8)).contains("\"bookings\":[{\"quantity\":1}]");
  }

  private static byte[] json(Booking... bookings) {
    var details =
        new Break.Details(
            "",
            "Why.",
            "Fix.",
            "",
            "c.csv:2",
            null,
            "USD",
            "A hint.",
            List.of(bookings),
            List.of());
    var found =
        new Break(
            Cause.MISSING_AT_BROKER,
            KEY,
            null,
            BigDecimal.ZERO,
            BigDecimal.ONE,
            "",
            null,
            () -> details);
    return Json.write(StoredBreak.of(new TrackedBreak("X1", LocalDate.of(2030, 3, 5), "s", found)));
  }
}
