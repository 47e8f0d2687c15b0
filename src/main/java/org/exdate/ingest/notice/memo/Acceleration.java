package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** The day to which later expiries move up, once a contract delivers only cash. */
public final class Acceleration {
  public static final Pattern MENTION = Pattern.compile("(?i)accelerat");

  private static final String ON = Dates.WEEKDAY + "(" + Dates.DATE + ")";
  private static final String MOVED =
      "(?i:(?:advanced|accelerated|moved(?: up)?|brought forward) to) ";

  // "will have their expiration dates advanced to 10-15-2021", "New expiration date: 10-15-2021"
  private static final Pattern TARGET =
      Pattern.compile(
          "(?:"
              + MOVED
              + "(?:(?i:expire on) )?|(?i:(?:new|accelerated) (?:expiration|maturity)(?: date)?):? )"
              + ON);
  private static final Pattern THRESHOLD =
      Pattern.compile("(?i:after|beyond|later than) " + ON + "(?=[^.]{1,80}?" + MOVED + ")");
  private static final Pattern LATER_SERIES =
      Pattern.compile("(?i:expiration dates are after) " + ON);
  private static final Pattern OPEN_TARGET = Pattern.compile(MOVED + "(?![a-z])");
  private static final Pattern FUTURES = Pattern.compile("(?i)futures?\\b|maturit");
  private static final Pattern OPTIONS = Pattern.compile("(?i)options?\\b");

  private Acceleration() {}

  /**
   * The date that the text prints for this kind of contract, if any.
   *
   * @param text where the terms of this kind stand
   * @param shared whether options and futures share that text, so that each sentence has to say
   *     which it is about
   */
  public static Optional<LocalDate> lastExpiry(
      TextSpan text,
      ClassKind kind,
      boolean shared,
      @Nullable LocalDate effective,
      NoticeBuilder builder) {
    Stated<LocalDate> first = null;
    for (Pattern pattern : new Pattern[] {TARGET, THRESHOLD}) {
      for (TextMatch match : text.findAll(pattern)) {
        if (shared && !isAbout(kind, text.before(match.part(1)).last(250))) {
          continue;
        }
        LocalDate date = Dates.american(match.part(1)).orElse(null);
        if (date == null || (effective != null && date.isBefore(effective))) {
          builder.doubt("expiries cannot move up to " + match.text(1), match.words());
        } else if (first == null) {
          first = new Stated<>(date, match.words());
          builder.cite("last expiry", date, match.words());
        } else if (!first.value().equals(date)) {
          builder.conflict(
              "expiries move up to " + first.value(),
              first.words(),
              "it also says " + date,
              match.words());
        }
      }
    }
    if (!text.has(TARGET)) {
      text.find(OPEN_TARGET)
          .or(() -> text.find(THRESHOLD))
          .or(() -> text.find(LATER_SERIES))
          .ifPresent(open -> builder.unread("the new expiry is missing", text.from(open.words())));
    }
    if (first == null && text.has(MENTION)) {
      builder.remark("Expiries will move up, to a date that this memo does not print.");
    }
    return Optional.ofNullable(first).map(Stated::value);
  }

  /** Whichever kind the words before a date name last. */
  private static boolean isAbout(ClassKind kind, TextSpan before) {
    TextSpan rest = before;
    for (TextMatch options : before.findAll(OPTIONS)) {
      rest = options.rest();
    }
    return rest.has(FUTURES) == (kind == ClassKind.FUTURE);
  }
}
