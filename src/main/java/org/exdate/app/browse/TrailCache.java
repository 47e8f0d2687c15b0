package org.exdate.app.browse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.app.history.PositionHistory;
import org.exdate.app.settings.LiveSettings;
import org.exdate.support.io.Home;

/**
 * The histories that were last asked for, since a page asks again after each note. A new run
 * outdates them all.
 */
public final class TrailCache {
  private static final int MOST_TRAILS = 50;

  private record Asked(
      String account, String root, LocalDate from, LocalDate to, List<String> runs) {}

  private final Home home;
  private final LiveSettings settings;
  private final RunCache runs;
  private final Map<Asked, PositionHistory.Trail> known =
      Collections.synchronizedMap(
          new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Asked, PositionHistory.Trail> eldest) {
              return size() > MOST_TRAILS;
            }
          });

  public TrailCache(Home home, LiveSettings settings, RunCache runs) {
    this.home = home;
    this.settings = settings;
    this.runs = runs;
  }

  PositionHistory.Trail of(String account, String root, LocalDate from, LocalDate to)
      throws IOException {
    var asked = new Asked(account, root, from, to, runs.days().stream().map(RunDay::run).toList());
    PositionHistory.Trail trail = known.get(asked);
    return trail != null ? trail : read(asked);
  }

  /** One at a time, since each reads days side by side. */
  private synchronized PositionHistory.Trail read(Asked asked) throws IOException {
    PositionHistory.Trail trail = known.get(asked);
    if (trail == null) {
      trail =
          new PositionHistory(home, settings.get(), runs::inMemory)
              .of(asked.account, asked.root, asked.from, asked.to);
      known.put(asked, trail);
    }
    return trail;
  }
}
