package org.exdate.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.junit.jupiter.api.Test;

class BusinessCalendarTest {
  private final BusinessCalendar nyse = Calendars.standard().of(Market.OCC);
  private final BusinessCalendar euronext = Calendars.standard().of(Market.EURONEXT);

  @Test
  void nyseKnowsItsOneOffClosures() {
    assertThat(dates("2012-10-29", "2018-12-05", "2022-06-20", "2025-01-09", "2025-04-18"))
        .noneMatch(nyse::isOpen);
    assertThat(dates("2021-06-18", "2021-12-31")).allMatch(nyse::isOpen);
  }

  @Test
  void euronextHasNoSubstituteDays() {
    assertThat(
            dates(
                "2025-01-01", "2025-04-18", "2025-04-21", "2025-05-01", "2025-12-25", "2025-12-26"))
        .noneMatch(euronext::isOpen);
    assertThat(dates("2021-12-27", "2022-05-02", "2023-01-02")).allMatch(euronext::isOpen);
  }

  @Test
  void expiryMovesBackFromGoodFriday() {
    assertThat(nyse.standardExpiry(YearMonth.of(2025, 4))).isEqualTo("2025-04-17");
    assertThat(nyse.standardExpiry(YearMonth.of(2021, 3))).isEqualTo("2021-03-19");
  }

  @Test
  void countsOverAHoliday() {
    LocalDate friday = LocalDate.of(2021, 2, 12);
    LocalDate tuesday = LocalDate.of(2021, 2, 16);
    assertThat(nyse.previous(tuesday)).isEqualTo(friday);
    assertThat(nyse.between(friday, tuesday)).isEqualTo(1);
    assertThat(nyse.between(tuesday, friday)).isEqualTo(-1);
  }

  @Test
  void usersCanAddAClosure() {
    LocalDate day = LocalDate.of(2030, 3, 5);
    assertThat(new BusinessCalendar(Market.OCC, List.of(day)).isOpen(day)).isFalse();
  }

  @Test
  void tablesAgreeWithJollyday() {
    assertAgrees(nyse, HolidayCalendar.NYSE);
    assertAgrees(euronext, HolidayCalendar.TARGET);
  }

  private static void assertAgrees(BusinessCalendar calendar, HolidayCalendar peer) {
    HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(peer));
    for (int year = 2002; year < 2100; year++) {
      Set<LocalDate> holidays =
          manager.getHolidays(java.time.Year.of(year)).stream()
              .map(Holiday::getDate)
              .collect(Collectors.toSet());
      List<LocalDate> open =
          LocalDate.of(year, 1, 1)
              .datesUntil(LocalDate.of(year + 1, 1, 1))
              .filter(day -> day.getDayOfWeek().getValue() <= 5 && !holidays.contains(day))
              .toList();
      assertThat(calendar.days(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)))
          .isEqualTo(open);
    }
  }

  private static List<LocalDate> dates(String... dates) {
    return Stream.of(dates).map(LocalDate::parse).toList();
  }
}
