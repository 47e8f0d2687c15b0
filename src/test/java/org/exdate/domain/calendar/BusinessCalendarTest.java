package org.exdate.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.ExpiryRule;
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
    assertThat(ExpiryRule.THIRD_FRIDAY.dayIn(YearMonth.of(2025, 4), nyse::isOpen))
        .isEqualTo("2025-04-17");
    assertThat(ExpiryRule.THIRD_FRIDAY.dayIn(YearMonth.of(2021, 3), nyse::isOpen))
        .isEqualTo("2021-03-19");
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
    assertAgrees(Market.OCC, 2002, year -> days(holidays("nyse", year)));
    assertAgrees(Market.EURONEXT, 2002, year -> days(holidays("target", year)));
  }

  @Test
  void eurexClosesWithTargetAndOnBothEves() {
    assertAgrees(
        Market.EUREX,
        2002,
        year -> with(days(holidays("target", year)), year + "-12-24", year + "-12-31"));
  }

  @Test
  void montrealKeepsOntariosHolidaysAndMovesThemOffWeekends() {
    assertAgrees(
        Market.MONTREAL,
        2002,
        year -> {
          var closed = new HashSet<LocalDate>();
          for (LocalDate holiday :
              days(without("REMEMBRANCE|TRUTH.*|.*EASTER_MONDAY", holidays("ca", year, "on")))) {
            LocalDate day = holiday;
            while (day.getDayOfWeek().getValue() > 5 || !closed.add(day)) {
              day = day.plusDays(1);
            }
          }
          return closed;
        });
  }

  /** Jollyday lacks some of Australia's holidays before 2020. */
  @Test
  void asxKeepsMostHolidaysOfNewSouthWales() {
    assertAgrees(
        Market.ASX,
        2020,
        year ->
            with(
                days(without("BANK_HOLIDAY|LABOUR_DAY|ANZAC", holidays("au", year, "nsw"))),
                year + "-04-25",
                "2022-09-22"));
  }

  @Test
  void iceKeepsLondonsHolidays() {
    assertAgrees(
        Market.ICE,
        2003,
        year -> with(days(holidays("lme", year)), "2011-04-29", "2012-06-05", "2022-09-19"));
  }

  @Test
  void nasdaqNordicKeepsSwedensHolidays() {
    assertAgrees(Market.NASDAQ_NORDIC, 2005, year -> days(holidays("se", year)));
  }

  /** The table has more: closures for typhoons, and lunar holidays that jollyday lacks. */
  @Test
  void hkexClosesOnHongKongsHolidays() {
    BusinessCalendar hkex = Calendars.standard().of(Market.HKEX);
    for (int year = 2002; year < 2030; year++) {
      assertThat(days(holidays("hk", year))).isNotEmpty().noneMatch(hkex::isOpen);
    }
    assertThat(hkex.knows(2030)).isFalse();
  }

  private static void assertAgrees(
      Market market, int firstYear, Function<Integer, Set<LocalDate>> closures) {
    BusinessCalendar calendar = Calendars.standard().of(market);
    for (int year = firstYear; year < 2100; year++) {
      Set<LocalDate> closed = closures.apply(year);
      assertThat(LocalDate.of(year, 1, 1).datesUntil(LocalDate.of(year + 1, 1, 1)))
          .filteredOn(day -> day.getDayOfWeek().getValue() <= 5)
          .noneMatch(day -> calendar.isOpen(day) == closed.contains(day));
    }
  }

  private static Stream<Holiday> holidays(String calendar, int year, String... region) {
    return HolidayManager.getInstance(ManagerParameters.create(calendar))
        .getHolidays(Year.of(year), region)
        .stream();
  }

  private static Stream<Holiday> without(String names, Stream<Holiday> holidays) {
    return holidays.filter(holiday -> !holiday.getPropertiesKey().matches(names));
  }

  private static Set<LocalDate> days(Stream<Holiday> holidays) {
    return holidays.map(Holiday::getDate).collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<LocalDate> with(Set<LocalDate> days, String... more) {
    days.addAll(dates(more));
    return days;
  }

  private static List<LocalDate> dates(String... dates) {
    return Stream.of(dates).map(LocalDate::parse).toList();
  }
}
