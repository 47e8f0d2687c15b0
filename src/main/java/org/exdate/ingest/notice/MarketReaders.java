package org.exdate.ingest.notice;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.draft.Remedy;
import org.exdate.ingest.notice.euronext.EuronextNotice;
import org.exdate.ingest.notice.occ.OccMemo;
import org.exdate.ingest.notice.text.TextSpan;

/** Tells a text's market by its marks, and hands it to that market's reader. */
final class MarketReaders {
  private static final List<NoticeReader> READERS = List.of(OccMemo.READER, EuronextNotice.READER);

  private static final Pattern TERMS =
      Pattern.compile(
          "(?i)(?:option|futures?) symbol|strike|deliverable|lot size|contract (?:adjustment|size)"
              + "|exercise price|corporate action|information memo|effective date|ex-date");

  /** Notices of one market often name these as the place where the shares are listed. */
  private static final Pattern OTHER_EXCHANGE =
      Pattern.compile("(?i)\\b(?:euronext|eurex)\\b|corporate action notice");

  private MarketReaders() {}

  static List<NoticeBuilder> read(TextSpan text) {
    List<NoticeReader> marked = having(NoticeReader::hasHeading, text);
    if (marked.isEmpty()) {
      marked = having(NoticeReader::isNamed, text);
    }
    if (marked.size() == 1) {
      return marked.get(0).read().apply(text);
    }
    if (marked.size() > 1) {
      return List.of(
          NoticeBuilder.refused(
              "it has the marks of "
                  + marked.stream()
                      .map(reader -> reader.market().name())
                      .collect(Collectors.joining(" and "))
                  + "; give each notice its own file, with its beginning, or give its terms as YAML"));
    }
    if (OccMemo.hasLabels(text) && !text.has(OTHER_EXCHANGE)) {
      return OccMemo.read(text);
    }
    return List.of(
        text.has(TERMS)
            ? NoticeBuilder.refused(
                "it speaks of contract terms, but has no marks of a market that Exdate knows; "
                    + Remedy.UNREAD)
            : NoticeBuilder.stray());
  }

  private static List<NoticeReader> having(
      Function<NoticeReader, Predicate<TextSpan>> marks, TextSpan text) {
    return READERS.stream().filter(reader -> marks.apply(reader).test(text)).toList();
  }
}
