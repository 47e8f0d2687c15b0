package org.exdate.ingest.notice;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.asx.AsxNotice;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.draft.Remedy;
import org.exdate.ingest.notice.eurex.EurexNotice;
import org.exdate.ingest.notice.euronext.EuronextNotice;
import org.exdate.ingest.notice.montreal.MontrealCircular;
import org.exdate.ingest.notice.occ.OccMemo;
import org.exdate.ingest.notice.text.TextSpan;

/** Tells a text's market by its marks, and hands it to that market's reader. */
final class MarketReaders {
  private static final List<NoticeReader> READERS =
      List.of(
          OccMemo.READER,
          MontrealCircular.READER,
          AsxNotice.READER,
          EuronextNotice.READER,
          EurexNotice.READER);

  /** The markets whose terms a person gives as YAML, each with the marks of its notices. */
  private static final List<NoticeReader> YAML_ONLY =
      List.of(
          unread(Market.ICE, "ICE (?:Futures|Clear|Endex)\\b"),
          unread(
              Market.HKEX,
              "Stock Exchange of Hong Kong|Hong Kong Futures Exchange|\\b(?:SEOCH|HKCC|HKATS)\\b"),
          unread(Market.NSE, "(?i)National Stock Exchange of India|\\bNSE/FAOP/|\\bNSE Clearing"),
          unread(
              Market.NASDAQ_NORDIC,
              "(?i)Nasdaq (?:OMX )?(?:Derivatives Markets|Clearing AB|Nordic)"),
          unread(Market.CME, "CME (?:Clearing|Globex)|Chicago Mercantile Exchange|\\bSER-\\d{4}"));

  private static final Pattern TERMS =
      Pattern.compile(
          "(?i)(?:option|futures?) symbol|strike|deliverable|lot size|contract (?:adjustment|size)"
              + "|exercise price|corporate action|information memo|effective date|ex-date");

  /** Notices of one market often name these as the place where the shares are listed. */
  private static final Pattern OTHER_EXCHANGE =
      Pattern.compile("(?i)\\b(?:euronext|eurex|hkex)\\b|corporate action notice");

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
                      .map(reader -> reader.market().title())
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
    return Stream.concat(READERS.stream(), YAML_ONLY.stream())
        .filter(reader -> marks.apply(reader).test(text))
        .toList();
  }

  private static NoticeReader unread(Market market, String marks) {
    Pattern named = Pattern.compile(marks);
    return new NoticeReader(
        market, text -> false, text -> text.has(named), text -> List.of(askForYaml(market)));
  }

  private static NoticeBuilder askForYaml(Market market) {
    NoticeBuilder builder =
        NoticeBuilder.refused(
            "it is a notice of "
                + market.title()
                + ", which Exdate does not read as published; give its terms as YAML, with \"market: "
                + market
                + "\" and this file's name as \"notice\"");
    builder.market(market);
    return builder;
  }
}
