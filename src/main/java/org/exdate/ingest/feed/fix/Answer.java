package org.exdate.ingest.feed.fix;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The reports that answer one request, or those that answer none. */
final class Answer {
  private static final String NO_POSITIONS = "2";
  private static final String REJECTED = "2";
  private static final Pattern COUNT = Pattern.compile("\\d{1,12}");
  private static final Map<String, String> REFUSALS =
      Map.of("1", "invalid or unsupported", "3", "not authorized", "4", "not supported");

  final String request;

  /** Its acknowledgement's id, account and instrument; empty without one. */
  String id = "";

  String account = "";
  String symbol = "";

  /** The latest business date that it states. */
  String date = "";

  /** The accounts that its reports name. */
  final Set<String> accounts = new HashSet<>();

  /** Whether it has intraday reports and no others. */
  boolean isIntraday;

  long line;

  @Nullable String refusal;

  private final Set<Long> totals = new HashSet<>();

  private boolean namesOthers;
  private boolean acknowledged;
  private boolean foundNone;
  private boolean moreFollow;
  private boolean lastSeen;
  private long reports;

  Answer(String request) {
    this.request = request;
  }

  /** Whether this acknowledgement answers the request anew. */
  boolean isFollowedBy(PositionReport acknowledgement) {
    return !request.isEmpty()
        && acknowledged
        && !acknowledgement.isResent()
        && (id.isEmpty() || !id.equals(acknowledgement.field(ReportField.ID)));
  }

  void take(PositionReport message, String itsAccount) {
    line = line == 0 ? message.line() : line;
    date = message.date().compareTo(date) > 0 ? message.date() : date;
    String result = message.field(ReportField.RESULT);
    boolean refused =
        !(result.isEmpty() || result.equals("0") || result.equals(NO_POSITIONS))
            || (message.isAcknowledgement()
                && !result.equals(NO_POSITIONS)
                && message.field(ReportField.STATUS).equals(REJECTED));
    if (message.isAcknowledgement()) {
      acknowledged = true;
      id = message.field(ReportField.ID);
      symbol = message.symbol();
    }
    if (message.isAcknowledgement() || refused || message.findsNoPositions()) {
      account = itsAccount;
    }
    if (!message.isAcknowledgement()
        && listsAPosition(message)
        && !refused
        && !message.findsNoPositions()) {
      isIntraday =
          (isIntraday || accounts.isEmpty())
              && message.field(ReportField.SESSION).equalsIgnoreCase("ITD");
      accounts.add(itsAccount);
    }

    namesOthers |= !message.isAboutPositions();
    foundNone |= result.equals(NO_POSITIONS);
    if (refused && message.isAboutPositions()) {
      line = message.line();
      refusal =
          ("the request for positions was refused ("
              + REFUSALS.getOrDefault(result, "result " + result)
              + ")"
              + (message.field(ReportField.TEXT).isEmpty()
                  ? ""
                  : ": " + message.field(ReportField.TEXT)));
    }
    String total = message.field(ReportField.TOTAL);
    if (!total.isEmpty() && COUNT.matcher(total).matches()) {
      totals.add(Long.valueOf(total));
    }
    moreFollow |= message.field(ReportField.IS_LAST).equals("N");
    lastSeen |= message.field(ReportField.IS_LAST).equals("Y");
  }

  /** One request may be answered with both positions and trades. */
  boolean isAboutPositions() {
    return request.isEmpty() || !namesOthers || !accounts.isEmpty();
  }

  /** A report that states no type is of the type that its answer has shown so far. */
  boolean listsAPosition(PositionReport report) {
    return report.field(ReportField.REQUEST_TYPE).isEmpty()
        ? isAboutPositions()
        : report.isAboutPositions();
  }

  void countReport() {
    reports++;
  }

  /** Why it cannot stand for a book, if it cannot. */
  Optional<String> fault() {
    if (refusal != null) {
      return Optional.of(refusal);
    }
    long total = totals.stream().max(Comparator.naturalOrder()).orElse(0L);
    // Several answers without a request id add up, so only a single total can be judged there.
    boolean fits =
        reports == total
            || (request.isEmpty()
                && (totals.size() > 1
                    ? reports >= total
                    : reports > 0 && total > 0 && reports % total == 0));
    if (!fits && (total > 0 || (!totals.isEmpty() && !request.isEmpty() && !foundNone))) {
      return Optional.of(
          "the messages state "
              + total
              + " position reports (727, TotRpts), but the file has "
              + reports);
    }
    if (moreFollow && !lastSeen) {
      return Optional.of("the last report says that more follow (912, LastRptReqed)");
    }
    return acknowledged && reports == 0 && totals.isEmpty() && !foundNone
        ? Optional.of("the request was accepted, but no report follows")
        : Optional.empty();
  }
}
