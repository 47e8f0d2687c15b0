package org.exdate.ingest.notice.reissue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.NoticeStatus;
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

  private final Map<Key, ReissueCandidate> nearest = new HashMap<>();

  void add(ReissueCandidate candidate) {
    String topic = candidate.is(NoticeStatus.NO_ADJUSTMENT) ? topic(candidate) : "";
    for (List<String> roots : groups(candidate)) {
      Way dated = candidate.followUp ? Way.AS_A_FOLLOW_UP : Way.ON_THE_DAY;
      candidate.dates.forEach(
          day -> nearest.put(new Key(candidate.market, roots, topic, dated, day), candidate));
      if (!candidate.followUp) {
        nearest.put(new Key(candidate.market, roots, topic, Way.AT_ALL, null), candidate);
        // One whose date could not be read may have any.
        if (candidate.marked || (candidate.is(NoticeStatus.REVIEW) && candidate.dates.isEmpty())) {
          nearest.put(new Key(candidate.market, roots, topic, Way.AS_A_REISSUE, null), candidate);
        }
      }
    }
  }

  /** Those that may bear on an earlier notice; the ones with exactly its roots come first. */
  Set<ReissueCandidate> candidates(ReissueCandidate earlier) {
    var found = new LinkedHashSet<ReissueCandidate>();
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

  private void find(Key key, Set<ReissueCandidate> found) {
    ReissueCandidate candidate = nearest.get(key);
    if (candidate != null) {
      found.add(candidate);
    }
  }

  private static String topic(ReissueCandidate candidate) {
    return candidate.event.isEmpty() ? "subject " + candidate.notice.subject() : candidate.event;
  }

  /**
   * Keys for all its roots together and for each root alone. The latter are marked, to differ from
   * a notice with just that root.
   */
  private static List<List<String>> groups(ReissueCandidate candidate) {
    var groups = new ArrayList<List<String>>();
    groups.add(candidate.roots);
    candidate.roots.forEach(root -> groups.add(List.of(root, "")));
    return groups;
  }
}
