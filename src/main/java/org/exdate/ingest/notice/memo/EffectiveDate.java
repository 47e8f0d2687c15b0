package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * When terms take effect.
 *
 * @param date null where it is open, or could not be read
 * @param open whether the memo says that the date is not known yet
 */
public record EffectiveDate(@Nullable LocalDate date, boolean open, TextSpan words) {
  private static final Pattern AFTER_HEADING =
      Pattern.compile("[-:( ]{0,3}(?i:for )?" + ValuePatterns.FIRM_DATE);

  private static final Pattern IN_PROSE =
      Pattern.compile("(?i:effective)(?: [a-z]{1,10}){0,7},? " + Dates.WEEKDAY + Dates.DATE);

  public static EffectiveDate of(MemoField field, NoticeBuilder builder) {
    TextSpan value = field.value();
    if (value == null) {
      builder.unread("the date is not understood", field.words());
      return new EffectiveDate(null, false, field.words());
    }
    if (value.opening(ValuePatterns.FIRM_DATE).isEmpty() || value.has(ValuePatterns.DOUBTED)) {
      builder.cite("effective", "not known yet", field.words());
      return new EffectiveDate(null, true, field.words());
    }
    LocalDate date = Dates.american(value).orElse(null);
    if (date == null) {
      builder.doubt("\"" + value + "\" is not a day of the calendar", value);
      return new EffectiveDate(null, false, field.words());
    }
    return on(date, field.words(), builder);
  }

  // "Contract Adjustment - March 4, 2019"
  static Optional<EffectiveDate> inHeading(Section section, NoticeBuilder builder) {
    return section
        .field(MemoLabel.HEADING)
        .flatMap(heading -> heading.following().opening(AFTER_HEADING))
        .flatMap(
            words -> Dates.american(words.words()).map(date -> on(date, words.words(), builder)));
  }

  // "Effective at the opening on March 4, 2019, these series will"
  public static List<EffectiveDate> inProse(TextSpan prose, NoticeBuilder builder) {
    return prose.findAll(IN_PROSE).stream()
        .map(TextMatch::words)
        .flatMap(words -> Dates.american(words).map(date -> on(date, words, builder)).stream())
        .toList();
  }

  static EffectiveDate on(LocalDate date, TextSpan words, NoticeBuilder builder) {
    builder.mayTakeEffect(date);
    builder.cite("effective", date, words);
    return new EffectiveDate(date, false, words);
  }
}
