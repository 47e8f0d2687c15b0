package org.exdate.report.month;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The month's figures for one cause, source or owner. Open at start, plus opened, less cleared, is
 * open at end.
 *
 * @param medianDaysToClear null if none cleared
 * @param oldest the age of the oldest that is open at the end; null if none is
 */
record GroupFigures(
    String name,
    long openAtStart,
    long opened,
    long cleared,
    long openAtEnd,
    @Nullable BigDecimal medianDaysToClear,
    @Nullable BigDecimal oldest) {
  static GroupFigures of(String name, List<BreakSpell> spells) {
    int[] toClear =
        spells.stream().filter(BreakSpell::cleared).mapToInt(BreakSpell::days).sorted().toArray();
    long opened = spells.stream().filter(BreakSpell::opened).count();
    return new GroupFigures(
        name,
        spells.size() - opened,
        opened,
        toClear.length,
        spells.size() - toClear.length,
        median(toClear),
        spells.stream()
            .filter(spell -> !spell.cleared())
            .map(spell -> BigDecimal.valueOf(spell.days()))
            .max(Comparator.naturalOrder())
            .orElse(null));
  }

  /**
   * The largest group first. A break counts under each of its names, and names that differ in case
   * are one.
   */
  static List<GroupFigures> by(Function<BreakSpell, List<String>> names, List<BreakSpell> spells) {
    var groups = new TreeMap<String, List<BreakSpell>>(String.CASE_INSENSITIVE_ORDER);
    spells.forEach(
        spell ->
            names
                .apply(spell)
                .forEach(
                    name -> groups.computeIfAbsent(name, first -> new ArrayList<>()).add(spell)));
    return groups.entrySet().stream()
        .map(group -> of(group.getKey(), group.getValue()))
        .sorted(
            Comparator.comparingLong((GroupFigures group) -> group.cleared + group.openAtEnd)
                .reversed())
        .toList();
  }

  private static @Nullable BigDecimal median(int[] sorted) {
    int count = sorted.length;
    return count == 0
        ? null
        : Decimals.canonical(
            BigDecimal.valueOf(5L * (sorted[(count - 1) / 2] + sorted[count / 2]), 1));
  }
}
