package org.exdate.ingest.notice.euronext;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** The trading codes that a notice covers, each with its kind. */
final class TradingCodes {
  static final Pattern CODE =
      Pattern.compile(
          "\\b(?!(?:COB|FLEX|CES?T|EDSP|ISIN|GT[CD]|LCH|EUR|USD|GBP|CHF|NOK|SSD?F|AND)\\b)"
              + "(?=\\d{0,3}[A-Z])[A-Z0-9]{2,4}\\b");

  // Groups 1 to 3: "Single Stock Dividend Future", "Single Stock Futures", "Equity Options"
  static final String KIND = "(?i:\\b(?:(dividend futures?)|(futures?)|(options?))\\b)";

  // "(COB & Flex)", "American style", "(lot size 10)"
  private static final String FILLER =
      "(?i:(?:individual|equity|single|stock|universal|cob|central order book|flex(?:ible)?|and"
          + "|american|european|style|type|daily|weekly|monthly|mini|spotlight|standard|cash"
          + "|physical(?:ly)?|settled|settlement|delivery|delivered|contracts?|trading|codes?"
          + "|class(?:es)?|amsterdam|brussels|lisbon|milan|oslo|paris|ssd?f"
          + "|lot size \\d{1,5}|\\d{1,5} shares)\\b)|[-\u00AE,;:&/().]";
  private static final Pattern TOKEN =
      Pattern.compile(KIND + "|" + FILLER + "|(" + CODE.pattern() + ")|(\\S+)");
  private static final int CODE_GROUP = 4;
  private static final int UNKNOWN_GROUP = 5;
  private static final Pattern RANGE = Pattern.compile(CODE.pattern() + " ?- ?" + CODE.pattern());

  /** Headings that follow one another, with the codes that stand beside them. */
  private record Row(List<TextMatch> kinds, List<TextSpan> codes) {}

  private final Map<String, ClassKind> kinds = new LinkedHashMap<>();
  private final NoticeBuilder builder;
  private final TextSpan words;

  TradingCodes(Sections sections, NoticeBuilder builder) {
    this.builder = builder;
    words =
        Sections.bounded(
            sections.value(EuronextLabel.CONTRACTS).orElse(sections.placeForMissing()), builder);
    words.findAll(CODE).forEach(code -> builder.namesOldRoot(code.text(0)));
    words
        .find(RANGE)
        .ifPresent(range -> builder.doubt("codes are given as a range", range.words()));
    rows().forEach(this::take);
    if (kinds.isEmpty()) {
      builder.doubt("it lists no contracts", 0);
    }
  }

  static ClassKind kindOf(TextMatch heading) {
    if (heading.has(1)) {
      return ClassKind.DIVIDEND_FUTURE;
    }
    return heading.has(2) ? ClassKind.FUTURE : ClassKind.OPTION;
  }

  Map<String, ClassKind> kinds() {
    return kinds;
  }

  List<String> of(ClassKind kind) {
    return kinds.keySet().stream().filter(code -> kinds.get(code) == kind).toList();
  }

  /** The codes in a span, which must all be among the contracts. */
  Set<String> namedIn(TextSpan span) {
    List<TextMatch> codes = span.findAll(CODE);
    for (TextMatch code : codes) {
      if (!kinds.containsKey(code.text(0))) {
        builder.namesOldRoot(code.text(0));
        missing(code.text(0), code.words());
      }
    }
    return codes.stream().map(code -> code.text(0)).collect(Collectors.toSet());
  }

  void missing(String what, TextSpan there) {
    if (!kinds.isEmpty()) {
      builder.conflict(
          "it speaks of " + what,
          there,
          "its contracts are " + String.join(", ", kinds.keySet()),
          words);
    }
  }

  private List<Row> rows() {
    var rows = new ArrayList<Row>();
    boolean codesLead = false;
    boolean afterCode = false;
    for (TextMatch token : words.findAll(TOKEN)) {
      boolean code = token.has(CODE_GROUP);
      if (token.has(UNKNOWN_GROUP)) {
        builder.doubt("\"" + token.text(0) + "\" is no known kind of contract", token.words());
        break;
      }
      if (code || token.has(1) || token.has(2) || token.has(3)) {
        codesLead = rows.isEmpty() ? code : codesLead;
        if (rows.isEmpty() || (code == codesLead && afterCode != code)) {
          rows.add(new Row(new ArrayList<>(), new ArrayList<>()));
        }
        Row row = rows.get(rows.size() - 1);
        if (code) {
          row.codes().add(token.words());
        } else {
          row.kinds().add(token);
        }
        afterCode = code;
      }
    }
    return rows;
  }

  /** A table that was extracted by column has all its headings first, then a line for each. */
  private void take(Row row) {
    List<List<TextSpan>> lines =
        row.kinds().size() == 1 && !row.codes().isEmpty()
            ? List.of(row.codes())
            : List.copyOf(
                row.codes().stream()
                    .collect(
                        Collectors.groupingBy(
                            TextSpan::line, LinkedHashMap::new, Collectors.toList()))
                    .values());
    if (lines.size() != row.kinds().size()) {
      builder.doubt("the kinds of contract and their codes do not pair up", words);
      return;
    }
    for (int i = 0; i < lines.size(); i++) {
      take(row.kinds().get(i), lines.get(i));
    }
  }

  private void take(TextMatch heading, List<TextSpan> codes) {
    ClassKind kind = kindOf(heading);
    for (TextSpan code : codes) {
      Optional.ofNullable(kinds.put(code.text(), kind))
          .ifPresent(other -> builder.doubt("the code " + code + " is listed twice", code));
    }
    TextSpan listed = codes.get(0).through(codes.get(codes.size() - 1));
    builder.cite(
        kind.toString().replace('_', ' ') + "s",
        codes.stream().map(TextSpan::text).collect(Collectors.joining(" ")),
        heading.words().startsBefore(listed)
            ? heading.words().through(listed)
            : listed.through(heading.words()));
  }
}
