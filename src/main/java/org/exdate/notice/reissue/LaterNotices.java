package org.exdate.notice.reissue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.adjust.NoticeStatus;
import org.exdate.contract.Market;
import org.jspecify.annotations.Nullable;

/**
 * Notices are added newest first. For each way in which one could replace an earlier notice, only
 * the nearest is kept, so a root with very many notices costs no more for each than any other.
 */
final class LaterNotices {
  private enum Way {
    ON_THE_DAY,
    AS_A_REISSUE,
    AT_ALL,
    AS_A_FOLLOW_UP
  }

  /** {@code topic} is empty for notices that adjust, which may replace one on any subject. */
  private record Key(
      @Nullable Market market,
      List<String> roots,
      String topic,
      Way way,
      @Nullable LocalDate day) {}

  private final Map<Key, Issue> nearest = new HashMap<>();

  void add(Issue issue) {
    String topic = issue.is(NoticeStatus.NO_ADJUSTMENT) ? topic(issue) : "";
    for (List<String> roots : groups(issue)) {
      Way dated = issue.followUp ? Way.AS_A_FOLLOW_UP : Way.ON_THE_DAY;
      issue.dates.forEach(
          day -> nearest.put(new Key(issue.market, roots, topic, dated, day), issue));
      if (!issue.followUp) {
        nearest.put(new Key(issue.market, roots, topic, Way.AT_ALL, null), issue);
        // One whose date could not be read may have any.
        if (issue.marked || (issue.is(NoticeStatus.REVIEW) && issue.dates.isEmpty())) {
          nearest.put(new Key(issue.market, roots, topic, Way.AS_A_REISSUE, null), issue);
        }
      }
    }
  }

  /** Those that may bear on an earlier notice; the ones with exactly its roots come first. */
  Set<Issue> candidates(Issue earlier) {
    var found = new LinkedHashSet<Issue>();
    for (List<String> roots : groups(earlier)) {
      for (String topic : List.of("", topic(earlier))) {
        for (LocalDate day : earlier.dates) {
          find(new Key(earlier.market, roots, topic, Way.ON_THE_DAY, day), found);
          find(new Key(earlier.market, roots, topic, Way.AS_A_FOLLOW_UP, day), found);
        }
        find(new Key(earlier.market, roots, topic, Way.AS_A_REISSUE, null), found);
        if (earlier.is(NoticeStatus.ANTICIPATED)) {
          find(new Key(earlier.market, roots, topic, Way.AT_ALL, null), found);
        }
      }
    }
    return found;
  }

  private void find(Key key, Set<Issue> found) {
    Issue issue = nearest.get(key);
    if (issue != null) {
      found.add(issue);
    }
  }

  private static String topic(Issue issue) {
    return issue.event.isEmpty() ? "subject " + issue.notice.subject() : issue.event;
  }

  /** All its roots together, and then each alone, marked so that it is no set of one. */
  private static List<List<String>> groups(Issue issue) {
    var groups = new ArrayList<List<String>>();
    groups.add(issue.roots);
    issue.roots.forEach(root -> groups.add(List.of(root, "")));
    return groups;
  }
}
