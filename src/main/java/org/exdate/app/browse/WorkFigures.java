package org.exdate.app.browse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;

/** How far people have got with a day's breaks. */
public record WorkFigures(long unowned, Map<BreakStatus, Long> statuses) {
  public long count(BreakStatus status) {
    return statuses.getOrDefault(status, 0L);
  }

  static WorkFigures of(List<BreakView> rows) {
    long unowned = 0;
    var statuses = new EnumMap<BreakStatus, Long>(BreakStatus.class);
    for (BreakView row : rows) {
      unowned += row.handling().owner().isEmpty() ? 1 : 0;
      statuses.merge(row.handling().status(), 1L, Long::sum);
    }
    return new WorkFigures(unowned, statuses);
  }
}
