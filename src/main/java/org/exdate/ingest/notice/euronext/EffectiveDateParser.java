package org.exdate.ingest.notice.euronext;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.euronext.Sections.Section;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** The effective date, checked against the days on which the notice says that things happen. */
final class EffectiveDateParser {
  static final Pattern OPEN =
      Pattern.compile(
          "(?i)\\b(?:(?:to|will|shall) be (?:\\w+ )?(?:announced|determined|confirmed|specified"
              + "|published|communicated|calculated|advised)|tb[acd]|not yet known|final notice)\\b");

  private static final Pattern STACKED =
      Pattern.compile(
          "(?i:issue date ?: effective date ?:) (" + Dates.DATE + ") (" + Dates.DATE + ")");
  private static final Pattern OPENING_DATE = Pattern.compile(Dates.WEEKDAY + Dates.DATE);
  private static final Pattern TENTATIVE =
      Pattern.compile("(?i)\\b(?:expected|provisional|indicative|at the earliest|tbc)\\b");

  // "After the close of business on 14 March 2024", "once trading ends on 14 March 2024"
  private static final Pattern EVE =
      Pattern.compile(
          "(?i:after (?:the )?(?:close|end)(?: of [a-z ]{1,25}?)?|trading ends|settlement prices?)"
              + " (?:on|of) "
              + Dates.WEEKDAY
              + Dates.DATE);

  private EffectiveDateParser() {}

  /** The issue date (0) or effective date (1), where both labels stand before both values. */
  static Optional<TextSpan> stackedDate(Sections sections, int which) {
    return sections.whole().find(STACKED).map(match -> match.part(which + 1));
  }

  static Optional<LocalDate> effective(Sections sections, NoticeBuilder builder) {
    List<TextSpan> values =
        sections.all(EuronextLabel.EFFECTIVE).stream().map(Section::value).toList();
    TextSpan value =
        stackedDate(sections, 1)
            .or(() -> values.stream().findFirst())
            .orElse(sections.placeForMissing());
    Optional<TextSpan> words = value.opening(OPENING_DATE).map(TextMatch::words);
    Optional<LocalDate> date = words.flatMap(Dates::european);
    TextSpan start = value.first(60);
    if (date.isEmpty() && (start.has(OPEN) || start.has(TENTATIVE))) {
      builder.anticipated();
      builder.cite("effective", "not yet known", start);
    } else if (date.isEmpty() && value.isEmpty()) {
      builder.lacksDate();
    } else if (date.isEmpty()) {
      builder.doubt("its effective date cannot be read", value.isEmpty() ? 0 : value.line());
    } else {
      builder.mayTakeEffect(date.get());
      builder.cite("effective", date.get(), words.orElseThrow());
      if (start.has(TENTATIVE)) {
        builder.doubt("its effective date is not certain", start);
      }
      var check = new Check(date.get(), words.orElseThrow(), builder);
      values.stream().skip(1).forEach(check::isRepeatedIn);
      check.fitsTheAdjustments(sections);
    }
    return date;
  }

  private record Check(LocalDate effective, TextSpan words, NoticeBuilder builder) {
    void isRepeatedIn(TextSpan value) {
      value
          .opening(OPENING_DATE)
          .ifPresent(date -> expect(List.of(effective), "it also gives ", date.words()));
    }

    void fitsTheAdjustments(Sections sections) {
      BusinessCalendar calendar = Calendars.standard().of(Market.EURONEXT);
      if (!calendar.isOpen(effective)) {
        builder.doubt("Euronext is closed on the effective date, " + effective, words);
      }
      LocalDate eve = calendar.previous(effective);
      for (EuronextLabel label :
          List.of(EuronextLabel.ADJUSTMENTS, EuronextLabel.MARGIN, EuronextLabel.ORDERS)) {
        for (Section section : sections.all(label)) {
          section
              .value()
              .find(EVE)
              .ifPresent(
                  close ->
                      expect(List.of(eve), "the last day on the old terms is ", close.words()));
          if (label != EuronextLabel.ADJUSTMENTS) {
            Sections.sentences(section.value())
                .limit(2)
                .flatMap(sentence -> sentence.findAll(Dates.ANY).stream())
                .forEach(date -> expect(List.of(eve, effective), "it acts on ", date.words()));
          }
        }
      }
    }

    private void expect(List<LocalDate> allowed, String claim, TextSpan there) {
      Optional<LocalDate> date = Dates.european(there);
      if (date.filter(allowed::contains).isEmpty()) {
        date.ifPresent(builder::mayTakeEffect);
        builder.conflict(
            "the effective date is " + effective,
            words,
            claim + date.map(LocalDate::toString).orElse(there.text()),
            there);
      }
    }
  }
}
