package org.exdate.domain.terms;

import java.util.List;

/**
 * What a notice does to some classes that it treats alike, in words.
 *
 * @param title such as "Options from 2019-03-04"
 */
public record TermsSummary(String title, List<Root> roots, List<Line> lines) {
  /**
   * Whether one of these summaries is about the same roots and says the same: a title, a root or a
   * line.
   */
  public boolean sharesWith(List<TermsSummary> others, Object fact) {
    return others.stream()
        .filter(
            other ->
                other.roots.stream()
                    .anyMatch(root -> roots.stream().anyMatch(own -> own.old.equals(root.old))))
        .anyMatch(
            other ->
                other.title.equals(fact)
                    || other.roots.contains(fact)
                    || other.lines.contains(fact));
  }

  public record Root(String old, String next) {
    @Override
    public String toString() {
      return old.equals(next) ? old : old + " becomes " + next;
    }
  }

  /** The label is empty where a line goes on from the one before. */
  public record Line(String label, String text) {}
}
