package org.exdate.ingest.notice.occ;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.Acceleration;
import org.exdate.ingest.notice.memo.EffectiveDate;
import org.exdate.ingest.notice.memo.EventKind;
import org.exdate.ingest.notice.memo.EventNarrative;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.MemoLabel;
import org.exdate.ingest.notice.memo.Section;
import org.exdate.ingest.notice.memo.Securities;
import org.exdate.ingest.notice.memo.Symbols;
import org.exdate.ingest.notice.memo.Symbols.Move;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A memo without a table of terms. Most adjust nothing; but one whose subject or prose speaks of a
 * change has lost its terms, or states them in words that a person must read.
 */
record ProseOnlyMemoReader(
    MemoHeader header,
    @Nullable EffectiveDate announced,
    EventNarrative prose,
    NoticeBuilder builder) {
  private static final int MIN_BODY = 40;
  private static final int MIN_GENERAL = 200;
  private static final int MAX_LEAD = 600;
  private static final Pattern SECURITY =
      Pattern.compile(
          "\\((?!OCC|NSCC|DTC|SEC|CFTC|[CE]T\\))" + Securities.TICKER + "\\)|(?i:symbol)");
  private static final Pattern CHANGES =
      Pattern.compile(
          "(?i)(?<!not |if |when )\\b(?:will be|(?<!whose deliverables )are|have been) adjusted (?:as follows|to|on|effective)"
              + "|strike prices? will be (?:reduced|divided)|symbols? (?:\\S{1,30} )?will (?:also )?change to"
              + "|expiration dates? (?:will be )?(?:advanced|accelerated) to|new deliverable per"
              + "|(?:advanced|accelerated) to "
              + Dates.DATE);
  private static final Pattern CONDITIONAL =
      Pattern.compile("(?i)\\b(?:if|should|in the event|once|when|upon)\\b[^.]{0,200}$");
  private static final Pattern REST_UNCHANGED =
      Pattern.compile(
          "(?i)all other [a-z ]{0,20}terms (?:will )?(?:not change|remain|are unchanged)");
  private static final Pattern TICKER_CHANGE =
      Pattern.compile(
          "\\(("
              + Securities.TICKER
              + ")\\) will change its [^()]{0,120}?symbol to [^()]{0,80}?\\(?("
              + Securities.TICKER
              + ")(?=[),.]| effective| on )");
  private static final Pattern QUIET =
      Pattern.compile(
          "(?i)broker.to.broker|halt|pricing|price consideration|exercise consideration|ex.by.ex|(?:tender|exchange|purchase) offer"
              + "|position limit|NSCC settlement|automatic exercise|exercise restriction");

  private static final Pattern OFFER = Pattern.compile("(?i)(?:tender|exchange|purchase) offer");
  private static final Pattern IF_MERGED =
      Pattern.compile("(?i)\\b(?:if|should|in the event)\\b[^.]{0,80}(?:merger|consummat)");
  private static final Pattern DONE = Pattern.compile("(?i)have been|new deliverable");
  private static final Pattern EXPIRATION_PRICE = Pattern.compile("(?i)expiration pric");
  private static final Pattern STILL_OPEN =
      Pattern.compile(
          "(?i)\\bnot (?:yet )?(?:been )?(?:determined|known)|\\b(?:remains?|is still) undetermined");

  /** Whether a memo on a matter such as a halt only says again what a contract delivers. */
  static boolean onlyRestates(MemoHeader header, List<Section> sections) {
    boolean pricing = onlyPrices(header);
    return (pricing || (header.event() == EventKind.OTHER && header.topic().has(QUIET)))
        && sections.stream()
            .flatMap(section -> section.fields().stream())
            .noneMatch(
                field ->
                    field.hasMoves()
                        || field.label() == MemoLabel.HEADING
                        || (field.isNamed("new") && !pricing));
  }

  /** It prices an adjusted root for an expiry, and may name the event whose cash is still open. */
  private static boolean onlyPrices(MemoHeader header) {
    return header.topic().has(EXPIRATION_PRICE)
        && namesOnlyAdjustedRoots(header)
        && header.body().has(STILL_OPEN);
  }

  private static boolean namesOnlyAdjustedRoots(MemoHeader header) {
    List<Move> moves = Symbols.declared(header.symbols(), new NoticeBuilder());
    return !moves.isEmpty() && moves.stream().noneMatch(move -> Symbols.isStandard(move.root()));
  }

  void read() {
    header.checkEnd(builder);
    List<Move> moves = Symbols.declared(header.symbols(), new NoticeBuilder());
    boolean renames =
        moves.stream().anyMatch(move -> !move.root().equals(move.newRoot()))
            || header.symbols().stream().anyMatch(field -> field.label() == MemoLabel.NEW_SYMBOLS);
    boolean announcesChange =
        header.event() != EventKind.OTHER
            && !prose.has(EventNarrative.NOT_ADJUSTED)
            && !isGeneral()
            && !onlyPrices(header);
    Optional<TextSpan> change = changeInProse();
    LocalDate date = announced == null ? null : announced.date();
    if (!renames && !announcesChange && change.isEmpty()) {
      if (header.topic().isEmpty() || header.body().length() < MIN_BODY) {
        builder.unread(
            "it has no terms, and too little text to show that it adjusts nothing", header.body());
      }
    } else if (header.isAnticipated() || (announced != null && announced.open())) {
      builder.anticipated();
      builder.remark("Still open: the memo states no terms yet.");
    } else if (date != null && renames && isPlainRenaming()) {
      rename(date);
    } else if (date != null && !renames && isPlainAcceleration()) {
      accelerate(moves, date);
    } else if (ExpiryList.isIn(header)) {
      ExpiryList.read(header, announced, builder);
    } else {
      builder.unread(
          "it announces a change, but its terms are not found", change.orElse(header.topic()));
    }
  }

  /** A whole memo that names no security is about rules or operations, whatever its subject. */
  private boolean isGeneral() {
    return header.symbols().isEmpty()
        && announced == null
        && header.body().length() > MIN_GENERAL
        && !header.topic().has(Acceleration.MENTION)
        && !prose.has(SECURITY);
  }

  private Optional<TextSpan> changeInProse() {
    return prose.findAll(CHANGES).stream()
        .map(TextMatch::words)
        .filter(words -> !header.body().before(words).last(220).has(CONDITIONAL))
        .filter(words -> !isAside(words))
        .findFirst();
  }

  /** A memo on another matter may recall an adjustment, and one on an offer may foresee one. */
  private boolean isAside(TextSpan change) {
    return (header.topic().has(QUIET) && namesOnlyAdjustedRoots(header) && change.has(DONE))
        || (header.topic().has(OFFER)
            && header.body().before(change).last(MAX_LEAD).has(IF_MERGED));
  }

  private boolean isPlainRenaming() {
    return header.event() == EventKind.SYMBOL_CHANGE
        && prose.has(REST_UNCHANGED)
        && header.closed();
  }

  private void rename(LocalDate date) {
    for (Move move : Symbols.declared(header.symbols(), builder)) {
      builder.add(
          ClassTerms.builder(date, move.kind(), move.root()).newRoot(move.newRoot()).build());
      builder.cite(move.kind() + " " + move.root(), move.newRoot(), move.words());
    }
    for (TextMatch ticker : prose.findAll(TICKER_CHANGE).stream().limit(1).toList()) {
      builder.add(
          new ShareTerms(
              date,
              ticker.text(1),
              ticker.text(2),
              BigDecimal.ONE,
              BigDecimal.ONE,
              false,
              true,
              null));
      builder.cite("shares of " + ticker.text(1), ticker.text(2), ticker.words());
    }
  }

  /** The contracts deliver cash already, and this memo only moves their expiries. */
  private boolean isPlainAcceleration() {
    return header.topic().opening(Acceleration.MENTION).isPresent() && !header.symbols().isEmpty();
  }

  private void accelerate(List<Move> moves, LocalDate date) {
    boolean shared = moves.stream().map(Move::kind).distinct().count() > 1;
    if (moves.isEmpty()) {
      builder.unread("the symbols are not understood", header.symbols().get(0).words());
    }
    for (Move move : moves) {
      Acceleration.lastExpiry(header.body(), move.kind(), shared, date, builder)
          .ifPresentOrElse(
              last ->
                  builder.add(
                      ClassTerms.builder(date, move.kind(), move.root()).lastExpiry(last).build()),
              () -> builder.unread("no new expiry is given for " + move.root(), move.words()));
    }
  }
}
