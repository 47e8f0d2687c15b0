package org.exdate.report.audit;

import java.time.Instant;
import java.util.List;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.DecisionKind;
import org.jspecify.annotations.Nullable;

/**
 * What people decided about a period's days, and how its settings changed. Each list is oldest
 * first.
 */
public record ControlTrail(List<Decision> decisions, List<SettingChange> settings) {
  public static final ControlTrail NONE = new ControlTrail(List.of(), List.of());

  /**
   * A row of decisions.csv.
   *
   * @param subject an exception's id, a day, or a notice's number
   * @param owner given with it; null if none was
   * @param about the subject in words: the break, the signed run, or the approved file and its
   *     SHA-256
   */
  public record Decision(
      Instant at,
      DecisionKind kind,
      String subject,
      Actor by,
      String text,
      @Nullable BreakStatus status,
      @Nullable String owner,
      String about) {}

  /** One value that a run found changed since the run before it. An absent one is empty. */
  public record SettingChange(
      String run, Instant at, String by, String setting, String before, String after) {}
}
