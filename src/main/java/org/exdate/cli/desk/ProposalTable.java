package org.exdate.cli.desk;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exdate.app.review.BreakHistory;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.contract.Decimals;
import org.exdate.support.text.EnglishText;

/** Shows a checker what was proposed, by whom and why. */
final class ProposalTable {
  private static final int MOST_ROWS = 50;

  private ProposalTable() {}

  static void print(List<BreakHistory> proposals, PrintWriter out) {
    var table = new TextTable("ID", "ACCOUNT", "CONTRACT", "DIFFERENCE", "PROPOSED BY", "NOTE");
    for (BreakHistory one : proposals.subList(0, Math.min(MOST_ROWS, proposals.size()))) {
      Optional<Break> found = Optional.ofNullable(one.last()).map(last -> last.tracked().found());
      table.add(
          one.id(),
          found.map(row -> row.key().account()).orElse(""),
          found.map(row -> row.key().series().toString()).orElse(""),
          found.map(row -> Decimals.text(row.difference())).orElse(""),
          one.acceptance().orElseThrow().proposers().stream()
              .map(by -> by.name() + " (" + by.via() + ")")
              .collect(Collectors.joining(", ")),
          one.review().note());
    }
    table.print(out);
    if (proposals.size() > MOST_ROWS) {
      out.println("and " + EnglishText.number(proposals.size() - MOST_ROWS) + " more");
    }
  }
}
