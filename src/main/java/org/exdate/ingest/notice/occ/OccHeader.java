package org.exdate.ingest.notice.occ;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.EventNarrative;
import org.exdate.ingest.notice.memo.MemoField;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.MemoLabel;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** Reads the top of an OCC memo: number, date, subject, symbols and effective date. */
final class OccHeader {
  private static final int MAX_GAP = 70;
  private static final Pattern OWN_NUMBER =
      Pattern.compile("(?i)(?:# ?|\\bmemo(?: number| no\\.?)?:? )(\\d{4,6})\\b");
  private static final Pattern LATE_NUMBER =
      Pattern.compile("(?i)(?<!memo |memos |and |, )#(\\d{5})\\b");
  private static final Pattern DASH = Pattern.compile(" -|- ");
  // "Acceleration of Expirations - June 2023"
  private static final Pattern NO_ISSUER =
      Pattern.compile("(?i)acceleration of|consolidation of|flex [a-z ]{0,20}consolidation");

  // "Trading Halts (See OCC Information Memo #12345) ABC1 Options (See OCC Information Memo
  // #12346)"
  private static final Pattern OTHER_MEMOS =
      Pattern.compile("(?i)\\(see [a-z ]{0,30}memo ?#? ?\\d{4,6}\\)(?=[^.]{1,200}\\(see )");
  private static final Pattern EXPIRY_DIGEST =
      Pattern.compile(
          "(?i)(?:(?!accel)[a-z]{1,10},? (?:\\d{4} )?){0,2}?expiration (?:prices|summary)");

  private OccHeader() {}

  static MemoHeader read(TextSpan memo, List<MemoField> all, NoticeBuilder builder) {
    List<MemoField> fields = all.subList(0, size(all));
    Optional<MemoField> subject =
        fields.stream().filter(f -> f.label() == MemoLabel.SUBJECT).findFirst();
    TextSpan title = subject.map(field -> title(field, fields)).orElse(memo.first(0));
    TextSpan topic =
        title
            .find(DASH)
            .filter(dash -> title.opening(NO_ISSUER).isEmpty())
            .map(TextMatch::rest)
            .orElse(title);
    TextSpan body = fields.isEmpty() ? memo : memo.after(fields.get(fields.size() - 1).words());
    if (subject.isPresent() && subject.get().equals(fields.get(fields.size() - 1))) {
      body = memo.after(title);
    }
    TextSpan top = memo.before(body);
    builder.subject(title.text());
    (fields.isEmpty() ? memo.first(MemoHeader.MAX_SUBJECT) : top)
        .find(OWN_NUMBER)
        .or(() -> memo.find(LATE_NUMBER))
        .ifPresent(
            number -> {
              builder.number(number.text(1));
              builder.cite("notice", number.text(1), number.words());
            });
    if (top.before(title).has(MemoHeader.MARK)
        || top.from(topic).has(MemoHeader.MARK)
        || body.opening(MemoHeader.MARK_NEXT).isPresent()) {
      builder.marked();
    }
    List<MemoField> dates =
        fields.stream().filter(field -> field.label() == MemoLabel.DATE).toList();
    boolean statesIssue =
        dates.size() > 1 || (dates.size() == 1 && fields.get(0).label() == MemoLabel.DATE);
    LocalDate issued = statesIssue ? issued(dates.get(0), builder) : null;
    MemoField date = dates.size() > (statesIssue ? 1 : 0) ? dates.get(dates.size() - 1) : null;
    List<MemoField> symbols =
        fields.stream().filter(field -> field.label().namesSymbols()).toList();
    TextSpan issuedWords = statesIssue ? dates.get(0).words() : top;
    return new MemoHeader(
        issued,
        issuedWords,
        title,
        topic,
        symbols,
        date,
        body,
        memo.has(EventNarrative.DISCLAIMER));
  }

  /** The header ends at prose, at a heading or a term, or where the body repeats its labels. */
  static int size(List<MemoField> fields) {
    boolean dated = false;
    for (int i = 0; i < fields.size(); i++) {
      MemoField field = fields.get(i);
      MemoField previous = i == 0 ? null : fields.get(i - 1);
      boolean belongs =
          switch (field.label()) {
            case SUBJECT -> true;
            case DATE ->
                previous == null
                    ? field.isNamed("date")
                    : previous.label() != MemoLabel.DATE || (i == 1 && field.isNamed("ex"));
            default -> field.label().namesSymbols() && !(dated && field.hasMoves());
          };
      if (!belongs || (field.label() != MemoLabel.SUBJECT && endsInProse(previous))) {
        return i;
      }
      dated |=
          field.label() == MemoLabel.DATE && previous != null && previous.label().namesSymbols();
    }
    return fields.size();
  }

  private static boolean endsInProse(@Nullable MemoField field) {
    return field != null
        && (field.label() == MemoLabel.SUBJECT
            ? field.following().length() > MemoHeader.MAX_SUBJECT
            : field.leftOver().length() > MAX_GAP);
  }

  private static TextSpan title(MemoField subject, List<MemoField> fields) {
    TextSpan title = subject.value() == null ? subject.following() : subject.value();
    boolean last = subject.equals(fields.get(fields.size() - 1));
    return withoutOtherMemos(last ? title.firstLine() : title).first(MemoHeader.MAX_SUBJECT);
  }

  /** The subjects of other memos may be listed under a memo's own, and on one line with it. */
  private static TextSpan withoutOtherMemos(TextSpan title) {
    return title.has(OTHER_MEMOS)
        ? title.opening(EXPIRY_DIGEST).map(TextMatch::words).orElse(title.until(OTHER_MEMOS))
        : title;
  }

  private static @Nullable LocalDate issued(MemoField field, NoticeBuilder builder) {
    Optional<LocalDate> date = Optional.ofNullable(field.value()).flatMap(Dates::american);
    date.ifPresent(
        day -> {
          builder.issued(day);
          builder.cite("issued", day, field.words());
        });
    return date.orElse(null);
  }
}
