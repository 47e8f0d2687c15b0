package org.exdate.ingest.notice.occ;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.memo.EffectiveDate;
import org.exdate.ingest.notice.memo.EventKind;
import org.exdate.ingest.notice.memo.EventNarrative;
import org.exdate.ingest.notice.memo.LabelledTerms;
import org.exdate.ingest.notice.memo.MemoField;
import org.exdate.ingest.notice.memo.MemoFields;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.Section;
import org.exdate.ingest.notice.memo.Symbols;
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

  private static final LabelledTerms.HouseRules RULES = new LabelledTerms.HouseRules("USD", false);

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
    if (memo.length() > MAX_CHARACTERS) {
      return NoticeBuilder.refused(
          "it has over 300,000 characters, which is too long for one OCC memo");
    }
    var builder = new NoticeBuilder();
    List<MemoField> fields = MemoFields.of(memo);
    MemoHeader header = OccHeader.read(memo, fields, builder);
    List<MemoField> inBody = fields.subList(OccHeader.size(fields), fields.size());
    List<Section> sections = Section.of(inBody, header.body());
    EffectiveDate announced = header.announced(builder);
    builder.market(Market.OCC);
    builder.event(header.event().toString());
    Symbols.name(fields, builder);
    Symbols.declared(header.symbols(), new NoticeBuilder())
        .forEach(move -> builder.namesOldRoot(move.root()));
    if (fields.size() > MemoFields.MAX_LABELS) {
      builder.doubt("it has over 1,000 labels, which is too many for one memo", header.body());
    } else if (header.event() == EventKind.FLEX_CONSOLIDATION || FlexSeries.leavesFlex(fields)) {
      FlexSeries.read(header, inBody, announced, builder);
    } else if (sections.isEmpty() || ProseOnlyMemoReader.onlyRestates(header, sections)) {
      new ProseOnlyMemoReader(header, announced, EventNarrative.of(header, sections), builder)
          .read();
    } else {
      new LabelledTerms(header, sections, RULES, builder).read();
    }
    return builder;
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
