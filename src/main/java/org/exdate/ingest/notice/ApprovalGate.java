package org.exdate.ingest.notice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.NoticeApprovers;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.reissue.Completions;

/**
 * Keeps typed notices that lack their approvals apart while the others are settled, so that they
 * can neither apply nor override, complete or replace another.
 */
final class ApprovalGate {
  private final NoticeApprovers approvers;
  private final List<ParsedNotice> admitted = new ArrayList<>();
  private final List<Waiting> waiting = new ArrayList<>();

  private record Waiting(ParsedNotice parsed, List<Actor> approvedBy) {}

  ApprovalGate(NoticeApprovers approvers) {
    this.approvers = approvers;
  }

  void add(ParsedNotice parsed, NoticeFile file) {
    if (!parsed.reissue().typed()) {
      admitted.add(parsed);
      return;
    }
    List<Actor> approvedBy = approvers.of(parsed.notice().number(), file.sha256());
    if (approvedBy.size() < NoticeApprovers.NEEDED) {
      waiting.add(new Waiting(parsed, approvedBy));
    } else {
      admitted.add(
          parsed.remarked(
              "Approved by " + Actor.names(approvedBy.subList(0, NoticeApprovers.NEEDED)) + "."));
    }
  }

  List<ParsedNotice> admitted() {
    return admitted;
  }

  List<Notice> underReview() {
    return waiting.stream().map(this::underReview).toList();
  }

  /** It may touch its own roots and days, and those of a notice that it would override or amend. */
  private Notice underReview(Waiting one) {
    Notice notice = one.parsed.notice();
    String reason =
        "four-eyes: typed terms apply once two people have approved them, and %s; check them, and give \"exdate notice approve %s\""
            .formatted(
                one.approvedBy.isEmpty()
                    ? "nobody has approved this version"
                    : "only " + Actor.names(one.approvedBy) + " has",
                notice.number());
    CompletionFacts.Amendment amendment = one.parsed.reissue().completion().amendment();
    String target = amendment == null ? notice.number() : amendment.target();
    ParsedNotice held = one.parsed.heldBack(reason, one.parsed);
    for (ParsedNotice other : admitted) {
      if (Completions.names(other.notice()).contains(target)) {
        held = held.heldBack(reason, other);
      }
    }
    Notice.ReviewReasons review = requireNonNull(held.notice().doubt());
    var roots = new TreeSet<>(review.roots());
    var dates = new TreeSet<>(review.dates());
    roots.addAll(one.parsed.reissue().oldRoots());
    if (amendment != null) {
      Optional.ofNullable(amendment.symbol()).ifPresent(roots::add);
      Optional.ofNullable(amendment.effective()).ifPresent(dates::add);
    }
    return held.notice()
        .with(
            notice.market(),
            NoticeStatus.REVIEW,
            new Notice.ReviewReasons(
                review.reasons(), review.line(), List.copyOf(roots), List.copyOf(dates), false));
  }
}
