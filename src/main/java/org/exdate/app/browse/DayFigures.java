package org.exdate.app.browse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.Holders;
import org.exdate.report.day.AgeBand;
import org.exdate.report.day.Exposures;
import org.exdate.report.day.RootCause;

/**
 * What a day's breaks add up to.
 *
 * @param rootCauses the largest exposure first. Currencies are not converted
 * @param sources how many breaks each named source has a part in
 */
public record DayFigures(
    long fresh,
    long unowned,
    Exposures exposure,
    List<RootCause> rootCauses,
    List<Band> ages,
    Map<BreakStatus, Long> statuses,
    Map<Cause, Long> causes,
    SortedMap<String, Long> sources) {

  /** The breaks of some ages, in business days, both ends included. */
  public record Band(String label, int youngest, int oldest, long count) {}

  public long count(BreakStatus status) {
    return statuses.getOrDefault(status, 0L);
  }

  static DayFigures of(LocalDate day, List<BreakView> rows, IntFunction<String> rootCauseAt) {
    long fresh = 0;
    long unowned = 0;
    var exposure = new Exposures();
    var groups = new LinkedHashMap<String, RootCause>();
    var ages = new EnumMap<AgeBand, Long>(AgeBand.class);
    var statuses = new EnumMap<BreakStatus, Long>(BreakStatus.class);
    var causes = new EnumMap<Cause, Long>(Cause.class);
    var sources = new TreeMap<String, Long>();
    for (int place = 0; place < rows.size(); place++) {
      BreakView row = rows.get(place);
      Break found = row.tracked().found();
      fresh += row.tracked().firstSeen().equals(day) ? 1 : 0;
      unowned += row.handling().owner().isEmpty() ? 1 : 0;
      exposure.add(found);
      groups.computeIfAbsent(rootCauseAt.apply(place), words -> new RootCause(found)).add(found);
      ages.merge(AgeBand.of(row.age()), 1L, Long::sum);
      statuses.merge(row.handling().status(), 1L, Long::sum);
      causes.merge(found.cause(), 1L, Long::sum);
      Holders holders = row.tracked().holders();
      holders.brokers().forEach(name -> sources.merge(name, 1L, Long::sum));
      for (String name : holders.clearers()) {
        if (!holders.brokers().contains(name)) {
          sources.merge(name, 1L, Long::sum);
        }
      }
    }
    var bands = new ArrayList<Band>();
    int youngest = 0;
    for (AgeBand band : AgeBand.values()) {
      bands.add(new Band(band.label(), youngest, band.oldest(), ages.getOrDefault(band, 0L)));
      youngest = band.oldest() + 1;
    }
    List<RootCause> ranked =
        groups.values().stream()
            .sorted(
                Comparator.comparing((RootCause group) -> group.exposures().largestSum())
                    .thenComparingLong(RootCause::count)
                    .reversed())
            .toList();
    return new DayFigures(fresh, unowned, exposure, ranked, bands, statuses, causes, sources);
  }
}
