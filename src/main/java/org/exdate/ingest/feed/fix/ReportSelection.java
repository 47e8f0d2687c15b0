package org.exdate.ingest.feed.fix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a file's reports are the book. A later message can replace an earlier one, so
 * the file is read twice, and only a few numbers are kept of each report in between.
 */
final class ReportSelection {
  private static final String INTRADAY = "ITD";
  private static final String END_OF_DAY = "EOD";
  private static final Set<String> TRADING_SESSIONS = Set.of(INTRADAY, "RTH", "ETH");

  private final Content content;
  private final ReportAccounts accounts;
  private final List<Entry> entries = new ArrayList<>();
  private final Answers answers = new Answers();
  private final Map<Group, Group> groups = new HashMap<>();

  /**
   * One pass over a file's reports and acknowledgements. What else it holds goes to {@code rows}.
   */
  interface Messages {
    void forEach(RawRowSink rows, Consumer<PositionReport> action) throws IOException;
  }

  private record Group(Answer answer, String account, String date, String session) {}

  private enum Action {
    NEW,
    UPDATE,
    REPLACE,
    CANCEL
  }

  /** One report. Its texts are hashed, and 0 stands for none. */
  private static final class Entry {
    final long line;
    final Group group;
    final long id;
    final long refersTo;
    final long position;
    final long quantities;
    final Action action;
    final boolean resent;
    @Nullable String passedOver;

    Entry(PositionReport report, Group group, Action action) {
      this.group = group;
      this.action = action;
      line = report.line();
      id = hash(report.field(ReportField.ID));
      refersTo = hash(report.field(ReportField.REFERS_TO));
      position = hash(group.account + " " + report.position());
      quantities = hash(report.quantities());
      resent = report.isResent();
    }

    boolean counts() {
      return passedOver == null;
    }
  }

  private ReportSelection(Content content, ReportAccounts accounts) {
    this.content = content;
    this.accounts = accounts;
  }

  /** Returns whether the file has any report or acknowledgement. */
  static boolean read(Content content, Messages messages, ReportAccounts accounts, RawRowSink rows)
      throws IOException {
    var selection = new ReportSelection(content, accounts);
    messages.forEach(row -> {}, selection::take);
    selection.decide(rows);
    Iterator<Entry> entries = selection.entries.iterator();
    messages.forEach(
        rows,
        report -> {
          String why =
              report.isAcknowledgement()
                  ? "the acknowledgement of a request"
                  : entries.next().passedOver;
          if (why != null) {
            rows.passOver(report.line(), why);
          } else {
            accounts.check(report, rows);
            report.handTo(rows, accounts.of(report));
          }
        });
    return selection.answers.count() > 0;
  }

  private void take(PositionReport message) {
    String account = accounts.of(message);
    Answer answer = answers.take(message, account);
    if (!message.isAcknowledgement()) {
      var group =
          new Group(
              answer,
              account,
              message.date(),
              message.field(ReportField.SESSION).toUpperCase(Locale.ROOT));
      var entry = new Entry(message, groups.computeIfAbsent(group, same -> same), action(message));
      if (!answer.listsAPosition(message)) {
        entry.passedOver = "a report of trades, exercises, assignments or settlements";
      } else if (message.findsNoPositions()) {
        entry.passedOver = "a report that no positions were found";
      }
      entries.add(entry);
    }
  }

  private Action action(PositionReport report) {
    String type = report.field(ReportField.REQUEST_TYPE);
    if (type.length() > 1 || !"01234".contains(type)) {
      throw content.cannotRead(
          report.line(),
          "the report is "
              + (type.equals("5") ? "a backout" : "of type " + BadValueException.quote(type))
              + " (724, ReqTyp), which Exdate does not apply; ask for the closing positions");
    }
    return switch (report.field(ReportField.ACTION)) {
      case "", "1" ->
          report.field(ReportField.UNSOLICITED).equals("Y")
                  && !report.field(ReportField.REQUEST).isEmpty()
              ? Action.UPDATE
              : Action.NEW;
      case "2" -> Action.REPLACE;
      case "3" -> Action.CANCEL;
      default ->
          throw content.cannotRead(
              report.line(),
              "the report changes another in a way that Exdate does not apply (712, Actn); ask for the closing positions");
    };
  }

  private void decide(RawRowSink rows) {
    passOverRepeats(true);
    answers.settle(content);
    for (Entry entry : entries) {
      if (entry.counts() && !answers.stands(entry.group.answer, entry.group.account)) {
        entry.passedOver = "an answer that a later request replaced";
      }
    }
    replaceIntraday(rows);
    if (answers.count() > 1) {
      passOverRepeats(false);
    }
    applyChanges();
  }

  /**
   * Some engines give all the reports of an answer one id, so a repeat is of the same position too.
   */
  private void passOverRepeats(boolean withinAnswers) {
    var sorted = new ArrayList<>(entries);
    sorted.sort(
        Comparator.comparingLong((Entry entry) -> entry.position)
            .thenComparingLong(entry -> entry.id));
    var seen = new HashMap<List<Object>, Entry>();
    Entry previous = null;
    for (Entry entry : sorted) {
      if (previous != null && (previous.position != entry.position || previous.id != entry.id)) {
        seen = new HashMap<>();
      }
      previous = entry;
      if (!withinAnswers && !entry.counts()) {
        continue;
      }
      Group group = entry.group;
      Entry first =
          seen.putIfAbsent(
              List.of(
                  withinAnswers ? group.answer : "",
                  group.date,
                  group.session,
                  entry.action,
                  entry.id == 0 || entry.action != Action.NEW || group.session.equals(INTRADAY)
                      ? entry.quantities
                      : 0L),
              entry);
      if (first == null || (entry.id == 0 && !entry.resent)) {
        if (withinAnswers && entry.action == Action.NEW) {
          group.answer.countReport();
        }
      } else if (first.quantities == entry.quantities || !entry.counts()) {
        entry.passedOver = "a report that was sent again";
      } else {
        throw content.cannotRead(
            entry.line,
            "the report has the id and the position of that of line "
                + first.line
                + ", but other quantities");
      }
    }
  }

  /**
   * A position that was closed during the day has no report at its end, so a whole account is
   * replaced.
   */
  private void replaceIntraday(RawRowSink rows) {
    if (groups.keySet().stream().noneMatch(group -> TRADING_SESSIONS.contains(group.session))) {
      return;
    }
    var closed = new HashMap<String, Group>();
    entries.stream()
        .filter(Entry::counts)
        .map(entry -> entry.group)
        .filter(group -> !group.session.equals(INTRADAY))
        .forEach(
            group ->
                closed.merge(
                    group.account,
                    group,
                    (one, other) -> one.session.equals(END_OF_DAY) ? one : other));
    var lastSnapshot = new HashMap<Long, Entry>();
    for (Entry entry : entries) {
      Group group = entry.group;
      Group close = closed.get(group.account);
      if (!entry.counts() || !TRADING_SESSIONS.contains(group.session)) {
        continue;
      }
      if (close != null && (group.session.equals(INTRADAY) || close.session.equals(END_OF_DAY))) {
        if (!close.date.isEmpty() && group.date.compareTo(close.date) > 0) {
          throw content.cannotRead(
              entry.line,
              "account "
                  + group.account
                  + " has closing reports of "
                  + close.date
                  + " and intraday ones of "
                  + group.date
                  + "; keep one day's");
        }
        entry.passedOver = "an intraday report, which the end of the day replaced";
      } else if (group.session.equals(INTRADAY) && entry.action == Action.NEW) {
        if (lastSnapshot.isEmpty()) {
          rows.warn(
              entry.line,
              "account "
                  + group.account
                  + " has only intraday reports, so these may not be its closing positions");
        }
        Entry earlier = lastSnapshot.put(entry.position, entry);
        if (earlier != null) {
          earlier.passedOver = "an intraday report, which a later one replaced";
        }
      }
    }
  }

  private void applyChanges() {
    Set<Long> changed =
        entries.stream()
            .filter(entry -> entry.counts() && entry.action != Action.NEW)
            .flatMap(entry -> Stream.of(entry.position, entry.refersTo))
            .filter(key -> key != 0)
            .collect(Collectors.toSet());
    var earlier = new HashMap<Long, List<Entry>>();
    for (Entry entry : changed.isEmpty() ? List.<Entry>of() : entries) {
      if (entry.counts() && entry.action != Action.NEW) {
        List<Entry> targets =
            earlier
                .getOrDefault(entry.refersTo != 0 ? entry.refersTo : entry.position, List.of())
                .stream()
                .filter(Entry::counts)
                .toList();
        if (targets.size() > 1 || (targets.isEmpty() && entry.action != Action.UPDATE)) {
          throw content.cannotRead(
              entry.line,
              "the report changes or cancels another, but "
                  + targets.size()
                  + " earlier ones fit; ask for the closing positions");
        }
        targets.forEach(
            target -> target.passedOver = "a report that a later one changed or cancelled");
        entry.passedOver = entry.action == Action.CANCEL ? "the cancellation of a report" : null;
      }
      Stream.of(entry.position, entry.id)
          .filter(changed::contains)
          .forEach(key -> earlier.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry));
    }
  }

  /** FNV-1a. */
  private static long hash(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int at = 0; at < text.length(); at++) {
      hash = (hash ^ text.charAt(at)) * 0x100000001b3L;
    }
    return text.isEmpty() ? 0 : hash;
  }
}
