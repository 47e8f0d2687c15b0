package org.exdate.app.audit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.domain.contract.Market;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.store.archive.Manifest;

/**
 * A manifest of format 1 has the notices' files but not their terms, so today's readers stand in.
 * It does record which notices were applied and which were under review, and that holds over what
 * those readers decide.
 */
public final class FirstReleaseNotices {
  private FirstReleaseNotices() {}

  /** Gives each notice that the run lists the status that it had then. */
  public static List<Notice> asListed(Manifest manifest, List<Notice> readToday) {
    return readToday.stream()
        .map(
            notice ->
                useOf(notice, manifest, readToday)
                    .map(use -> use.adjustedRows() > 0 ? applied(notice) : withheld(notice))
                    .orElse(notice))
        .toList();
  }

  /**
   * Leaves out the notices that a rerun applied and the run did not: it may not have known their
   * roots.
   */
  static List<Notice> withoutNewlyApplied(
      Manifest manifest, List<Notice> notices, List<NoticeUse> rerun) {
    Set<Notice> newlyApplied =
        rerun.stream()
            .filter(use -> use.adjustedRows() > 0)
            .map(NoticeUse::notice)
            .filter(notice -> useOf(notice, manifest, notices).isEmpty())
            .collect(Collectors.toSet());
    return notices.stream().filter(notice -> !newlyApplied.contains(notice)).toList();
  }

  /** A better reader may find another number, so the only notice of a file is known by the file. */
  private static Optional<Manifest.Use> useOf(Notice notice, Manifest manifest, List<Notice> all) {
    return manifest.uses().stream()
        .filter(use -> use.file().equals(notice.file()))
        .filter(
            use ->
                use.notice().equals(notice.number())
                    || all.stream().filter(other -> other.file().equals(notice.file())).count()
                        == 1)
        .findFirst();
  }

  private static Notice applied(Notice notice) {
    Market market = notice.market();
    boolean dated =
        notice.classes().stream().allMatch(terms -> terms.effective() != null)
            && notice.shares().stream().allMatch(terms -> terms.effective() != null);
    // That release knew two markets, and took whatever had OCC's labels for OCC's.
    return market == null || !dated
        ? notice
        : notice.with(market == Market.EURONEXT ? market : Market.OCC, NoticeStatus.READY, null);
  }

  private static Notice withheld(Notice notice) {
    return notice.status() == NoticeStatus.REVIEW
        ? notice
        : notice.underReview("it was under review when the day was run");
  }
}
