package org.exdate.ingest.notice.occ;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** Reads OCC's Information Memos. */
public final class OccMemo {
  private static final int MAX_CHARACTERS = 300_000;

  // "#12345 Date: March 4, 2019", but not "See OCC Information Memo #12345"
  private static final Pattern START =
      Pattern.compile("(?<!(?i:memo) )# ?(\\d{4,6}) ?(?=(?i:date|subject)\\b)");
  private static final Pattern NAME =
      Pattern.compile("(?i)# ?\\d{4,6} ?date\\b|OCC Information Memo|This Information Memo");
  private static final Pattern LABELS =
      Pattern.compile(
          "(?i)(?:options?|futures?) symbols? ?:|deliverables? per contract|strike divisor");

  public static final NoticeReader READER =
      new NoticeReader(Market.OCC, text -> text.has(START), text -> text.has(NAME), OccMemo::read);

  private OccMemo() {}

  /** Other clearing houses print these labels too, so they prove no market. */
  public static boolean hasLabels(TextSpan text) {
    return text.has(LABELS);
  }

  /** A builder for each memo in the text. */
  public static List<NoticeBuilder> read(TextSpan text) {
    return memos(text).stream().map(OccMemo::readOne).toList();
  }

  private static NoticeBuilder readOne(TextSpan memo) {
    return memo.length() > MAX_CHARACTERS
        ? NoticeBuilder.refused(
            "it has over 300,000 characters, which is too long for one OCC memo")
        : MemoReader.read(memo);
  }

  /** A covering mail or a page's menu before the first memo is left out, unless it has terms. */
  private static List<TextSpan> memos(TextSpan text) {
    var memos = new ArrayList<TextSpan>();
    TextSpan rest = text;
    String number = "";
    for (TextMatch start : text.findAll(START)) {
      if (!start.text(1).equals(number)) {
        TextSpan earlier = rest.before(start.words());
        if (!number.isEmpty() || earlier.has(Section.TERMS)) {
          memos.add(earlier);
        }
        rest = rest.from(start.words());
        number = start.text(1);
      }
    }
    memos.add(rest);
    return memos;
  }
}
