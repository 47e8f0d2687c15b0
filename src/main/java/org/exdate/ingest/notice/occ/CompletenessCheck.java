package org.exdate.ingest.notice.occ;

import java.util.List;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextSpan;

/** Looks for signs that a part of a memo is missing, or that its end is cut off. */
record CompletenessCheck(
    MemoHeader header, List<Section> sections, EventNarrative prose, NoticeBuilder builder) {
  private static final Pattern MID_SENTENCE =
      Pattern.compile(
          "(?:\\b(?:the|an?|of|and|or|to|will|be|for|in|by|is|are|their|plus|with)|[,:+=($]|(?<!(?i:contract |contracts ))(?i:multiplier):? \\d\\d?)$");
  private static final Pattern WHOLE_END = Pattern.compile("(?i)disclaimer|[.)]$");
  private static final Pattern NUMBERED = Pattern.compile("1[).] ");
  private static final Pattern CLOSING = Pattern.compile("(?i)delay|disclaimer|background");
  private static final int LAST_WORDS = 25;

  void check(List<ParsedClassTerms> classTerms) {
    checkEnd(header, builder);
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
      }
    }
    classTerms.forEach(this::checkChange);
    if (!classTerms.isEmpty()) {
      checkLastDeliverable(classTerms.get(classTerms.size() - 1));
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
        && !prose.has(ProseOnlyMemoReader.NOT_ADJUSTED)) {
      builder.unread("no change is given for " + parsed.terms().root(), parsed.symbolWords());
    }
  }

  static void checkEnd(MemoHeader header, NoticeBuilder builder) {
    TextSpan end = header.body().last(60);
    if (end.has(MID_SENTENCE) && !header.body().has(EventNarrative.DISCLAIMER)) {
      builder.doubt("it is cut short after \"" + end + "\"", end);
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
        && !prose.has(ProseOnlyMemoReader.NOT_ADJUSTED)) {
      builder.conflict(
          "the subject is " + header.topic(),
          header.topic(),
          "the terms change nothing",
          classTerms.get(0).words(""));
    }
  }
}
