package org.exdate.ingest.notice.occ;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.Acceleration;
import org.exdate.ingest.notice.memo.EffectiveDate;
import org.exdate.ingest.notice.memo.EventNarrative;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.Symbols;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** A memo with no symbols in its header, whose table gives each option root a last expiry. */
final class ExpiryList {
  private static final Pattern CAPTIONS =
      Pattern.compile(
          "(?i)symbols? (?:(?:company|issuer|security|underlying|name) ){0,2}(?:new|accelerated) expiration(?: date)?:?");
  // "ABC Abc Holdings Inc. 06/16/2023"
  private static final Pattern ROW =
      Pattern.compile("(" + Symbols.ROOTS + ") ([^:$]{0,80}?)(" + Dates.DATE + ")");
  private static final Pattern ROW_START =
      Pattern.compile("\\b(?!OCC )\\d?[A-Z]{2,5}\\d? [A-Z][a-z]");

  private ExpiryList() {}

  static boolean isIn(MemoHeader header) {
    return header.symbols().isEmpty()
        && header.topic().has(Acceleration.MENTION)
        && text(header).has(CAPTIONS)
        && !text(header).has(Symbols.FUTURES);
  }

  static void read(MemoHeader header, @Nullable EffectiveDate announced, NoticeBuilder builder) {
    TextSpan body = text(header);
    LocalDate date =
        Optional.ofNullable(announced)
            .or(() -> EffectiveDate.inProse(body, builder).stream().findFirst())
            .map(EffectiveDate::date)
            .orElse(null);
    TextSpan rest = body.find(CAPTIONS).map(TextMatch::rest).orElse(body);
    if (date == null || rest.opening(ROW).isEmpty()) {
      builder.unread("the roots that it accelerates, or its date, are not found", header.topic());
      return;
    }
    TextSpan last = rest;
    for (var row = rest.opening(ROW); row.isPresent(); row = rest.opening(ROW)) {
      add(row.get(), date, builder);
      last = row.get().words();
      rest = row.get().rest();
    }
    header.checkEndOfList(last, builder);
    if (rest.has(Dates.ANY) || rest.opening(ROW_START).isPresent()) {
      builder.unread("the table goes on in rows that are not understood", rest);
    }
  }

  /** With the subject, since on one line nothing shows where it ends. */
  private static TextSpan text(MemoHeader header) {
    return header.topic().through(header.body()).until(EventNarrative.DISCLAIMER);
  }

  private static void add(TextMatch row, LocalDate date, NoticeBuilder builder) {
    LocalDate last = Dates.american(row.part(3)).orElse(null);
    if (last == null || last.isBefore(date)) {
      builder.doubt("expiries cannot move up to " + row.text(3), row.words());
    } else if (row.part(2).findAll(ROW_START).stream()
        .anyMatch(start -> row.part(2).startsBefore(start.words()))) {
      builder.unread("two rows seem to share one date", row.words());
    }
    for (String root : Symbols.roots(row.part(1))) {
      builder.add(ClassTerms.builder(date, ClassKind.OPTION, root).lastExpiry(last).build());
      builder.cite("last expiry of " + root, last == null ? row.text(3) : last, row.words());
    }
  }
}
