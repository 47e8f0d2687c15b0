package org.exdate.domain.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exdate.domain.contract.Market;

/** The days on which one market is open. */
public final class BusinessCalendar {
  private final Market market;
  private final Set<LocalDate> closures;

  /** The market's known closures, and the user's own. */
  public BusinessCalendar(Market market, Collection<LocalDate> moreClosures) {
    this.market = market;
    this.closures = knownClosures(market);
    closures.addAll(moreClosures);
  }

  public Market market() {
    return market;
  }

  /** Whether its table or the settings give any closure in a year, as every market has some. */
  public boolean knows(int year) {
    for (LocalDate closure : closures) {
      if (closure.getYear() == year) {
        return true;
      }
    }
    return false;
  }

  public boolean isOpen(LocalDate day) {
    DayOfWeek weekday = day.getDayOfWeek();
    return weekday != DayOfWeek.SATURDAY && weekday != DayOfWeek.SUNDAY && !closures.contains(day);
  }

  public LocalDate previous(LocalDate day) {
    return plus(day, -1);
  }

  public LocalDate plus(LocalDate day, int businessDays) {
    LocalDate result = day;
    for (int left = Math.abs(businessDays); left > 0; ) {
      result = result.plusDays(Integer.signum(businessDays));
      if (isOpen(result)) {
        left--;
      }
    }
    return result;
  }

  /**
   * Business days after {@code from}, up to and including {@code to}; negative if {@code to} is
   * earlier.
   */
  public int between(LocalDate from, LocalDate to) {
    return to.isBefore(from) ? -between(to, from) : days(from.plusDays(1), to).size();
  }

  /** The business days of a period, both ends included. */
  public List<LocalDate> days(LocalDate first, LocalDate last) {
    var days = new ArrayList<LocalDate>();
    for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
      if (isOpen(day)) {
        days.add(day);
      }
    }
    return days;
  }

  /**
   * Read from a table, because loading the holiday library takes longer than reconciling a usual
   * day. A test checks that the two agree. A market without a table is closed only at weekends.
   */
  private static Set<LocalDate> knownClosures(Market market) {
    var closures = new HashSet<LocalDate>();
    try (InputStream table =
        BusinessCalendar.class.getResourceAsStream(market.holidayTable() + ".txt")) {
      if (table == null) {
        return closures;
      }
      // "2021 0101 0118 0215"
      for (String line : new String(table.readAllBytes(), UTF_8).lines().toList()) {
        for (int at = 5; !line.startsWith("#") && at < line.length(); at += 5) {
          closures.add(
              LocalDate.of(
                  Integer.parseInt(line, 0, 4, 10),
                  Integer.parseInt(line, at, at + 2, 10),
                  Integer.parseInt(line, at + 2, at + 4, 10)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return closures;
  }
}
