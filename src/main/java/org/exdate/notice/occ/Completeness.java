package org.exdate.notice.occ;

import java.util.List;
import java.util.regex.Pattern;
import org.exdate.contract.Deliverable.Form;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.text.Passage;

/** Looks for signs that a part of a memo is missing, or that its end is cut off. */
record Completeness(Header header, List<Section> sections, Prose prose, Draft draft) {
  private static final Pattern MID_SENTENCE =
      Pattern.compile(
          "(?:\\b(?:the|an?|of|and|or|to|will|be|for|in|by|is|are|their|plus|with)|[,:+=($]|(?<!(?i:contract |contracts ))(?i:multiplier):? \\d\\d?)$");
  private static final Pattern WHOLE_END = Pattern.compile("(?i)disclaimer|[.)]$");
  private static final Pattern NUMBERED = Pattern.compile("1[).] ");
  private static final Pattern CLOSING = Pattern.compile("(?i)delay|disclaimer|background");
  private static final int LAST_WORDS = 25;

  void check(List<Reading> readings) {
    checkEnd(header, draft);
    header
        .withdrawal()
        .ifPresent(words -> draft.doubt("it prints terms, but says \"" + words + "\"", words));
    sections.stream()
        .flatMap(section -> section.all(Label.SUBJECT).stream())
        .filter(subject -> header.body().after(subject.name()).has(Section.TERMS))
        .forEach(
            subject ->
                draft.unread(
                    "a second memo seems to start here, without a number", subject.name()));
    for (Reading reading : readings) {
      String root = reading.terms().root();
      if (reading.items().isEmpty()
          && !reading.undecided()
          && !followsEarlierStep(reading, readings)) {
        draft.unread("no deliverable is given for " + root, reading.symbolWords());
      } else if (reading.undecided() && !reading.isStandard()) {
        // Without a new deliverable, the root would go on being valued by its old one.
        draft.unread(
            "the adjusted root " + root + " gets a deliverable that is still open",
            reading.symbolWords());
      } else if (reading.isStandard()
          && reading.isPlain()
          && Symbols.isOn(root, reading.tickers().get(0))
          && !Symbols.isStandard(reading.terms().newRoot())) {
        draft.conflict(
            root + " gets the adjusted root " + reading.terms().newRoot(),
            reading.symbolWords(),
            "its terms stay as they were",
            reading.words(""));
      }
    }
    readings.forEach(this::checkChange);
    if (!readings.isEmpty()) {
      checkLastDeliverable(readings.get(readings.size() - 1));
      checkPromises(readings);
      remarkOnMissingEnd(readings);
    }
  }

  private void checkChange(Reading reading) {
    if (header.event() == Event.DISTRIBUTION
        && reading.terms().keepsRoot()
        && reading.change().words().isEmpty()
        && !reading.undecided()
        && (reading.items().isEmpty() || reading.changesNothing())
        && !prose.has(Untabled.NOT_ADJUSTED)) {
      draft.unread("no change is given for " + reading.terms().root(), reading.symbolWords());
    }
  }

  static void checkEnd(Header header, Draft draft) {
    Passage end = header.body().last(60);
    if (end.has(MID_SENTENCE) && !header.body().has(Prose.DISCLAIMER)) {
      draft.doubt("it is cut short after \"" + end + "\"", end);
    }
  }

  /**
   * A later step that only renames a root or lowers its strikes need not repeat the deliverable.
   */
  private static boolean followsEarlierStep(Reading reading, List<Reading> readings) {
    return readings.stream()
        .anyMatch(
            other ->
                !other.items().isEmpty()
                    && (other.terms().newRoot().equals(reading.terms().root())
                        || other.terms().root().equals(reading.terms().newRoot())));
  }

  /**
   * Where a list of items is the last thing in the file, only the prose can show it to be whole.
   */
  private void checkLastDeliverable(Reading last) {
    Passage value =
        sections.get(sections.size() - 1).field(Label.DELIVERABLE).map(Field::value).orElse(null);
    if (value == null || last.items().isEmpty() || value.opening(NUMBERED).isEmpty()) {
      return;
    }
    Passage item = last.items().get(last.items().size() - 1).words();
    if (header.body().after(item).length() < LAST_WORDS
        && prose.rates().isEmpty()
        && prose.splits().isEmpty()
        && prose.dollars().isEmpty()) {
      draft.doubt("it ends in the deliverable, so more items may be missing", item);
    }
  }

  /** The terms hold without the closing paragraphs, so their loss is no ground for review. */
  private void remarkOnMissingEnd(List<Reading> readings) {
    boolean paysFraction =
        readings.stream()
            .flatMap(reading -> reading.items().stream())
            .anyMatch(item -> item.component().form() == Form.CASH_IN_LIEU);
    if (paysFraction && !header.body().has(CLOSING)) {
      draft.remark(
          "The memo's end may be missing: it does not say whether the cash in lieu is delayed.");
    }
  }

  private void checkPromises(List<Reading> readings) {
    if (header.topic().has(Acceleration.MENTION)
        && readings.stream().noneMatch(reading -> reading.terms().lastExpiry() != null)
        && !(header.body().has(Acceleration.MENTION) && header.body().has(WHOLE_END))) {
      draft.unread(
          "the subject announces an acceleration, but no new expiry is given", header.topic());
    }
    if (header.event() != Event.OTHER
        && header.event() != Event.MERGER
        && readings.stream().allMatch(Reading::changesNothing)
        && !prose.has(Untabled.NOT_ADJUSTED)) {
      draft.conflict(
          "the subject is " + header.topic(),
          header.topic(),
          "the terms change nothing",
          readings.get(0).words(""));
    }
  }
}
