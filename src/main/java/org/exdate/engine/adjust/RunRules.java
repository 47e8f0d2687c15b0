package org.exdate.engine.adjust;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.explain.Explainer;
import org.exdate.engine.valuation.Valuer;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.SourceSettings;

/**
 * The day, the settings and the notices of one reconciliation, with what follows from them for each
 * root and file.
 */
public final class RunRules {
  private final LocalDate day;
  private final RunSettings settings;
  private final CorporateActionIndex actions;
  private final Map<String, Boolean> watched = new ConcurrentHashMap<>();
  private final Map<String, LocalDate> lastChanges = new ConcurrentHashMap<>();

  public RunRules(LocalDate day, RunSettings settings, List<Notice> notices) {
    this.day = day;
    this.settings = settings;
    actions = new CorporateActionIndex(notices, day);
  }

  LocalDate day() {
    return day;
  }

  public CorporateActionIndex events() {
    return actions;
  }

  public Map<String, String> accounts() {
    return settings.accounts();
  }

  boolean comparesPrices() {
    return settings.tolerances().comparesPrices();
  }

  /** Whether a broker's row has a price that must be kept out of the comparison of prices. */
  boolean hasStalePrice(Position row) {
    return comparesPrices() && row.price() != null && !day.equals(row.asOf());
  }

  public SourceSettings source(DayFile file) {
    return settings.source(file.pathWithinDay());
  }

  public RowDates dates(DayFile file) {
    return new RowDates(
        day, settings.calendarsOf(file.pathWithinDay()), file.role(), source(file).adjusts());
  }

  /** Whether positions in this root are needed after matching even if they agree. */
  public boolean watches(String root) {
    return actions.mayConcern(root)
        && watched.computeIfAbsent(
            root,
            key ->
                Valuer.watches(actions.timeline(), day, key)
                    || Explainer.watches(actions.timeline(), day, key));
  }

  LocalDate lastChange(String root) {
    return actions.mayConcern(root)
        ? lastChanges.computeIfAbsent(root, actions::lastChange)
        : LocalDate.MIN;
  }
}
