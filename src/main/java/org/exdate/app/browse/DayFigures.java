package org.exdate.app.browse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.report.day.AgeBand;
import org.exdate.report.day.Exposures;
import org.exdate.report.day.RootCause;

/**
 * What a run's breaks add up to, whatever is said about them. It is small enough to keep for every
 * day.
 *
 * @param cleared how many breaks of the run day before it lacks
 * @param rootCauses the largest by exposure. Currencies are not converted
 * @param sources how many breaks each named source has a part in
 */
public record DayFigures(
    LocalDate day,
    long cleared,
    Exposures exposure,
    List<RankedCause> rootCauses,
    int rootCauseCount,
    Map<LocalDate, Long> firstSeen,
    Set<Cause> causes,
    Map<String, Long> sources) {
  private static final int MOST_ROOT_CAUSES = 8;

  /** A {@link RootCause}, without the names of its accounts. */
  public record RankedCause(String fault, long count, int accounts, Exposures exposures) {}

  /** The breaks of some ages, in business days, both ends included. */
  public record Band(String label, int youngest, int oldest, long count) {}

  public long fresh() {
    return firstSeen.getOrDefault(day, 0L);
  }

  public List<Band> ages(BusinessCalendar calendar) {
    var ages = new EnumMap<AgeBand, Long>(AgeBand.class);
    firstSeen.forEach(
        (first, count) -> ages.merge(AgeBand.of(calendar.between(first, day)), count, Long::sum));
    var bands = new ArrayList<Band>();
    int youngest = 0;
    for (AgeBand band : AgeBand.values()) {
      bands.add(new Band(band.label(), youngest, band.oldest(), ages.getOrDefault(band, 0L)));
      youngest = band.oldest() + 1;
    }
    return bands;
  }

  /** It holds no break, only the ids. */
  static DayFigures of(
      LocalDate day, Iterator<TrackedBreak> breaks, Stream<String> idsOfDayBefore) {
    var ids = new HashSet<String>();
    var exposure = new Exposures();
    var groups = new LinkedHashMap<String, RootCause>();
    var firstSeen = new HashMap<LocalDate, Long>();
    var causes = EnumSet.noneOf(Cause.class);
    var sources = new HashMap<String, Long>();
    while (breaks.hasNext()) {
      TrackedBreak one = breaks.next();
      Break found = one.found();
      ids.add(one.id());
      one.formerIds().forEach(former -> ids.add(former.id()));
      exposure.add(found);
      groups.computeIfAbsent(RootCause.faultOf(found), words -> new RootCause(found)).add(found);
      firstSeen.merge(one.firstSeen(), 1L, Long::sum);
      causes.add(found.cause());
      Holders holders = one.holders();
      holders.brokers().forEach(name -> sources.merge(name, 1L, Long::sum));
      for (String name : holders.clearers()) {
        if (!holders.brokers().contains(name)) {
          sources.merge(name, 1L, Long::sum);
        }
      }
    }
    List<RankedCause> ranked =
        groups.values().stream()
            .sorted(
                Comparator.comparing((RootCause group) -> group.exposures().largestSum())
                    .thenComparingLong(RootCause::count)
                    .reversed())
            .limit(MOST_ROOT_CAUSES)
            .map(
                group ->
                    new RankedCause(
                        group.fault(), group.count(), group.accounts(), group.exposures()))
            .toList();
    return new DayFigures(
        day,
        idsOfDayBefore.filter(id -> !ids.contains(id)).count(),
        exposure,
        ranked,
        groups.size(),
        firstSeen,
        causes,
        sources);
  }
}
