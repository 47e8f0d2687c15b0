package org.exdate.ingest.notice.reissue;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.jspecify.annotations.Nullable;

/**
 * A notice while reissues are resolved: its place in the order of issue, and whether it has been
 * replaced or put in doubt.
 */
final class ReissueCandidate {
  /** Numbers of one length rise as text does. A notice without an issue date comes last. */
  static final Comparator<ReissueCandidate> OLDEST_FIRST =
      Comparator.comparing(
              (ReissueCandidate candidate) ->
                  Objects.requireNonNullElse(candidate.issued, LocalDate.MAX))
          .thenComparing(candidate -> !candidate.numbered)
          .thenComparing(candidate -> !candidate.numbered && candidate.marked)
          .thenComparing(
              candidate -> !candidate.numbered && !candidate.is(NoticeStatus.ANTICIPATED))
          .thenComparingInt(candidate -> candidate.notice.number().length())
          .thenComparing(candidate -> candidate.notice.number())
          .thenComparing(candidate -> candidate.marked)
          .thenComparing(candidate -> candidate.notice.file());

  /** Keeps the reasons readable, and the work small, where very many notices collide. */
  private static final int MAX_DOUBTS = 3;

  /** As it was read. */
  final Notice notice;

  final boolean typed;
  final boolean numbered;
  boolean followUp;
  boolean marked;
  @Nullable Market market;
  @Nullable LocalDate issued;
  String event;
  List<String> roots;
  List<LocalDate> dates;

  private ParsedNotice settled;
  private @Nullable ReissueCandidate successor;
  private int doubts;

  ReissueCandidate(ParsedNotice read) {
    settled = read;
    notice = read.notice();
    typed = read.reissue().typed();
    numbered = read.hasOwnNumber();
    followUp = read.reissue().followUp();
    marked = read.reissue().marked();
    market = notice.market();
    issued = notice.issued();
    event = read.reissue().event();
    roots = read.reissue().oldRoots();
    dates = read.dates();
    if (roots.isEmpty()) {
      roots = notice.shares().stream().map(terms -> terms.ticker()).distinct().sorted().toList();
    }
  }

  /**
   * A YAML notice takes the document's place in the order of issue, even if it omits the facts that
   * decide that place.
   */
  void takePlaceOf(ReissueCandidate document) {
    marked |= document.marked;
    followUp |= document.followUp;
    market = market == null ? document.market : market;
    issued = issued == null ? document.issued : issued;
    event = event.isEmpty() ? document.event : event;
    roots = roots.isEmpty() ? document.roots : roots;
    dates = dates.isEmpty() && is(NoticeStatus.REVIEW) ? document.dates : dates;
  }

  boolean is(NoticeStatus status) {
    return notice.status() == status;
  }

  boolean hasTheTermsOf(ReissueCandidate other) {
    return is(other.notice.status())
        && notice.market() == other.notice.market()
        && Set.copyOf(notice.classes()).equals(Set.copyOf(other.notice.classes()))
        && Set.copyOf(notice.shares()).equals(Set.copyOf(other.notice.shares()));
  }

  /** Whether the order of the two is a fact, and not an accident of sorting. */
  boolean isKnownToFollow(ReissueCandidate earlier) {
    if (issued != null && earlier.issued != null) {
      if (issued.isAfter(earlier.issued)
          || (numbered && earlier.numbered && !notice.number().equals(earlier.notice.number()))) {
        return true;
      }
    }
    return marked && !earlier.marked;
  }

  void replaceWith(ReissueCandidate later, String remark) {
    successor = later.inForce();
    settled = settled.superseded(remark);
  }

  boolean isReplaced() {
    return successor != null;
  }

  /** The notice at the end of its chain of replacements. */
  ReissueCandidate inForce() {
    return successor == null ? this : successor;
  }

  /** Only a notice that would be applied needs to be held back. */
  void doubt(String reason, ReissueCandidate other) {
    if (is(NoticeStatus.READY) && !isReplaced() && doubts++ < MAX_DOUBTS) {
      settled = settled.doubted(reason, other.settled);
    }
  }

  Notice settled() {
    return settled.notice();
  }

  @Override
  public String toString() {
    return numbered ? notice.number() + " (" + notice.file() + ")" : notice.file();
  }
}
