package org.exdate.reconcile;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.adjust.Notice;
import org.exdate.explain.Explainer;
import org.exdate.feed.SourceSettings;
import org.exdate.settings.Settings;
import org.exdate.valuation.Valuer;

/**
 * The day, the settings and the notices of one reconciliation, with what follows from them for each
 * root and file.
 */
final class Rules {
  private final LocalDate day;
  private final Settings settings;
  private final Events events;
  private final Map<String, Boolean> watched = new ConcurrentHashMap<>();
  private final Map<String, LocalDate> lastChanges = new ConcurrentHashMap<>();

  Rules(LocalDate day, Settings settings, List<Notice> notices) {
    this.day = day;
    this.settings = settings;
    events = new Events(notices, day);
  }

  LocalDate day() {
    return day;
  }

  Events events() {
    return events;
  }

  Map<String, String> accounts() {
    return settings.accounts();
  }

  SourceSettings source(DayFile file) {
    return settings.source(file.pathWithinDay());
  }

  RowDates dates(DayFile file) {
    return new RowDates(day, settings.calendars(), file.role(), source(file).adjusts());
  }

  /** Whether positions in this root are needed after matching even if they agree. */
  boolean watches(String root) {
    return events.mayConcern(root)
        && watched.computeIfAbsent(
            root,
            key ->
                Valuer.watches(events.timeline(), day, key)
                    || Explainer.watches(events.timeline(), day, key));
  }

  LocalDate lastChange(String root) {
    return events.mayConcern(root)
        ? lastChanges.computeIfAbsent(root, events::lastChange)
        : LocalDate.MIN;
  }
}
