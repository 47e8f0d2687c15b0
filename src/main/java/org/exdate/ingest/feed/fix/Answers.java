package org.exdate.ingest.feed.fix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.ingest.content.Content;

/**
 * A file's answers. A later request's replaces an earlier one's, for the accounts that it is about.
 */
final class Answers {
  private final List<Answer> all = new ArrayList<>();
  private final Map<String, Answer> byRequest = new HashMap<>();
  private final Map<Subject, Answer> latest = new HashMap<>();
  private boolean anyAboutPositions;

  /** {@code symbol} is empty unless one instrument was asked for. */
  private record Subject(String account, String symbol) {}

  /** Returns the answer that the message belongs to. */
  Answer take(PositionReport message, String account) {
    String request = message.field(ReportField.REQUEST);
    Answer answer = byRequest.get(request);
    if (answer == null || (message.isAcknowledgement() && answer.isFollowedBy(message))) {
      answer = new Answer(request);
      all.add(answer);
      byRequest.put(request, answer);
    }
    answer.take(message, account);
    anyAboutPositions |=
        answer.isAboutPositions()
            && message.isAboutPositions()
            && (!message.isAcknowledgement()
                || message.findsNoPositions()
                || message.field(ReportField.TOTAL).equals("0"));
    return answer;
  }

  int count() {
    return all.size();
  }

  /** Stops the run if an answer that stands is a refusal, or lacks reports. */
  void settle(Content content) {
    var subjects = new HashMap<Answer, List<Subject>>();
    var lastAsked = new HashMap<Subject, Answer>();
    for (Answer answer : all) {
      if (answer.isAboutPositions() && !answer.request.isEmpty()) {
        var asked = new Subject(answer.account, answer.symbol);
        var own = new ArrayList<Subject>();
        answer.accounts.forEach(account -> own.add(new Subject(account, answer.symbol)));
        Answer before = lastAsked.put(asked, answer);
        // An acknowledgement may spell the account otherwise than the reports do, or leave it out.
        if (before != null
            && (own.isEmpty() || before.accounts.isEmpty() || !answer.account.isEmpty())) {
          own.addAll(subjects.getOrDefault(before, List.of()));
        }
        if (own.isEmpty()) {
          own.add(asked);
        }
        subjects.put(answer, own.stream().distinct().toList());
        own.forEach(subject -> latest.merge(subject, answer, Answers::later));
      }
    }
    for (Answer answer : all) {
      List<Subject> own = subjects.get(answer);
      if (answer.isAboutPositions()
          && (own == null
              || own.stream().anyMatch(subject -> answer.equals(latest.get(subject))))) {
        Optional<String> fault = answer.fault();
        if (fault.isPresent()) {
          throw answer.refusal == null
              ? content.cannotRead(fault.get())
              : content.cannotRead(answer.line, fault.get());
        }
      }
    }
    if (!all.isEmpty() && !anyAboutPositions) {
      throw content.cannotRead(
          "the file holds reports of trades, exercises or assignments, but none of positions (724, ReqTyp)");
    }
  }

  /** Whether no later request has replaced what an answer says of an account. */
  boolean stands(Answer answer, String account) {
    return answer.request.isEmpty()
        || answer.equals(latest.get(new Subject(account, answer.symbol)));
  }

  /** By business date, then the end of the day over intraday, and then by place in the file. */
  private static Answer later(Answer first, Answer second) {
    int byDate =
        first.date.isEmpty() || second.date.isEmpty() ? 0 : first.date.compareTo(second.date);
    return byDate > 0
            || (byDate == 0 && second.isIntraday && !first.isIntraday && !first.accounts.isEmpty())
        ? first
        : second;
  }
}
