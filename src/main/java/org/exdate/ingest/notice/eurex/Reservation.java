package org.exdate.ingest.notice.eurex;

import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** Words which show that a result's figures are not final, or are not the whole adjustment. */
enum Reservation {
  CANCELLED(
      "it may have been called off",
      "- ?(?:cancell?ed|cancell?ation|postponed|withdrawn)\\b(?! of| orders)"
          + "|(?:dividend|adjustment|split|issue|event|action|transaction) (?:has been|was|is) (?:cancell?ed|postponed|withdrawn|revoked)"
          + "|abgesagt|verschoben|widerrufen"),
  EXAMPLE(
      "its figures may not be final",
      "\\b(?:indicative|preliminary|provisional|estimated|vorl\u00E4ufige?r?|indikative?r?)"
          + " (?:r ?-? ?fa[ck]tor|adjustment|results?|figures|example|anpassung|ergebnis)"
          + "|final r ?-? ?factor will"),
  COUNT(
      "it changes the number of contracts",
      "(?:positions?|number of contracts)\\b[^.]{0,60}?(?<!not be )\\b(?:multiplied|doubled|tripled)"
          + "|positionen[^.]{0,60}?(?:multipliziert|verdoppelt)|position factor(?!:? 1(?![.,]?\\d))"),
  CODE(
      "a product code seems to change",
      "(?:product (?:codes?|ids?)|produktk\u00FCrzel)[^.]{0,40}?\\b(?:changes?|changed|renamed|ge\u00E4ndert)"
          + " (?:from (?-i:[A-Z\\d]{2,4}) )?(?:to|into|in|zu) (?-i:[A-Z\\d]{2,4})\\b");

  private final String reason;

  @SuppressWarnings("ImmutableEnumChecker") // A pattern does not change.
  private final Pattern words;

  Reservation(String reason, String words) {
    this.reason = reason;
    this.words = Pattern.compile("(?iu)" + words);
  }

  static void checkAll(TextSpan text, NoticeBuilder builder) {
    for (Reservation each : values()) {
      text.find(each.words)
          .map(TextMatch::words)
          .ifPresent(found -> builder.doubt(each.reason + ": \"" + found + "\"", found));
    }
  }
}
