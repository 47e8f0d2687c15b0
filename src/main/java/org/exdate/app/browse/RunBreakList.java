package org.exdate.app.browse;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.app.review.BreakViews;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.PositionKey;
import org.exdate.report.day.RootCause;
import org.exdate.store.archive.JournalView;
import org.jspecify.annotations.Nullable;

/**
 * One run's breaks, with what can be worked out once: their order, their root causes and the words
 * that find them.
 */
final class RunBreakList {
  private final List<TrackedBreak> breaks;
  private final Map<String, Integer> places = new HashMap<>();
  private final String[] words;
  private final String[] rootCauses;
  private @Nullable DayView latest;
  private @Nullable Settings latestSettings;
  private final Map<BreakOrder, int[]> orders = new ConcurrentHashMap<>();

  RunBreakList(List<TrackedBreak> breaks) {
    this.breaks = breaks;
    words = new String[breaks.size()];
    rootCauses = new String[breaks.size()];
    var shared = new HashMap<String, String>();
    for (int place = 0; place < breaks.size(); place++) {
      TrackedBreak one = breaks.get(place);
      places.put(one.id(), place);
      rootCauses[place] = shared.computeIfAbsent(RootCause.faultOf(one.found()), same -> same);
    }
    for (int place = 0; place < breaks.size(); place++) {
      for (FormerId former : breaks.get(place).formerIds()) {
        places.putIfAbsent(former.id(), place);
      }
    }
  }

  synchronized DayView seenThrough(RunDay day, JournalView journal, Settings settings) {
    if (latest == null || !latest.journal().equals(journal) || !settings.equals(latestSettings)) {
      var views =
          new BreakViews(journal, settings.calendars().home(), day.date(), settings.controls());
      latest = new DayView(day, this, List.copyOf(views.of(breaks)), journal, settings.controls());
      latestSettings = settings;
    }
    return latest;
  }

  List<TrackedBreak> breaks() {
    return breaks;
  }

  @Nullable Integer place(String id) {
    return places.get(id);
  }

  String rootCause(int place) {
    return rootCauses[place];
  }

  /** In lower case. Two threads may both work it out, to the same end. */
  String words(int place) {
    if (words[place] == null) {
      TrackedBreak one = breaks.get(place);
      Break found = one.found();
      PositionKey broker = requireNonNullElse(found.brokerKey(), found.key());
      words[place] =
          String.join(
                  " ",
                  one.id(),
                  found.key().account(),
                  found.key().series().toString(),
                  broker.account(),
                  broker.series().root(),
                  String.join(" ", one.holders().brokerAccounts()),
                  found.notice(),
                  found.order())
              .toLowerCase(Locale.ROOT);
    }
    return words[place];
  }

  /** The orders that no note can change. */
  Map<BreakOrder, int[]> orders() {
    return orders;
  }
}
