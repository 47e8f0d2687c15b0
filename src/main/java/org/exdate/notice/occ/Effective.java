package org.exdate.notice.occ;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.text.Dates;
import org.exdate.notice.text.Match;
import org.exdate.notice.text.Passage;
import org.jspecify.annotations.Nullable;

/**
 * When terms take effect.
 *
 * @param date null where it is open, or could not be read
 * @param open whether the memo says that the date is not known yet
 */
record Effective(@Nullable LocalDate date, boolean open, Passage words) {
  private static final Pattern AFTER_HEADING =
      Pattern.compile("[-:( ]{0,3}(?i:for )?" + Shapes.FIRM_DATE);

  private static final Pattern IN_PROSE =
      Pattern.compile("(?i:effective)(?: [a-z]{1,10}){0,7},? " + Dates.WEEKDAY + Dates.DATE);

  static Effective of(Field field, Draft draft) {
    Passage value = field.value();
    if (value == null) {
      draft.unread("the date is not understood", field.words());
      return new Effective(null, false, field.words());
    }
    if (value.opening(Shapes.FIRM_DATE).isEmpty() || value.has(Shapes.DOUBTED)) {
      draft.cite("effective", "not known yet", field.words());
      return new Effective(null, true, field.words());
    }
    LocalDate date = Dates.american(value).orElse(null);
    if (date == null) {
      draft.doubt("\"" + value + "\" is not a day of the calendar", value);
      return new Effective(null, false, field.words());
    }
    return on(date, field.words(), draft);
  }

  // "Contract Adjustment - March 4, 2019"
  static Optional<Effective> inHeading(Section section, Draft draft) {
    return section
        .field(Label.HEADING)
        .flatMap(heading -> heading.following().opening(AFTER_HEADING))
        .flatMap(
            words -> Dates.american(words.words()).map(date -> on(date, words.words(), draft)));
  }

  // "Effective at the opening on March 4, 2019, these series will"
  static List<Effective> inProse(Passage prose, Draft draft) {
    return prose.findAll(IN_PROSE).stream()
        .map(Match::words)
        .flatMap(words -> Dates.american(words).map(date -> on(date, words, draft)).stream())
        .toList();
  }

  static Effective on(LocalDate date, Passage words, Draft draft) {
    draft.mayTakeEffect(date);
    draft.cite("effective", date, words);
    return new Effective(date, false, words);
  }
}
