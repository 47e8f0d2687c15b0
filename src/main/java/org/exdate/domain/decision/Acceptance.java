package org.exdate.domain.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.breaks.BreakStatus;
import org.jspecify.annotations.Nullable;

/**
 * An acceptance that stands on a break, approved or not.
 *
 * @param proposals the notes that made it, oldest first; never empty
 * @param approval null until a second person gives it
 */
public record Acceptance(List<AuthoredNote> proposals, @Nullable AuthoredNote approval) {
  /**
   * Empty if the last status given is no acceptance, or was given for another cause or difference.
   * A proposal that follows an approval needs an approval of its own.
   */
  public static Optional<Acceptance> standing(List<AuthoredNote> notesInOrder, String state) {
    var proposals = new ArrayList<AuthoredNote>();
    AuthoredNote approval = null;
    for (AuthoredNote given : notesInOrder) {
      BreakStatus status = given.note().status();
      if (status == null) {
        continue;
      }
      if (!status.accepts() || !given.note().state().equals(state)) {
        proposals.clear();
      } else if (given.kind() == DecisionKind.APPROVED) {
        approval = given;
      } else {
        if (approval != null) {
          proposals.clear();
        }
        approval = null;
        proposals.add(given);
      }
    }
    return proposals.isEmpty()
        ? Optional.empty()
        : Optional.of(new Acceptance(List.copyOf(proposals), approval));
  }

  /** Whether only workbooks proposed it, which do not show who typed in them. */
  public boolean isOnlyTyped() {
    return proposals.stream().allMatch(one -> one.actor().via() == Actor.Via.WORKBOOK);
  }

  public List<Actor> proposers() {
    // A workbook's name comes first, since it also stands for like names.
    return Actor.distinct(
        proposals.stream()
            .map(AuthoredNote::actor)
            .sorted(Comparator.comparing(actor -> actor.via() != Actor.Via.WORKBOOK)));
  }
}
