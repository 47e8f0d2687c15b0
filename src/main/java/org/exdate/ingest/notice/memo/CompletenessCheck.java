package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.memo.DeliverableParser.Item;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextSpan;

/** Looks for signs that a part of a memo is missing, or that its end is cut off. */
record CompletenessCheck(
    MemoHeader header, List<Section> sections, EventNarrative prose, NoticeBuilder builder) {
  private static final Pattern WHOLE_END = Pattern.compile("(?i)disclaimer|[.)]$");
  private static final Pattern NUMBERED = Pattern.compile("1[).] ");
  private static final Pattern CLOSING = Pattern.compile("(?i)delay|disclaimer|background");
  private static final Pattern ENDS_IN_TICKER = Pattern.compile("of [A-Z.]{1,8}$");
  private static final int LAST_WORDS = 25;

  void check(List<ParsedClassTerms> classTerms) {
    header.checkEnd(builder);
    header
        .withdrawal()
        .ifPresent(words -> builder.doubt("it prints terms, but says \"" + words + "\"", words));
    sections.stream()
        .flatMap(section -> section.all(MemoLabel.SUBJECT).stream())
        .filter(subject -> header.body().after(subject.name()).has(Section.TERMS))
        .forEach(
            subject ->
                builder.unread(
                    "a second memo seems to start here, without a number", subject.name()));
    for (ParsedClassTerms parsed : classTerms) {
      String root = parsed.terms().root();
      if (parsed.items().isEmpty()
          && !parsed.undecided()
          && !followsEarlierStep(parsed, classTerms)) {
        builder.unread("no deliverable is given for " + root, parsed.symbolWords());
      } else if (parsed.undecided() && !parsed.isStandard()) {
        // Without a new deliverable, the root would go on being valued by its old one.
        builder.unread(
            "the adjusted root " + root + " gets a deliverable that is still open",
            parsed.symbolWords());
      } else if (parsed.isStandard()
          && parsed.isPlain()
          && Symbols.isOn(root, parsed.tickers().get(0))
          && !Symbols.isStandard(parsed.terms().newRoot())) {
        builder.conflict(
            root + " gets the adjusted root " + parsed.terms().newRoot(),
            parsed.symbolWords(),
            "its terms stay as they were",
            parsed.words(""));
      } else if (!parsed.isStandard()
          && parsed.isOption()
          && !parsed.items().isEmpty()
          && Symbols.isStandard(parsed.terms().newRoot())
          && !(parsed.deliversAHundred() && Figures.same(parsed.multiplier(), Figures.HUNDRED))) {
        builder.conflict(
            root + " gets the standard root " + parsed.terms().newRoot(),
            parsed.symbolWords(),
            "its terms are not those of 100 shares",
            parsed.words(""));
      }
    }
    classTerms.forEach(this::checkChange);
    if (!classTerms.isEmpty()) {
      checkLastDeliverable(classTerms.get(classTerms.size() - 1));
      checkLastTicker(classTerms.get(classTerms.size() - 1));
      checkLaterExDates(classTerms);
      checkPromises(classTerms);
      remarkOnMissingEnd(classTerms);
    }
  }

  private void checkChange(ParsedClassTerms parsed) {
    if (header.event() == EventKind.DISTRIBUTION
        && parsed.terms().keepsRoot()
        && parsed.change().words().isEmpty()
        && !parsed.undecided()
        && (parsed.items().isEmpty() || parsed.changesNothing())
        && !prose.has(EventNarrative.NOT_ADJUSTED)) {
      builder.unread("no change is given for " + parsed.terms().root(), parsed.symbolWords());
    }
  }

  /**
   * A later step that only renames a root or lowers its strikes need not repeat the deliverable.
   */
  private static boolean followsEarlierStep(
      ParsedClassTerms parsed, List<ParsedClassTerms> classTerms) {
    return classTerms.stream()
        .anyMatch(
            other ->
                !other.items().isEmpty()
                    && (other.terms().newRoot().equals(parsed.terms().root())
                        || other.terms().root().equals(parsed.terms().newRoot())));
  }

  /**
   * Where a list of items is the last thing in the file, only the prose can show it to be whole.
   */
  private void checkLastDeliverable(ParsedClassTerms last) {
    TextSpan value =
        sections
            .get(sections.size() - 1)
            .field(MemoLabel.DELIVERABLE)
            .map(MemoField::value)
            .orElse(null);
    if (value == null || last.items().isEmpty() || value.opening(NUMBERED).isEmpty()) {
      return;
    }
    TextSpan item = last.items().get(last.items().size() - 1).words();
    if (header.body().after(item).length() < LAST_WORDS
        && prose.rates().isEmpty()
        && prose.splits().isEmpty()
        && prose.dollars().isEmpty()) {
      builder.doubt("it ends in the deliverable, so more items may be missing", item);
    }
  }

  /** "100 shares of AB" at the very end may have been "of ABC". */
  private void checkLastTicker(ParsedClassTerms last) {
    for (Item item : last.items()) {
      if (header.body().after(item.words()).isEmpty()
          && item.words().has(ENDS_IN_TICKER)
          && !Symbols.isOn(last.terms().newRoot(), item.component().symbol())) {
        builder.unread("it may be cut short in a ticker", item.words());
      }
    }
  }

  /** Where the end is missing, so may be the step for a later ex-date. */
  private void checkLaterExDates(List<ParsedClassTerms> classTerms) {
    for (Stated<LocalDate> exDate :
        header.closed() ? List.<Stated<LocalDate>>of() : prose.exDates()) {
      if (classTerms.stream()
          .map(parsed -> parsed.terms().effective())
          .allMatch(date -> date != null && date.isBefore(exDate.value()))) {
        builder.mayTakeEffect(exDate.value());
        builder.unread("no terms are given for the ex-date " + exDate.value(), exDate.words());
      }
    }
  }

  /** The terms hold without the closing paragraphs, so their loss is no ground for review. */
  private void remarkOnMissingEnd(List<ParsedClassTerms> classTerms) {
    boolean paysFraction =
        classTerms.stream()
            .flatMap(parsed -> parsed.items().stream())
            .anyMatch(item -> item.component().form() == Form.CASH_IN_LIEU);
    if (paysFraction && !header.body().has(CLOSING)) {
      builder.remark(
          "The memo's end may be missing: it does not say whether the cash in lieu is delayed.");
    }
  }

  private void checkPromises(List<ParsedClassTerms> classTerms) {
    if (header.topic().has(Acceleration.MENTION)
        && classTerms.stream().noneMatch(parsed -> parsed.terms().lastExpiry() != null)
        && !(header.body().has(Acceleration.MENTION) && header.body().has(WHOLE_END))) {
      builder.unread(
          "the subject announces an acceleration, but no new expiry is given", header.topic());
    }
    if (header.event() != EventKind.OTHER
        && header.event() != EventKind.MERGER
        && classTerms.stream().allMatch(ParsedClassTerms::changesNothing)
        && !prose.has(EventNarrative.NOT_ADJUSTED)) {
      builder.conflict(
          "the subject is " + header.topic(),
          header.topic(),
          "the terms change nothing",
          classTerms.get(0).words(""));
    }
  }
}
