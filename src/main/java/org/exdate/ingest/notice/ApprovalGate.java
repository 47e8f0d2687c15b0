package org.exdate.ingest.notice;

import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.NoticeApprovers;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.draft.ParsedNotice;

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
    if (!parsed.lineage().typed()) {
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

  /** Each may touch its own roots and days, and those of a notice that it would override. */
  List<Notice> underReview() {
    var notices = new ArrayList<Notice>();
    for (Waiting one : waiting) {
      String number = one.parsed.notice().number();
      String reason =
          "four-eyes: typed terms apply once two people have approved them, and %s; check them, and give \"exdate notice approve %s\""
              .formatted(
                  one.approvedBy.isEmpty()
                      ? "nobody has approved this version"
                      : "only " + Actor.names(one.approvedBy) + " has",
                  number);
      ParsedNotice held = one.parsed.heldBack(reason, one.parsed);
      for (ParsedNotice other : admitted) {
        if (other.notice().number().equals(number)) {
          held = held.heldBack(reason, other);
        }
      }
      notices.add(held.notice());
    }
    return notices;
  }
}
