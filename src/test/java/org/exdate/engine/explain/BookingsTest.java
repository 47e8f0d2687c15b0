package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.engine.explain.Notices.SPIN_OFF;
import static org.exdate.engine.explain.Notices.SPLIT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.junit.jupiter.api.Test;

/** Made on the side that they name, bookings clear their breaks and open none. */
class BookingsTest {
  private static final Set<Cause> WITHOUT_BOOKINGS =
      EnumSet.of(
          Cause.EXPIRED,
          Cause.AGREES_AS_FILED,
          Cause.UNKNOWN_ADJUSTMENT,
          Cause.SYMBOL_DIFFERS,
          Cause.CANCELLED_ORDER,
          Cause.PRICE_DIFFERS);

  private final TestBook book = new TestBook(SPLIT, SPIN_OFF);

  @Property(seed = "20300307", tries = 30)
  void eachBreaksBookingsClearItAndNoOther(@ForAll long seed) {
    TestBook planted = new PlantedBook(seed, PlantedBook.Shape.APART, 1).book();
    var left = new ArrayList<>(planted.causes());

    for (Break found : planted.breaks()) {
      assertThat(found.bookings().isEmpty())
          .as(found.fix())
          .isEqualTo(WITHOUT_BOOKINGS.contains(found.cause()));
      if (!found.bookings().isEmpty()) {
        found.bookings().forEach(planted::apply);
        left.remove(TestBook.summary(found));
        assertThat(planted.causes()).isEqualTo(left);
      }
    }
  }

  @Property(seed = "20300308", tries = 60)
  void whereFaultsCollideOnlyThePositionsOfBreaksWithoutBookingsStayOpen(@ForAll long seed) {
    TestBook planted = new PlantedBook(seed, PlantedBook.Shape.PACKED, 6).book();
    List<Break> breaks = planted.breaks();
    Set<PositionKey> mayStay = new HashSet<>();
    for (Break found : breaks) {
      if (found.bookings().isEmpty()) {
        mayStay.add(found.key());
        mayStay.add(found.brokerKey());
      }
    }

    breaks.forEach(found -> found.bookings().forEach(planted::apply));

    assertThat(planted.unmatched()).extracting(PositionPair::key).isSubsetOf(mayStay);
  }

  @Test
  void aLateClearerIsRebookedAtTheClearer() {
    book.broker("A XYZ1 C 5 7").clearing("A XYZ C 5 7");

    assertThat(rows()).containsExactly("CLEARING A XYZ C 5 -7", "CLEARING A XYZ1 C 5 7");
  }

  @Test
  void aReversalIsOneRowSinceTwoEqualOnesWouldLookLikeADuplicate() {
    book.broker("A KO C 5 -6").clearing("A KO C 5 6");

    assertThat(rows()).containsExactly("BROKER A KO C 5 12");
  }

  @Test
  void longAndShortAreBookedApartWhereBothSidesHoldThemSo() {
    book.broker("A KO 10/4", "B KO 5/1").clearing("A KO 6/0", "B KO 7/2");

    assertThat(book.breaks())
        .flatExtracting(Break::bookings)
        .extracting(Booking::quantity)
        .containsExactly(gross(-4, -4), gross(2, 1));
  }

  @Test
  void rowsNameTheBrokersOwnAccounts() {
    book.with("accounts: {U1: A, U2: B}")
        .brokerFiledAs("A GE 9", "U1 GE 9")
        .clearing("B GE 9", "B KO 4");

    assertThat(rows()).containsExactly("BROKER U1 GE -9", "BROKER U2 GE 9", "BROKER U2 KO 4");
    assertThat(book.breaks().get(0).fix())
        .startsWith("At the broker, in account U1, move long 9 GE to account U2;");
  }

  @Test
  void aMissedNoticeIsBookedInEachAccountOfAnOmnibus() {
    book.with("accounts: {U1: A, U2: A}")
        .brokerFiledAs("A ABC C 70 3", "U1 ABC C 70 3")
        .brokerFiledAs("A ABC C 70 -1", "U2 ABC C 70 -1")
        .clearing("A ABC C 35 4");

    assertThat(rows())
        .containsExactly(
            "BROKER U1 ABC C 70 -3",
            "BROKER U1 ABC C 35 6",
            "BROKER U2 ABC C 70 1",
            "BROKER U2 ABC C 35 -2");
  }

  @Test
  void aDifferenceInAnOmnibusHasNoRowSinceItsAccountIsNotKnown() {
    book.with("accounts: {U1: A, U2: A}")
        .brokerFiledAs("A GE 3", "U1 GE 3")
        .brokerFiledAs("A GE 1", "U2 GE 1")
        .clearing("A GE 8", "A KO 1");

    assertThat(rows()).isEmpty();
    assertThat(book.breaks())
        .hasSize(2)
        .allMatch(
            found -> found.fix().startsWith("At the broker, in account U1 or account U2, book +"));
  }

  private List<String> rows() {
    return book.breaks().stream()
        .flatMap(found -> found.bookings().stream())
        .map(
            row ->
                (row.at()
                        + " "
                        + row.account()
                        + " "
                        + row.series()
                        + " "
                        + Decimals.text(row.quantity().net()))
                    .replace(" " + TestBook.EXPIRY, ""))
        .toList();
  }

  private static Quantity gross(int longs, int shorts) {
    return Quantity.ofGross(BigDecimal.valueOf(longs), BigDecimal.valueOf(shorts));
  }
}
