package org.exdate.engine.explain.proof;

import java.util.List;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;

/**
 * A cause that a position fits, but that is not proved.
 *
 * @param other the position that it would be paired with, which is on {@code side}
 */
public record Likeness(Diagnosis diagnosis, Side side, Holding other, Doubt doubt) {
  public enum Doubt {
    CHANCE("In this book chance could explain that."),
    SEVERAL("But the positions can be paired in more than one way."),
    AMOUNTS("But the amounts differ."),
    PART("That fits if the rest, which both sides hold, was traded after the notice.");

    private final String words;

    Doubt(String words) {
      this.words = words;
    }
  }

  /** The text of the {@code hint} column. */
  public String hint() {
    List<String> notices = diagnosis.notices();
    return "May be "
        + diagnosis.cause()
        + (notices.isEmpty() ? "" : " under notice " + String.join(" and ", notices))
        + ": the "
        + ExplanationText.party(side)
        + " holds "
        + ExplanationText.holdings(List.of(other), false)
        + " in "
        + ExplanationText.account(other.key().account())
        + ". "
        + doubt.words;
  }
}
