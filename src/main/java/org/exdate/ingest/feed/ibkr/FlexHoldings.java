package org.exdate.ingest.feed.ibkr;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.row.RawRowSink;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rows of a Flex file count, since it can list one holding many times: as a summary
 * and as lots, and for each of several days. A first pass notes every row before any is passed on.
 */
final class FlexHoldings {
  private final Content content;
  private final @Nullable DateOrder settledOrder;
  private final Set<FlexPosition.Holding> summarised = new HashSet<>();
  private final Map<FlexPosition.Holding, Integer> firstStatement = new HashMap<>();
  private final Set<FlexPosition.Statement> emptyStatements = new LinkedHashSet<>();
  private final Map<String, Map<String, Long>> linesByDayByAccount = new LinkedHashMap<>();
  private final Set<FlexPosition.Holding> handedOver = new HashSet<>();
  private final Map<String, String> lastDays = new HashMap<>();

  FlexHoldings(Content content, @Nullable DateOrder settledOrder) {
    this.content = content;
    this.settledOrder = settledOrder;
  }

  void noteStatement(FlexPosition.Statement statement) {
    emptyStatements.add(statement);
  }

  void note(FlexPosition position) {
    FlexPosition.Holding holding = position.holding();
    emptyStatements.remove(position.statement());
    firstStatement.putIfAbsent(holding, position.statement().number());
    if (!position.lot()) {
      summarised.add(holding);
    }
    noteDay(holding.account(), holding.day(), position.row().line());
  }

  private void noteDay(String account, String day, long line) {
    if (!day.isEmpty()) {
      linesByDayByAccount
          .computeIfAbsent(account, key -> new LinkedHashMap<>())
          .putIfAbsent(day, line);
    }
  }

  /** Each account is read as of its last day, even if it held nothing then. */
  void chooseDays(RawRowSink rows) {
    emptyStatements.forEach(
        statement -> noteDay(statement.account(), statement.day(), statement.line()));
    linesByDayByAccount.forEach(
        (account, lines) -> {
          String last = last(lines.keySet());
          lastDays.put(account, last);
          rows.fileDate(requireNonNull(lines.get(last)), last);
          if (lines.size() > 1) {
            rows.warn(
                0,
                "the file has "
                    + lines.size()
                    + " days of account "
                    + account
                    + "; only the last, "
                    + last
                    + ", is read");
          }
        });
  }

  private String last(Set<String> days) {
    if (days.size() == 1) {
      return days.iterator().next();
    }
    Set<String> candidates = new HashSet<>();
    for (DateOrder order :
        settledOrder == null ? List.of(DateOrder.values()) : List.of(settledOrder)) {
      if (days.stream().allMatch(day -> DateText.day(day, order) != null)) {
        candidates.add(
            Collections.max(
                days, Comparator.comparing(day -> requireNonNull(DateText.day(day, order)))));
      }
    }
    if (candidates.size() != 1) {
      throw content.cannotRead(
          "which of the dates "
              + BadValueException.quote(String.join(", ", days))
              + " is the last cannot be told; export one day, or set \"dates: MDY\" or \"dates: DMY\" for this file under \"sources\"");
    }
    return candidates.iterator().next();
  }

  void handOver(FlexPosition position, RawRowSink rows) {
    FlexPosition.Holding holding = position.holding();
    long line = position.row().line();
    if (!holding.day().isEmpty() && !holding.day().equals(lastDays.get(holding.account()))) {
      rows.passOver(line, "a position of an earlier day, " + holding.day());
    } else if (position.lot() && summarised.contains(holding)) {
      rows.passOver(line, "a lot of a holding that has a summary");
    } else if (firstStatement.getOrDefault(holding, 0) != position.statement().number()) {
      rows.reject(
          line, "an earlier statement in the file has this holding for the same account and day");
    } else {
      if (!position.lot() && !handedOver.add(holding)) {
        rows.warn(
            line,
            "the holding has several rows, which are summed; if one is the others' summary, add Level of Detail to the Flex query");
      }
      try {
        position.contract().on(position.underlying()).handTo(rows, position.row());
      } catch (BadValueException e) {
        rows.reject(line, e.why());
      }
    }
  }
}
