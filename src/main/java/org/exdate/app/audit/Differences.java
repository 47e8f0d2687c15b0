package org.exdate.app.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.position.PositionKey;
import org.exdate.report.audit.AuditReport.Change;
import org.exdate.report.audit.AuditReport.Difference;

/** How the breaks of a rerun differ from those that were recorded. */
final class Differences {
  private Differences() {}

  /** What a break is about. Nothing says that a subject has only one. */
  private record Subject(String account, String series, String order) {
    // The first release stored no more of a key than this.
    static Subject of(BreakView row) {
      Break found = row.tracked().found();
      return new Subject(found.key().account(), found.key().series().toString(), found.order());
    }
  }

  static List<Difference> between(LocalDate day, List<BreakView> recorded, List<BreakView> rerun) {
    var unpaired = new LinkedHashMap<Subject, List<BreakView>>();
    recorded.forEach(
        row -> unpaired.computeIfAbsent(Subject.of(row), subject -> new ArrayList<>(1)).add(row));
    var fresh = new ArrayList<BreakView>();
    for (BreakView row : rerun) {
      List<BreakView> candidates = unpaired.get(Subject.of(row));
      if (candidates == null || !candidates.removeIf(was -> isSameResult(was, row))) {
        fresh.add(row);
      }
    }
    var differences = new ArrayList<Difference>();
    for (BreakView row : fresh) {
      List<BreakView> candidates = unpaired.get(Subject.of(row));
      differences.add(
          candidates == null || candidates.isEmpty()
              ? new Difference(day, Change.ADDED, row, null)
              : new Difference(day, Change.CHANGED, row, candidates.remove(0).tracked().found()));
    }
    unpaired.values().stream()
        .flatMap(List::stream)
        .forEach(row -> differences.add(new Difference(day, Change.REMOVED, row, null)));
    return differences;
  }

  private static String brokerSide(Break found) {
    PositionKey key = found.brokerKey();
    return key == null ? "" : key.account() + "\0" + key.series();
  }

  private static boolean isSameResult(BreakView recorded, BreakView rerun) {
    Break one = recorded.tracked().found();
    Break other = rerun.tracked().found();
    return one.cause() == other.cause()
        && one.key().placement().canBe(other.key().placement())
        && brokerSide(one).equals(brokerSide(other))
        && one.brokerQuantity().compareTo(other.brokerQuantity()) == 0
        && one.clearingQuantity().compareTo(other.clearingQuantity()) == 0;
  }
}
