package org.exdate.engine.work;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.position.Tolerances;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.SourceSettings;

/**
 * The settings that decide a day's result.
 *
 * @param accounts broker account to clearing account
 * @param symbols a file's spelling of a root to the one that is compared
 * @param futures the products whose months and days are known
 * @param explainWithin for how many business days a notice that keeps the root can explain a new
 *     break
 */
public record RunSettings(
    Calendars calendars,
    List<SourceSettings> sources,
    Map<String, String> accounts,
    Map<String, String> symbols,
    FuturesProducts futures,
    int explainWithin,
    Tolerances tolerances) {
  /** The first source whose glob matches a path such as {@code broker/desk-7.csv}. */
  public SourceSettings source(String pathWithinDay) {
    return sources.stream()
        .filter(source -> source.matches(pathWithinDay))
        .findFirst()
        .orElse(SourceSettings.DEFAULT);
  }

  /** Whose file it is: the first named source that matches, even after an item without a name. */
  public SourceSettings sender(String pathWithinDay) {
    return sources.stream()
        .filter(source -> source.isNamed() && source.matches(pathWithinDay))
        .findFirst()
        .orElseGet(() -> source(pathWithinDay));
  }

  public boolean sends(SourceSettings named, String pathWithinDay) {
    return sender(pathWithinDay).name().equals(named.name());
  }

  public List<SourceSettings> namedSources() {
    return sources.stream().filter(SourceSettings::isNamed).toList();
  }

  /** The calendars by which a file's dates are judged. */
  public Calendars calendarsOf(String pathWithinDay) {
    return sender(pathWithinDay).calendars(calendars);
  }

  /** For a file that is read outside a run. */
  public Feeds feeds() {
    return feeds(LocalDate.now(ZoneId.systemDefault()));
  }

  public Feeds feeds(LocalDate day) {
    return new Feeds(calendars, symbols, futures, day);
  }
}
