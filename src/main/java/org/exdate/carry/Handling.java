package org.exdate.carry;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What people have said about a break, as it stands. Texts are empty where nobody has. */
public record Handling(Status status, String owner, String note) {
  public static final Handling NONE = new Handling(Status.OPEN, "", "");

  private static final String SEPARATOR = " | ";

  /**
   * Sums up one break's notes. The last owner and status win, and texts accumulate.
   *
   * @param state the break's present {@link Tracked#state}; an acceptance of any other has lapsed
   */
  public static Handling of(List<Note> notesInOrder, String state) {
    Status status = Status.OPEN;
    String owner = "";
    var texts = new LinkedHashSet<String>();
    for (Note note : notesInOrder) {
      Status given = note.status();
      if (given != null) {
        status = given == Status.ACCEPTED && !note.state().equals(state) ? Status.OPEN : given;
      }
      owner = requireNonNullElse(note.owner(), owner);
      Optional.ofNullable(note.text()).ifPresent(text -> texts.addAll(parts(text)));
    }
    return new Handling(status, owner, String.join(SEPARATOR, texts));
  }

  /** A workbook cell that was typed on comes back with the earlier texts in it. */
  private static List<String> parts(String text) {
    return Pattern.compile(SEPARATOR, Pattern.LITERAL)
        .splitAsStream(text)
        .filter(part -> !part.isBlank())
        .toList();
  }
}
