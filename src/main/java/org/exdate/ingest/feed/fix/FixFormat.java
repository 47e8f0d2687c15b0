package org.exdate.ingest.feed.fix;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;

/** FIX position reports (35=AP), in a file of their own or in a session's log. */
public final class FixFormat implements Format {
  @Override
  public String name() {
    return "FIX position report";
  }

  @Override
  public boolean recognises(Content content) {
    return FixLog.START.matcher(content.head()).find();
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    boolean checksummed = hasLiveChecksums(content);
    if (!checksummed) {
      rows.choice("body lengths and checksums: not checked, since none fits its message");
    }
    var answers = new Answers();
    try (var log = new FixLog(content)) {
      for (FixMessage message; (message = log.next(rows)) != null; ) {
        if (checksummed && message.hasChecksum() && !message.isChecksumValid()) {
          throw content.cannotRead(
              message.line(),
              "the message is damaged: its body length (9) or checksum (10) does not fit it");
        }
        answers.take(new FixReport(message), rows);
      }
    }
    answers.checkComplete(content);
  }

  /** In a log that was masked or retyped every checksum is stale, so none of them shows damage. */
  private static boolean hasLiveChecksums(Content content) throws IOException {
    RawRowSink unheard = row -> {};
    try (var log = new FixLog(content)) {
      for (FixMessage message; (message = log.next(unheard)) != null; ) {
        if (message.isAsSent() || message.isChecksumValid()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The reports that answer each request, and how many there should be. */
  private static final class Answers {
    private final Map<String, Long> found = new HashMap<>();
    private final Map<String, Set<Long>> stated = new LinkedHashMap<>();
    private final Set<String> reportIds = new HashSet<>();

    void take(FixReport report, RawRowSink rows) {
      boolean isReport = report.type().equals("AP");
      if (isReport || report.type().equals("AO")) {
        Set<Long> totals = stated.computeIfAbsent(report.request(), request -> new HashSet<>());
        report.total().ifPresent(totals::add);
      }
      if (report.type().isEmpty()) {
        rows.reject(report.line(), "the message has no type (35)");
      } else if (!isReport) {
        rows.passOver(report.line(), "a message that is no position report: 35=" + report.type());
      } else if (!reportIds.add(report.id()) && !report.id().isEmpty() && report.isResent()) {
        rows.passOver(report.line(), "a report that was sent again");
      } else {
        found.merge(report.request(), 1L, Long::sum);
        report.handTo(rows);
      }
    }

    /** Several answers without a request id add up, so only a single total can be judged. */
    void checkComplete(Content content) {
      if (stated.isEmpty()) {
        throw content.cannotRead("the file holds FIX messages, but no position report (35=AP)");
      }
      stated.forEach(
          (request, totals) -> {
            long count = found.getOrDefault(request, 0L);
            long total = totals.size() == 1 ? totals.iterator().next() : 0;
            if (total > 0
                && count != total
                && !(request.isEmpty() && count > 0 && count % total == 0)) {
              throw content.cannotRead(
                  "the messages state "
                      + total
                      + " position reports (727), but the file has "
                      + count);
            }
          });
    }
  }
}
