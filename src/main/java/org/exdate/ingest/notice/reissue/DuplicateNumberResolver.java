package org.exdate.ingest.notice.reissue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.exdate.domain.terms.NoticeStatus;

/** Decides which file counts where several carry the same notice number. */
final class DuplicateNumberResolver {
  private DuplicateNumberResolver() {}

  /**
   * Leaves out each notice that is a mere copy of another.
   *
   * @param all oldest first
   * @return all but the mere copies of another
   */
  static List<ReissueCandidate> settle(List<ReissueCandidate> all) {
    if (all.size() == 1) {
      return all;
    }
    List<ReissueCandidate> typed = all.stream().filter(candidate -> candidate.typed).toList();
    List<ReissueCandidate> documents = all.stream().filter(candidate -> !candidate.typed).toList();
    if (typed.isEmpty()) {
      return amongEquals(documents);
    }
    var kept = new ArrayList<>(amongEquals(typed));
    ReissueCandidate override = kept.get(0);
    for (int i = documents.size() - 1; i >= 0; i--) {
      ReissueCandidate document = documents.get(i);
      typed.forEach(candidate -> candidate.takePlaceOf(document));
      document.replaceWith(override, "It is overridden by " + override.notice.file() + ".");
    }
    kept.addAll(documents);
    return kept;
  }

  /** The one that counts comes first. Files that share only a name are different notices. */
  private static List<ReissueCandidate> amongEquals(List<ReissueCandidate> all) {
    List<ReissueCandidate> numbered = all.stream().filter(candidate -> candidate.numbered).toList();
    if (numbered.size() < 2) {
      return all;
    }
    ReissueCandidate best = best(numbered);
    var kept = new ArrayList<>(List.of(best));
    for (ReissueCandidate other : all) {
      if (!other.numbered || (!other.equals(best) && differs(other, best))) {
        kept.add(other);
      }
    }
    return kept;
  }

  private static ReissueCandidate best(List<ReissueCandidate> oldestFirst) {
    ReissueCandidate best = oldestFirst.get(0);
    for (ReissueCandidate next : oldestFirst) {
      if ((next.isKnownToFollow(best) && next.issued != null)
          || (best.is(NoticeStatus.REVIEW) && !next.is(NoticeStatus.REVIEW))) {
        best = next;
      }
    }
    return best;
  }

  /** Decides between the two, unless the other is a mere copy. */
  private static boolean differs(ReissueCandidate other, ReissueCandidate best) {
    boolean damaged = other.is(NoticeStatus.REVIEW);
    if (other.hasTheTermsOf(best) && Objects.equals(other.notice.doubt(), best.notice.doubt())) {
      return false;
    }
    String file = best.notice.file();
    if (!other.typed && !best.is(NoticeStatus.REVIEW) && (damaged || best.isKnownToFollow(other))) {
      other.replaceWith(
          best, file + (damaged ? " is a sound copy" : " is a later version") + " of this notice.");
    } else {
      other.doubt(twice(best), best);
      best.doubt(twice(other), other);
    }
    return true;
  }

  private static String twice(ReissueCandidate other) {
    return other.notice.file() + " has the same number and other terms; remove the wrong one";
  }
}
