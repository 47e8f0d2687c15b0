package org.exdate.ingest.notice.euronext;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.ingest.notice.draft.CheckDigits;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.euronext.Sections.Section;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** What a notice says of itself and of the company: number, issue date, subject and ISINs. */
final class NoticeHeaderParser {
  // "CA240315DE2", "CA/2013/217/A"
  static final Pattern NUMBER =
      Pattern.compile(
          "\\bCA(?:(\\d\\d)(\\d\\d)(\\d\\d)[A-Z]{1,3}\\d{0,2}|/\\d{2,4}/\\d{1,4}(?:/\\w{1,4})?)\\b");

  private static final int MAX_SUBJECT_PART = 80;
  private static final Pattern FINAL = Pattern.compile("(?i)(?<!\\ba |\\bthe |\\bin )\\bfinal\\b");
  private static final Pattern CALLS_ITSELF_FINAL =
      Pattern.compile("FINAL NOTICE|[Tt]his (?:is the )?Final Notice");
  private static final Pattern MARK =
      Pattern.compile("(?i)\\b(?:updated?|revised|revision|correct(?:ed|ion)|amend(?:ed|ment))\\b");
  private static final Pattern ISIN = Pattern.compile("\\b[A-Z]{2}[A-Z0-9]{4}\\d[A-Z0-9]{4}\\d\\b");
  private static final Pattern NEW = Pattern.compile("(?i)\\bnew\\b");

  private NoticeHeaderParser() {}

  static void read(Sections sections, NoticeBuilder builder) {
    Optional<TextMatch> number = sections.head().find(NUMBER);
    number.ifPresent(
        match -> {
          builder.number(match.text(0));
          builder.cite("number", match.text(0), match.words());
        });
    readIssueDate(sections, number.filter(match -> match.has(1)), builder);
    Optional<TextSpan> mark =
        finalMark(sections).or(() -> sections.head().find(MARK).map(TextMatch::words));
    mark.ifPresent(
        words -> {
          builder.marked();
          builder.cite("reissue", "yes", words);
        });
    builder.subject(
        Stream.of(EuronextLabel.COMPANY, EuronextLabel.ACTION)
            .flatMap(label -> sections.value(label).stream())
            .map(words -> words.first(MAX_SUBJECT_PART).text())
            .collect(Collectors.joining(" - ")));
    List<Section> events = sections.all(EuronextLabel.ACTION);
    if (events.size() > 1) {
      builder.doubt("it holds a second notice; give each its own file", events.get(1).heading());
    }
    sections
        .value(EuronextLabel.CONDITIONS)
        .flatMap(words -> Sections.sentences(words).findFirst())
        .ifPresent(words -> builder.remark("Conditions: " + words.first(300) + "."));
    readIsins(sections, builder);
  }

  static Optional<TextSpan> finalMark(Sections sections) {
    return sections
        .head()
        .find(FINAL)
        .or(() -> sections.whole().find(CALLS_ITSELF_FINAL))
        .map(TextMatch::words);
  }

  /** A number such as CA240315DE holds the day of issue too. */
  private static void readIssueDate(
      Sections sections, Optional<TextMatch> number, NoticeBuilder builder) {
    Optional<TextSpan> words =
        EffectiveDateParser.stackedDate(sections, 0)
            .or(() -> sections.value(EuronextLabel.ISSUED))
            .flatMap(value -> value.find(Dates.ANY))
            .map(TextMatch::words);
    Optional<LocalDate> printed = words.flatMap(Dates::european);
    Optional<LocalDate> numbered =
        number.flatMap(
            match ->
                Dates.european(
                    TextSpan.of(match.text(3) + "/" + match.text(2) + "/" + match.text(1))));
    printed.or(() -> numbered).ifPresent(builder::issued);
    printed.ifPresent(day -> builder.cite("issued", day, words.orElseThrow()));
    if (printed.isPresent() && numbered.isPresent() && !printed.equals(numbered)) {
      builder.remark("Its number points to " + numbered.get() + ", which is not its issue date.");
    }
  }

  private static void readIsins(Sections sections, NoticeBuilder builder) {
    for (TextMatch isin : sections.whole().findAll(ISIN)) {
      CheckDigits.isinFault(isin.text(0)).ifPresent(fault -> builder.doubt(fault, isin.words()));
    }
    Optional<TextSpan> words =
        sections.all(EuronextLabel.ISIN).stream().map(Section::words).reduce(TextSpan::through);
    words.ifPresent(all -> readIsinChange(all, builder));
  }

  private static void readIsinChange(TextSpan words, NoticeBuilder builder) {
    Optional<TextMatch> old = words.until(NEW).find(ISIN);
    Optional<TextMatch> change = words.find(NEW);
    if (old.isPresent() && change.isPresent()) {
      String from = old.get().text(0);
      String to =
          change
              .get()
              .rest()
              .find(ISIN)
              .map(isin -> isin.text(0))
              .orElse("one still to be announced");
      if (!to.equals(from)) {
        builder.remark("The ISIN changes from " + from + " to " + to + ".");
      }
    }
    old.ifPresent(isin -> builder.cite("ISIN", isin.text(0), words));
  }
}
