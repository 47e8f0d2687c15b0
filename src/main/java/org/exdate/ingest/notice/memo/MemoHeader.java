package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * The top of a memo: its number, date and subject, then a summary of symbols and the effective
 * date, which the body repeats.
 *
 * @param topic the subject without the issuer, whose name may hold a word such as Distribution
 * @param body all that follows it
 * @param closed whether the paragraphs that follow all terms begin, so that no term is cut off
 */
public record MemoHeader(
    @Nullable LocalDate issued,
    TextSpan issuedWords,
    TextSpan subject,
    TextSpan topic,
    List<MemoField> symbols,
    @Nullable MemoField date,
    TextSpan body,
    boolean closed) {
  public static final int MAX_SUBJECT = 300;

  private static final Pattern ANTICIPATED = Pattern.compile("(?i)anticipat|possible|potential");
  private static final Pattern WITHDRAWN = Pattern.compile("(?i)cancell?ed|withdrawn|rescinded");
  private static final Pattern MID_SENTENCE =
      Pattern.compile(
          "(?:\\b(?:the|an?|of|and|or|to|will|be|for|in|by|is|are|their|plus|with)|[,:+=($]|(?<!(?i:contract |contracts ))(?i:multiplier):? \\d\\d?)$");
  private static final Pattern SENTENCE = Pattern.compile("(?:\\b[a-z]{1,20},? ){3}");
  private static final String MARKS =
      "\\b(?i:updated?|revis(?:ed|ion)|correct(?:ed|ion)|amended|final|postponed|cancell?(?:ed|ation)|withdrawn|rescinded)\\b";
  public static final Pattern MARK = Pattern.compile(MARKS);
  public static final Pattern MARK_NEXT =
      Pattern.compile("[-( ]{0,3}(?:[A-Z][A-Za-z]{1,15} ){0,2}(?=[A-Z])" + MARKS);

  public EventKind event() {
    return EventKind.of(topic);
  }

  /** Where the subject, or a mark under it, calls the event off. */
  Optional<TextSpan> withdrawal() {
    return topic
        .find(WITHDRAWN)
        .or(() -> body.opening(MARK_NEXT).flatMap(mark -> mark.words().find(WITHDRAWN)))
        .map(TextMatch::words);
  }

  public boolean isAnticipated() {
    return topic.has(ANTICIPATED);
  }

  /** The effective date, where the header has one. */
  public @Nullable EffectiveDate announced(NoticeBuilder builder) {
    return date == null ? null : EffectiveDate.of(date, builder);
  }

  public void checkEnd(NoticeBuilder builder) {
    TextSpan end = body.last(60);
    if (end.has(MID_SENTENCE) && !closed) {
      builder.doubt("it is cut short after \"" + end + "\"", end);
    }
  }

  /** A list prints no total, so only the words after it show that its last rows are there. */
  public void checkEndOfList(TextSpan lastRow, NoticeBuilder builder) {
    if (!closed && !body.after(lastRow).has(SENTENCE)) {
      builder.unread("it ends in its list, so rows may be missing", lastRow);
    }
  }
}
