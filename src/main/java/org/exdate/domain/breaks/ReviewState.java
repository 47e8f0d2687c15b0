package org.exdate.domain.breaks;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What people have said about a break, as it stands. Texts are empty where nobody has. */
public record ReviewState(BreakStatus status, String owner, String note) {
  public static final ReviewState NONE = new ReviewState(BreakStatus.OPEN, "", "");

  private static final String SEPARATOR = " | ";
  private static final Pattern SEPARATORS = Pattern.compile(SEPARATOR, Pattern.LITERAL);

  /**
   * Sums up one break's notes. The last owner and status win, and texts accumulate.
   *
   * @param state the break's present {@link TrackedBreak#state}; an acceptance given in another
   *     state no longer counts
   */
  public static ReviewState of(List<Note> notesInOrder, String state) {
    BreakStatus status = BreakStatus.OPEN;
    String owner = "";
    var texts = new ArrayList<String>();
    for (Note note : notesInOrder) {
      BreakStatus given = note.status();
      if (given != null) {
        status = given.accepts() && !note.state().equals(state) ? BreakStatus.OPEN : given;
      }
      owner = requireNonNullElse(note.owner(), owner);
      for (String text : parts(requireNonNullElse(note.text(), ""))) {
        if (!texts.contains(text)) {
          texts.removeIf(old -> continues(text, old));
          texts.add(text);
        }
      }
    }
    return new ReviewState(status, owner, String.join(SEPARATOR, texts));
  }

  /** Whether a text extends another, as when someone adds to a workbook cell between two saves. */
  private static boolean continues(String text, String start) {
    return text.startsWith(start) && !Character.isLetterOrDigit(text.charAt(start.length()));
  }

  /** A workbook cell that someone added to comes back with the earlier texts in it. */
  private static List<String> parts(String text) {
    return SEPARATORS.splitAsStream(text).filter(part -> !part.isBlank()).toList();
  }
}
