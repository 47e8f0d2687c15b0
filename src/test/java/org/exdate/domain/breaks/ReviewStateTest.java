package org.exdate.domain.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReviewStateTest {
  @Test
  void theLastOwnerAndStatusWinAndEveryTextStaysOnce() {
    List<Note> notes =
        List.of(
            new Note("X", "s", "desk-1", BreakStatus.ACCEPTED, "Asked"),
            new Note("X", "s", "desk-2", BreakStatus.INVESTIGATING, "Asked"),
            new Note("X", "s", null, null, "Asked | Chased"));
    assertThat(ReviewState.of(notes, "changed"))
        .isEqualTo(new ReviewState(BreakStatus.INVESTIGATING, "desk-2", "Asked | Chased"));
  }

  @Test
  void aTextGivesWayOnlyToOneThatGoesOnFromIt() {
    List<Note> notes =
        Stream.of("No", "Not ours", "Not ours; asked", "Done by Friday?", "Done")
            .map(text -> new Note("X", "s", null, null, text))
            .toList();
    assertThat(ReviewState.of(notes, "s").note())
        .isEqualTo("No | Not ours; asked | Done by Friday? | Done");
  }

  @Test
  void anAcceptanceCountsOnlyForItsState() {
    List<Note> notes =
        List.of(
            new Note("X", "one", null, BreakStatus.INVESTIGATING, null),
            new Note("X", "one", null, BreakStatus.ACCEPTED, null),
            new Note("X", "two", null, null, "It grew"));
    assertThat(ReviewState.of(notes, "one").status()).isEqualTo(BreakStatus.ACCEPTED);
    assertThat(ReviewState.of(notes, "two").status()).isEqualTo(BreakStatus.OPEN);
  }

  @Test
  void anEmptyOwnerClearsItAndAnEmptyTextClearsNothing() {
    List<Note> notes =
        List.of(new Note("X", "s", "desk-1", null, "Asked"), new Note("X", "s", "", null, ""));
    assertThat(ReviewState.of(notes, "s"))
        .isEqualTo(new ReviewState(BreakStatus.OPEN, "", "Asked"));
  }
}
