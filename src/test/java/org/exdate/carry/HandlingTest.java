package org.exdate.carry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HandlingTest {
  @Test
  void theLastOwnerAndStatusWinAndEveryTextStaysOnce() {
    List<Note> notes =
        List.of(
            new Note("X", "s", "desk-1", Status.ACCEPTED, "Asked"),
            new Note("X", "s", "desk-2", Status.INVESTIGATING, "Asked"),
            new Note("X", "s", null, null, "Asked | Chased"));
    assertThat(Handling.of(notes, "changed"))
        .isEqualTo(new Handling(Status.INVESTIGATING, "desk-2", "Asked | Chased"));
  }

  @Test
  void aTextGivesWayOnlyToOneThatGoesOnFromIt() {
    List<Note> notes =
        Stream.of("No", "Not ours", "Not ours; asked", "Done by Friday?", "Done")
            .map(text -> new Note("X", "s", null, null, text))
            .toList();
    assertThat(Handling.of(notes, "s").note())
        .isEqualTo("No | Not ours; asked | Done by Friday? | Done");
  }

  @Test
  void anAcceptanceCountsOnlyForItsState() {
    List<Note> notes =
        List.of(
            new Note("X", "one", null, Status.INVESTIGATING, null),
            new Note("X", "one", null, Status.ACCEPTED, null),
            new Note("X", "two", null, null, "It grew"));
    assertThat(Handling.of(notes, "one").status()).isEqualTo(Status.ACCEPTED);
    assertThat(Handling.of(notes, "two").status()).isEqualTo(Status.OPEN);
  }

  @Test
  void anEmptyOwnerClearsItAndAnEmptyTextClearsNothing() {
    List<Note> notes =
        List.of(new Note("X", "s", "desk-1", null, "Asked"), new Note("X", "s", "", null, ""));
    assertThat(Handling.of(notes, "s")).isEqualTo(new Handling(Status.OPEN, "", "Asked"));
  }
}
